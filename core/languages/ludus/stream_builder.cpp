#include "core/languages/ludus/stream_builder.hpp"

#include <cassert>

#include "core/source/text.hpp"

namespace turtle::ludus {
namespace {

constexpr std::string_view kEnvelopeKeys[] = {"proto", "data"};
constexpr std::string_view kProtoAdvice = R"(write "proto": ["turtle-graphics", "0.1.0"])";
constexpr std::string_view kProgramShape =
    R"(a ludus program is {"proto": ["turtle-graphics", "0.1.0"], "data": [COMMANDS]}, or just [COMMANDS])";

}  // namespace

bool StreamBuilder::open(JsonKind kind, uint32_t offset) {
  const Span bracket{offset, offset + 1};
  if (open_.size() == kMaxDepth) {
    diagnostics_.error(bracket, concat({"the JSON is nested more than ", formatCount(kMaxDepth), " deep here"}));
    return false;
  }
  const Role role = place(kind, bracket, 0, {});
  if (role == Role::Command) command_.count = 0;
  open_.push_back({.role = role, .begin = offset});
  return true;
}

void StreamBuilder::close(uint32_t offset) {
  assert(depth() > 0);
  const Container closed = open_.back();
  const Span span{closed.begin, offset + 1};
  open_.pop_back();
  if (closed.role == Role::Command) endCommand(span);
  if (closed.role == Role::Envelope) endEnvelope({closed.begin, closed.begin + 1});
  if (closed.role == Role::BareList) needsTurtle_ = true;
  if (closed.role == Role::Argument && command_.count <= CommandText::kKept)
    command_.values[command_.count - 1].span = span;
  if (closed.role == Role::Proto && closed.elements != 2) {
    diagnostics_.warn(span, concat({"\"proto\" needs a name and a version; ", kProtoAdvice}));
  }
}

void StreamBuilder::key(Span span, std::string_view name) {
  assert(depth() > 0);
  if (open_.back().role != Role::Envelope) return;
  name = trim(name);
  key_ = equalIgnoringCase(name, "proto") ? Key::Proto : equalIgnoringCase(name, "data") ? Key::Data : Key::Other;
  if (key_ == Key::Other) {
    diagnostics_.warn(span, diagnostics_.hasRoom(Severity::Warning)
                                ? suggesting(concat({"the unknown key ", quote(name), " is ignored"}),
                                             insideQuotes(span), nearestName(name, kEnvelopeKeys))
                                : Advice());
  }
  if (key_ == Key::Data && hasData_)
    diagnostics_.warn(span, "\"data\" is given twice; the same turtle runs both lists");
  hasProto_ = hasProto_ || key_ == Key::Proto;
  hasData_ = hasData_ || key_ == Key::Data;
}

bool StreamBuilder::inListOfCommands() const {
  for (const Container& container : open_) {
    if (container.role == Role::BareList || container.role == Role::Data) return true;
  }
  return false;
}

void StreamBuilder::restart() {
  open_.clear();
  likelyUnclosed_.reset();
}

StreamBuilder::Role StreamBuilder::place(JsonKind kind, Span span, double number, std::string_view text) {
  if (open_.empty()) return kind == JsonKind::Object ? beginEnvelope() : Role::Undecided;

  Container& parent = open_.back();
  const uint32_t index = parent.elements++;
  if (parent.role == Role::Undecided) {
    parent.role = kind == JsonKind::String ? Role::Command : Role::BareList;
    needsTurtle_ = needsTurtle_ || parent.role == Role::BareList;
    command_.count = 0;
  }
  switch (parent.role) {
    case Role::Command:
      if (command_.count < CommandText::kKept) {
        JsonValue& value = command_.values[command_.count];
        value.kind = kind;
        value.span = span;
        value.number = number;
        if (kind == JsonKind::String) value.text = text;
      }
      ++command_.count;
      return Role::Argument;
    case Role::Argument:
      if (index == 0 && kind == JsonKind::String && !likelyUnclosed_) {
        const uint32_t begin = open_[open_.size() - 2].begin;
        likelyUnclosed_ = Span{begin, begin + 1};
      }
      return Role::Ignored;
    case Role::BareList:
      return kind == JsonKind::Object ? beginEnvelope() : placeInList(kind, span);
    case Role::Data:
      return placeInList(kind, span);
    case Role::Envelope:
      return placeInEnvelope(kind, span, text);
    case Role::Proto:
      checkProto(index, span, text);
      return Role::Ignored;
    default:
      return Role::Ignored;
  }
}

StreamBuilder::Role StreamBuilder::placeInList(JsonKind kind, Span span) {
  if (kind == JsonKind::Array) return Role::Command;
  diagnostics_.warn(span, "a command is a list in square brackets, as in [\"forward\", 100] (skipped)");
  return Role::Ignored;
}

StreamBuilder::Role StreamBuilder::placeInEnvelope(JsonKind kind, Span span, std::string_view text) {
  if (key_ == Key::Other) return Role::Ignored;
  if (kind == JsonKind::Array) return key_ == Key::Data ? Role::Data : Role::Proto;
  if (key_ == Key::Data) {
    diagnostics_.error(span, R"("data" must be a list of commands, as in "data": [["forward", 100]])");
  } else if (kind == JsonKind::String && !lowerCase(text).starts_with(kProtocolName)) {
    checkProto(0, span, text);
  } else {
    diagnostics_.warn(span, concat({"\"proto\" should be a list; ", kProtoAdvice}));
  }
  return Role::Ignored;
}

StreamBuilder::Role StreamBuilder::beginEnvelope() {
  program_.addTurtle();
  hasProto_ = hasData_ = needsTurtle_ = false;
  return Role::Envelope;
}

void StreamBuilder::checkProto(uint32_t index, Span span, std::string_view text) {
  if (index == 0 && !equalIgnoringCase(trim(text), kProtocolName)) {
    diagnostics_.error(span, concat({"this is another protocol, ", quote(text), ", not '", kProtocolName, "'"}));
  }
  if (index == 1 && trim(text) != kProtocolVersion) {
    diagnostics_.warn(span, concat({"this stream is of version ", quote(text), ", and is read as ", kProtocolVersion}));
  }
}

void StreamBuilder::endEnvelope(Span span) {
  needsTurtle_ = true;
  if (!hasProto_ && !hasData_) {
    diagnostics_.error(span, concat({"this object has neither \"proto\" nor \"data\"; ", kProgramShape}));
  } else if (!hasProto_) {
    diagnostics_.warn(span, concat({"this object does not name its protocol; ", kProtoAdvice}));
  } else if (!hasData_) {
    diagnostics_.warn(span, "this object has no \"data\", so its turtle does nothing");
  }
}

void StreamBuilder::endCommand(Span span) {
  if (needsTurtle_) program_.addTurtle();
  needsTurtle_ = false;
  command_.span = span;
  if (std::optional<Command> command = readCommand(command_, program_.newestPose(), source_, diagnostics_)) {
    command->turtle = static_cast<uint32_t>(program_.firstCommands.size() - 1);
    program_.commands.push_back(*command);
  }
}

}  // namespace turtle::ludus
