// A goal picture, and whether the learner's finished drawing matches it.
#pragma once

#include <memory>
#include <optional>

#include "core/playback/render.hpp"
#include "shell/ui/session/player.hpp"

namespace turtle::ui {

class Exercise {
 public:
  explicit Exercise(const std::shared_ptr<const Compilation>& goal);

  const Language& language() const { return *language_; }
  // Null until the goal has been drawn.
  const Image* picture() const { return render_ ? nullptr : &picture_; }
  const World& world() const { return world_; }
  bool met() const { return met_; }
  bool busy() const { return render_ != nullptr; }

  // `player` is null while the text does not run. True when the verdict has changed.
  bool update(const Player* player, const KeepGoing& keepGoing);

 private:
  const Language* language_;
  std::unique_ptr<Render> render_;
  Image picture_;
  World world_;
  uint64_t judgedGeneration_ = 0;
  bool met_ = false;
};

}  // namespace turtle::ui
