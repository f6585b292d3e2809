#include "shell/ui/session/exercise.hpp"

#include <utility>

#include "core/compare/compare.hpp"

namespace turtle::ui {

Exercise::Exercise(const std::shared_ptr<const Compilation>& goal)
    : language_(goal->language), render_(std::make_unique<Render>(goal)) {}

bool Exercise::update(const Player* player, const KeepGoing& keepGoing) {
  if (render_) {
    if (!render_->work(keepGoing)) return false;
    picture_ = render_->canvas().image();
    world_ = render_->canvas().world();
    world_.background = render_->canvas().background();
    render_.reset();
  }
  if (player == nullptr) return std::exchange(met_, false);
  if (player->generation() == judgedGeneration_ || !player->settled()) return false;
  if (!player->finished() || player->glide()) return std::exchange(met_, false);
  judgedGeneration_ = player->generation();
  const bool matches = matchesGoal(player->timeline().canvas().image(), picture_, world_.smooth);
  return std::exchange(met_, matches) != matches;
}

}  // namespace turtle::ui
