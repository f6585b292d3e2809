// This is the part of ScriptMachine that need not be fast: its set-up, its state for the inspector, its log and errors.
#include <algorithm>

#include "core/languages/common/color_names.hpp"
#include "core/languages/script/machine.hpp"
#include "core/source/text.hpp"

namespace turtle::script {
namespace {

// The inspector is redrawn at every step, and nobody scrolls through more.
constexpr size_t kMaxInspectorRows = 100;

enum ValueKind : uint8_t { PenColor, Thickness, HiddenFrames, OpenFrame, NamedBlock };

// An edit changes the numbers of the names, so a block is known by a hash of its name (FNV-1a).
uint64_t keyOf(std::string_view name) {
  uint64_t key = 0xCBF29CE484222325;
  for (const char c : name) key = (key ^ static_cast<uint8_t>(c)) * 0x100000001B3;
  return key;
}

}  // namespace

std::unique_ptr<Machine> ScriptProgram::start() const { return std::make_unique<ScriptMachine>(*this); }

ScriptMachine::ScriptMachine(const ScriptProgram& program)
    : program_(&program), next_(program.ops.data()), blocks_(program.names.size()) {
  if (next_->code == Code::EndProgram) status_ = RunStatus::Finished;
}

size_t ScriptMachine::footprint() const {
  return sizeof(*this) + frames_.size() * sizeof(Frame) + blocks_.size() * sizeof(void*);
}

TurtleState ScriptMachine::turtle(size_t /*index*/) const {
  return {.position = turtle_.position,
          .heading = turtle_.heading,
          .screenAngle = turtle_.heading,
          .pen = turtle_.pen,
          .color = turtle_.color,
          .width = turtle_.thickness};
}

std::string ScriptMachine::lineNumberOf(const Op& op) const {
  return std::to_string(program_->source->lineOf(op.span.begin));
}

std::vector<StateGroup> ScriptMachine::inspect() const {
  std::vector<StateGroup> groups = {{"Turtle",
                                     {{{PenColor}, "colour", channelsText(turtle_.color, false)},
                                      {{Thickness}, "thickness", formatNumber(turtle_.thickness)}}}};

  if (!frames_.empty()) {
    StateGroup& stack = groups.emplace_back();
    stack.title = "Calls and loops";
    const size_t hidden = frames_.size() - std::min(frames_.size(), kMaxInspectorRows);
    if (hidden > 0) stack.values.push_back({{HiddenFrames}, "further out", formatCount(hidden) + " more"});
    for (size_t i = hidden; i < frames_.size(); ++i) {
      const Frame& frame = frames_[i];
      const Op& header = *frame.header;
      stack.values.push_back(
          {{OpenFrame, i},
           concat({formatCount(i + 1), ". ", infoOf(header.code).name, ", line ", lineNumberOf(header)}),
           header.code == Code::Call ? quote(program_->names[header.name])
                                     : concat({"round ", formatCount(frame.round), " of ", formatCount(frame.rounds)}),
           (header.code == Code::Call ? "call " : "loop ") + formatCount(i + 1)});
    }
  }

  StateGroup blocks{"Blocks", {}};
  for (size_t i = 0; i < std::min(blocks_.size(), kMaxInspectorRows); ++i) {
    if (blocks_[i] == nullptr) continue;
    const std::string name = printable(program_->names[i]);
    blocks.values.push_back(
        {{NamedBlock, keyOf(program_->names[i])}, name, "line " + lineNumberOf(*blocks_[i]), "block " + name});
  }
  if (!blocks.values.empty()) groups.push_back(std::move(blocks));
  return groups;
}

Reading ScriptMachine::read(ValueId id) const {
  switch (id.kind) {
    case PenColor:
      return readingOf(turtle_.color);
    case Thickness:
      return readingOf(turtle_.thickness);
    case HiddenFrames:
      return frames_.size() > kMaxInspectorRows ? Reading(frames_.size()) : std::nullopt;
    case OpenFrame: {
      if (id.index >= frames_.size()) return std::nullopt;
      const Frame& frame = frames_[static_cast<size_t>(id.index)];
      return frame.round * commandCount() + indexOf(frame.header);
    }
    default: {
      const Op* block = blockWithKey(id.index);
      return block != nullptr ? Reading(indexOf(block)) : std::nullopt;
    }
  }
}

const Op* ScriptMachine::blockWithKey(uint64_t key) const {
  if (key != foundKey_) {
    foundKey_ = key;
    foundName_ = 0;
    while (foundName_ < blocks_.size() && keyOf(program_->names[foundName_]) != key) ++foundName_;
  }
  return foundName_ < blocks_.size() ? blocks_[foundName_] : nullptr;
}

Advice ScriptMachine::whyNoBlock(const Op& call) const {
  const std::string_view name = program_->names[call.name];
  std::vector<std::string_view> defined;
  for (const Op& op : program_->ops) {
    if (op.code != Code::Block) continue;
    if (op.name == call.name) {
      return concat({"the block ", quote(name), " does not exist yet: its 'block' on line ", lineNumberOf(op),
                     " must run before this call"});
    }
    defined.push_back(program_->names[op.name]);
  }
  const std::string_view near = nearestName(name, defined);
  Advice advice = suggesting(concat({"there is no block named ", quote(name)}), call.span, near,
                             "; define it first, with 'block NAME' and indented lines");
  const char* mark = near.find_first_of(" \t#") != std::string_view::npos ? "\"" : "";
  if (advice.remedy) advice.remedy->edit.replacement = concat({"call ", mark, near, mark});
  return advice;
}

void ScriptMachine::fail(Fault fault, Sink& sink) {
  status_ = RunStatus::Failed;
  if (sink.diagnostics == nullptr) return;
  Advice advice("this move is too far: the turtle's position would overflow to infinity");
  if (fault == Fault::NoSuchBlock) advice = whyNoBlock(*last_);
  if (fault == Fault::TooDeep) {
    advice.message =
        concat({"calls and loops are nested more than ", formatCount(kMaxDepth), " deep, which is the limit"});
    std::vector<bool> open(blocks_.size());
    for (const Frame& frame : frames_) {
      if (frame.header->code != Code::Call) continue;
      if (open[frame.header->name]) {
        advice.message += concat({": the block ", quote(program_->names[frame.header->name]),
                                  " calls itself, and that recursion never ends, because there are no conditions"});
        break;
      }
      open[frame.header->name] = true;
    }
  }
  sink.diagnostics->setStep(steps_);
  sink.diagnostics->error(last_->span, std::move(advice));
}

void ScriptMachine::appendLogLine(std::string& log) const {
  const Op& op = *last_;
  const auto append = [&](std::string_view label, std::string_view value) { log.append(label).append(value); };
  append(std::to_string(steps_), ": ");
  log += infoOf(op.code).name;
  if (op.code == Code::Block || op.code == Code::Call) {
    append(" ", quote(program_->names[op.name]));
  } else if (op.code == Code::SetPen) {
    append(" ", op.a != 0 ? "on" : "off");
  } else if (op.code == Code::SetColor) {
    append(" ", channelsText(op.color, false));
  } else if (op.code == Code::SetColorHex) {
    log += ' ';
    for (const uint8_t channel : {op.color.r, op.color.g, op.color.b}) appendHex(log, channel, 2);
  } else {
    if (operandCount(op.code) > 0) append(" ", formatNumber(op.a));
    if (operandCount(op.code) > 1) append(" ", formatNumber(op.b));
  }
  append(" -> x=", formatNumber(turtle_.position.x, 3));
  append(" y=", formatNumber(turtle_.position.y, 3));
  append(" heading=", formatNumber(turtle_.heading, 3));
  append(" pen=", turtle_.pen ? "on\n" : "off\n");
}

}  // namespace turtle::script
