// A Printout is what is printed of a playground: the source, the finished picture and the goal. It needs no session,
// so that one playground can make the printouts of all those in a lesson.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "core/playback/render.hpp"
#include "shell/ui/storage/drafts.hpp"

namespace turtle::ui {

// The finished picture of a program, reduced to what a sheet of paper can show.
class PrintedPicture {
 public:
  // Empty for a program that does not run, or none.
  explicit PrintedPicture(const std::shared_ptr<const Compilation>& program);

  bool work(const HasTime& hasTime);
  const Image& image() const { return image_; }

 private:
  bool reduceRow();

  std::unique_ptr<Render> render_;
  Image image_;
};

struct Printout {
  Printout(const Draft& program, const std::optional<std::string>& goalBytes);

  bool work(const HasTime& hasTime) { return picture.work(hasTime) && goal.work(hasTime); }

  std::string code;
  PrintedPicture picture;
  PrintedPicture goal;
};

}  // namespace turtle::ui
