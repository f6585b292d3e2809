// The Gallery is the dialog that shows the examples of each language, with thumbnails.
#pragma once

#include <memory>
#include <vector>

#include "shell/ui/look/widgets.hpp"
#include "shell/ui/picture/thumbnail.hpp"
#include "shell/ui/storage/examples.hpp"

namespace turtle::ui {

class Gallery {
 public:
  Gallery(Window& window, const Language& language) : window_(window), language_(&language) {}

  // Returns the example that was chosen, or null.
  const Example* draw(Look& look, const Clock& clock);
  bool busy() const { return busy_; }

 private:
  void drawLanguages(Look& look);
  bool drawCard(Look& look, size_t index, float width, float textHeight);

  Window& window_;
  const Language* language_;
  std::vector<Example> examples_;
  std::vector<std::unique_ptr<Thumbnail>> thumbnails_;
  float cardWidth_ = 0;
  bool busy_ = false;
};

}  // namespace turtle::ui
