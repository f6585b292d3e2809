// This is the machine that runs a compiled `ludus` program, and the order in which its turtles take turns.
#include <algorithm>
#include <cassert>

#include "core/drawing/trig.hpp"
#include "core/languages/common/color_names.hpp"
#include "core/languages/ludus/program.hpp"
#include "core/source/text.hpp"

namespace turtle::ludus {
namespace {

// The inspector is redrawn at every step. Past this many turtles it shows only the one that moved.
constexpr size_t kMaxInspectedTurtles = 24;

std::string pointText(Point point) { return concat({formatNumber(point.x), " ", formatNumber(point.y)}); }

std::string argumentsText(const Command& command) {
  const Pose& pose = command.after;
  switch (command.verb) {
    case Verb::Goto:
      return pointText(pose.position);
    case Verb::PenColor:
      return channelsText(pose.color, true);
    case Verb::Background:
      return channelsText(command.background, true);
    case Verb::LoadState:
      return concat({pointText(pose.position), " ", formatNumber(pose.heading), pose.pen ? " true " : " false ",
                     formatNumber(pose.width), " ", channelsText(pose.color, true)});
    default:
      return plainArgumentCount(command.verb) == 1 ? formatNumber(command.amount) : std::string();
  }
}

class LudusMachine final : public Machine {
 public:
  explicit LudusMachine(const LudusProgram& program) : program_(&program), background_(program.world.background) {
    if (program.order.empty()) status_ = RunStatus::Finished;
  }

  std::unique_ptr<Machine> clone() const override { return std::make_unique<LudusMachine>(*this); }
  size_t footprint() const override { return sizeof(*this); }

  void run(uint64_t budget, Sink& sink) override {
    for (; budget > 0 && running(); --budget) {
      const Command& command = commandOfStep(++steps_);
      if (steps_ == program_->order.size()) status_ = RunStatus::Finished;
      perform(command, sink);
      if (sink.log != nullptr && sink.logKind == LogKind::Main) appendLogLine(command, *sink.log);
      if (sink.stop) return;
    }
  }

  std::optional<Span> lastSpan() const override {
    return steps_ == 0 ? std::nullopt : std::optional(commandOfStep(steps_).span);
  }
  size_t commandCount() const override { return program_->commands.size(); }
  std::optional<Span> commandSpan(size_t command) const override { return program_->commands[command].span; }
  size_t nextCommand() const override { return program_->order[static_cast<size_t>(steps_)]; }

  size_t turtleCount() const override { return program_->firstCommands.size() - 1; }
  size_t activeTurtle() const override { return steps_ == 0 ? 0 : commandOfStep(steps_).turtle; }

  TurtleState turtle(size_t index) const override {
    assert(index < turtleCount());
    const Command* first = program_->commands.data() + program_->firstCommands[index];
    const Command* end = program_->commands.data() + program_->firstCommands[index + 1];
    const Command* next = std::partition_point(first, end, [&](const Command& c) { return c.step <= steps_; });
    const Pose pose = next == first ? Pose() : next[-1].after;
    return {.position = pose.position,
            .heading = pose.heading,
            .screenAngle = reduceAngle(pose.heading * 360 - 90, 360),
            .pen = pose.pen,
            .visible = pose.visible,
            .color = pose.color,
            .width = pose.width};
  }

  std::vector<StateGroup> inspect() const override {
    std::vector<StateGroup> groups;
    const bool all = turtleCount() <= kMaxInspectedTurtles;
    for (size_t index = all ? 0 : activeTurtle(); index < (all ? turtleCount() : activeTurtle() + 1); ++index) {
      const TurtleState state = turtle(index);
      StateGroup& group = groups.emplace_back();
      group.title = turtleCount() == 1 ? "Turtle" : "Turtle " + std::to_string(index + 1);
      group.values.push_back({{PenColor, index}, "colour", channelsText(state.color, true)});
      group.values.push_back({{Width, index}, "width", formatNumber(state.width)});
      group.values.push_back({{Shown, index}, "shown", state.visible ? "yes" : "no"});
    }
    groups.emplace_back().title = "World";
    groups.back().values.push_back({{Background}, "background", channelsText(background_, true)});
    return groups;
  }

  Reading read(ValueId id) const override {
    if (id.kind == Background) return readingOf(background_);
    if (id.index >= turtleCount()) return std::nullopt;
    const TurtleState state = turtle(static_cast<size_t>(id.index));
    if (id.kind == Shown) return state.visible ? 1 : 0;
    return id.kind == PenColor ? readingOf(state.color) : readingOf(state.width);
  }

 private:
  enum ValueKind : uint8_t { PenColor, Width, Shown, Background };

  const Command& commandOfStep(uint64_t step) const {
    assert(step >= 1 && step <= program_->order.size());
    return program_->commands[program_->order[static_cast<size_t>(step - 1)]];
  }

  void perform(const Command& command, Sink& sink) {
    const Verb verb = command.verb;
    if (command.overflows) {
      status_ = RunStatus::Failed;
      if (sink.diagnostics == nullptr) return;
      sink.diagnostics->setStep(steps_);
      sink.diagnostics->error(command.span, "this move is too far: the turtle's position would overflow to infinity");
    } else if (verb == Verb::Clear) {
      background_ = program_->world.background;
      sink.clear();
    } else if (verb == Verb::Background) {
      background_ = command.background;
      sink.background(background_);
    } else if (verb == Verb::Forward || verb == Verb::Back || verb == Verb::Goto || verb == Verb::Home) {
      const Pose& pose = command.after;
      if (!pose.pen || pose.width == 0) return;
      const bool isFirst = &command == &program_->commands[program_->firstCommands[command.turtle]];
      sink.stroke({.from = isFirst ? Point() : (&command - 1)->after.position,
                   .to = pose.position,
                   .width = pose.width,
                   .color = pose.color,
                   .step = steps_,
                   .span = command.span});
    }
  }

  void appendLogLine(const Command& command, std::string& log) const {
    const Pose& pose = command.after;
    const std::string arguments = argumentsText(command);
    log += concat({std::to_string(steps_), ": ",
                   turtleCount() == 1 ? "" : concat({"turtle ", std::to_string(command.turtle + 1), ": "}),
                   infoOf(command.verb).name, arguments.empty() ? "" : " ", arguments,
                   " -> x=", formatNumber(pose.position.x, 3), " y=", formatNumber(pose.position.y, 3),
                   " heading=", formatNumber(pose.heading), pose.pen ? " pen=down\n" : " pen=up\n"});
  }

  const LudusProgram* program_;
  Color background_;
};

}  // namespace

std::unique_ptr<Machine> LudusProgram::start() const { return std::make_unique<LudusMachine>(*this); }

void LudusProgram::schedule() {
  assert(order.empty());
  if (firstCommands.empty()) addTurtle();
  addTurtle();  // the end of the last one
  order.reserve(commands.size());
  for (size_t turtle = 0; turtle + 1 < firstCommands.size(); ++turtle) {
    if (firstCommands[turtle] < firstCommands[turtle + 1]) order.push_back(firstCommands[turtle]);
  }
  // `order` is its own queue: a turtle that has had its turn joins it again with its next command.
  for (size_t step = 0; step < order.size(); ++step) {
    const uint32_t index = order[step];
    commands[index].step = static_cast<uint32_t>(step + 1);
    if (index + 1 < firstCommands[commands[index].turtle + 1]) order.push_back(index + 1);
  }
}

}  // namespace turtle::ludus
