// LogWriter writes the main log or the stack log of `vm`, byte for byte as the original machine does.
#pragma once

#include <array>
#include <string>

#include "core/languages/vm/machine.hpp"

namespace turtle::vm {

// A step changes two or three of a block's 18 values, so the block's text is kept and only those are rewritten.
class LogWriter {
 public:
  LogWriter(LogKind kind, std::string& log, const State& state);

  void writeStart(const State& state);
  void writeStep(const Op& op, const State& state);

 private:
  static constexpr size_t kLongestNumber = 11;
  static constexpr size_t kHeadRoom = 24;  // for "Executing: pendown\n", which goes just before the block
  static constexpr size_t kLongestBlock = 21 + kCellCount * (6 + kLongestNumber);

  void show(size_t cell, int32_t value);
  void writeStack(const State& state);

  LogKind kind_;
  std::string& log_;
  std::array<int32_t, kCellCount> shown_{};
  std::array<uint16_t, kCellCount> starts_{};  // of each value in text_
  std::array<uint16_t, kCellCount> lengths_{};
  size_t end_ = kHeadRoom;
  std::array<char, kHeadRoom + kLongestBlock> text_{};
};

}  // namespace turtle::vm
