// A Span and a Place both say where something is in a program's text: in bytes, and by line and column.
#pragma once

#include <cstddef>
#include <cstdint>

namespace turtle {

// A half-open range of bytes in Source::text().
struct Span {
  uint32_t begin = 0;
  uint32_t end = 0;

  bool contains(uint32_t offset) const { return offset >= begin && offset < end; }
  bool operator==(const Span&) const = default;
};

inline Span spanOf(size_t begin, size_t end) { return {static_cast<uint32_t>(begin), static_cast<uint32_t>(end)}; }

// Where a person finds something. Both count from 1, the column in characters.
struct Place {
  uint32_t line = 0;
  uint32_t column = 0;

  bool operator==(const Place&) const = default;
};

}  // namespace turtle
