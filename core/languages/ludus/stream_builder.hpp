// A StreamBuilder turns the events of a JSON reader into turtles and their commands. A stream is a series of envelopes
// (objects with "proto" and "data"), bare lists (arrays of commands, with no envelope) and single commands.
#pragma once

#include <cassert>
#include <optional>
#include <string_view>
#include <vector>

#include "core/languages/ludus/command.hpp"

namespace turtle::ludus {

class StreamBuilder {
 public:
  StreamBuilder(std::string_view source, LudusProgram& program, Diagnostics& diagnostics)
      : source_(source), program_(program), diagnostics_(diagnostics) {}

  // False past the depth limit.
  bool open(JsonKind kind, uint32_t offset);
  void close(uint32_t offset);
  void key(Span span, std::string_view name);
  void scalar(JsonKind kind, Span span, double number, std::string_view text) { place(kind, span, number, text); }

  // For explaining broken JSON.
  size_t depth() const { return open_.size(); }
  uint32_t innermostBracket() const {
    assert(depth() > 0);
    return open_.back().begin;
  }
  bool inCommand() const { return !open_.empty() && open_.back().role == Role::Command; }
  bool inListOfCommands() const;
  // The first command to hold what looks like another command: if a ']' is missing, it is probably this one's.
  std::optional<Span> likelyUnclosedCommand() const { return likelyUnclosed_; }
  // Forgets what was open.
  void restart();

 private:
  enum class Role : uint8_t {
    Undecided,  // an array at the top, until its first element shows whether it is a command
    BareList,   // of commands or envelopes
    Envelope,
    Proto,
    Data,
    Command,
    Argument,  // an array or object inside a command
    Ignored,
  };

  enum class Key : uint8_t { Proto, Data, Other };

  struct Container {
    Role role;
    uint32_t begin;
    uint32_t elements = 0;
  };

  // Handles the start of a value, and says what it is if it is a container.
  Role place(JsonKind kind, Span span, double number, std::string_view text);
  Role placeInEnvelope(JsonKind kind, Span span, std::string_view text);
  Role placeInList(JsonKind kind, Span span);
  Role beginEnvelope();
  void checkProto(uint32_t index, Span span, std::string_view text);
  void endEnvelope(Span span);
  void endCommand(Span span);

  std::string_view source_;
  LudusProgram& program_;
  Diagnostics& diagnostics_;
  std::vector<Container> open_;
  CommandText command_;
  std::optional<Span> likelyUnclosed_;
  Key key_ = Key::Other;
  bool hasProto_ = false;
  bool hasData_ = false;
  bool needsTurtle_ = true;  // the next command outside an envelope begins another turtle
};

}  // namespace turtle::ludus
