#include "core/languages/vm/instructions.hpp"

#include "core/source/text.hpp"

namespace turtle::vm {

std::optional<Register> findRegister(std::string_view name) {
  for (size_t i = 0; i < kRegisterCount; ++i) {
    if (equalIgnoringCase(name, kRegisterNames[i])) return static_cast<Register>(i);
  }
  return std::nullopt;
}

std::string_view exceptionName(int32_t code) {
  switch (code) {
    case WroteSc:
      return "write to sc";
    case WroteR0:
      return "write to r0";
    case Overflow:
      return "overflow";
    case Underflow:
      return "underflow";
    case BadColor:
      return "colour outside 0 to 7";
    case BadStackIndex:
      return "stack index out of range";
    case StackFull:
      return "stack overflow";
    case DivisionByZero:
      return "division by zero";
    case StackEmpty:
      return "pop from an empty stack";
    default:
      return {};
  }
}

}  // namespace turtle::vm
