// The examples of each language, with thumbnails.
#pragma once

#include <memory>
#include <vector>

#include "shell/ui/panels/screen.hpp"
#include "shell/ui/picture/thumbnail.hpp"
#include "shell/ui/session/examples.hpp"

namespace turtle::ui {

class Gallery {
 public:
  explicit Gallery(const Language& language) : language_(&language) {}

  // Inside a sheet. True when an example was opened.
  bool draw(Screen& screen);
  bool busy() const { return busy_; }

 private:
  void drawLanguages(Look& look);
  bool drawCard(Screen& screen, size_t index, float width, float textHeight);

  const Language* language_;
  std::vector<Example> examples_;
  std::vector<std::unique_ptr<Thumbnail>> thumbnails_;
  float cardWidth_ = 0;
  bool busy_ = false;
};

}  // namespace turtle::ui
