#include "core/languages/vm/log.hpp"

#include <charconv>
#include <cstring>

namespace turtle::vm {

LogWriter::LogWriter(LogKind kind, std::string& log, const State& state) : kind_(kind), log_(log) {
  if (kind == LogKind::Stack) return;
  auto put = [this](std::string_view piece) { end_ += piece.copy(&text_[end_], piece.size()); };
  put("********************\n");
  for (size_t cell = 0; cell < kCellCount; ++cell) {
    put(kCellNames[cell]);
    put("=");
    starts_[cell] = static_cast<uint16_t>(end_);
    show(cell, state.cells[cell]);
    put("\n");
  }
}

void LogWriter::writeStart(const State& state) {
  if (kind_ == LogKind::Stack) return writeStack(state);
  log_.append(&text_[kHeadRoom], end_ - kHeadRoom);
}

void LogWriter::writeStep(const Op& op, const State& state) {
  if (kind_ == LogKind::Stack) return writeStack(state);
  for (size_t cell = 0; cell < kCellCount; ++cell) {
    if (state.cells[cell] != shown_[cell]) show(cell, state.cells[cell]);
  }
  constexpr std::string_view kLead = "Executing: ";
  const std::string_view name = infoOf(op.spelling).name;
  const size_t start = kHeadRoom - kLead.size() - name.size() - 1;
  kLead.copy(&text_[start], kLead.size());
  name.copy(&text_[start + kLead.size()], name.size());
  text_[kHeadRoom - 1] = '\n';
  log_.append(&text_[start], end_ - start);
}

void LogWriter::show(size_t cell, int32_t value) {
  char digits[kLongestNumber];
  const auto length = static_cast<uint16_t>(std::to_chars(digits, std::end(digits), value).ptr - digits);
  char* place = &text_[starts_[cell]];
  if (const int growth = length - lengths_[cell]; growth != 0) {
    std::memmove(place + length, place + lengths_[cell], end_ - starts_[cell] - lengths_[cell]);
    for (size_t later = cell + 1; later < kCellCount; ++later) starts_[later] += growth;
    end_ += growth;
    lengths_[cell] = length;
  }
  std::memcpy(place, digits, length);
  shown_[cell] = value;
}

void LogWriter::writeStack(const State& state) {
  constexpr size_t kLongestLine = 16 + (kStackSize + 1) * (kLongestNumber + 1);
  char line[kLongestLine];
  char* end = line;
  auto put = [&](std::string_view before, int32_t value) {
    end += before.copy(end, before.size());
    end = std::to_chars(end, end + kLongestNumber, value).ptr;
  };
  put("pc: ", state.cells[Pc]);
  end += std::string_view(" Stack:").copy(end, kLongestLine);
  for (int32_t i = 0; i < state.cells[Sc]; ++i) put(" ", state.stack[i]);
  log_.append(line, end - line).append(" \n");
}

}  // namespace turtle::vm
