#include "core/source/remedy.hpp"

#include "core/source/text.hpp"

namespace turtle {

Remedy replacing(Span span, std::string_view replacement) { return {.edit = {span, std::string(replacement)}}; }

Advice suggesting(std::string_view problem, Span span, std::string_view name, std::string_view otherwise) {
  if (name.empty()) return concat({problem, otherwise});
  return {concat({problem, "; did you mean ", quote(name), "?"}), replacing(span, name)};
}

std::string remedyLabel(const Remedy& remedy) {
  switch (remedy.kind) {
    case Remedy::Kind::Edit: {
      std::string_view rest = trim(remedy.edit.replacement);
      const std::string_view firstLine = takeUntil(rest, '\n');
      return concat({"Use ", quote(concat({firstLine, rest.empty() ? "" : " ..."}))});
    }
    case Remedy::Kind::SetOptions: {
      if (remedy.fitsCanvas()) return "Use a canvas that fits";
      std::string label;
      for (const auto& [key, value] : remedy.options)
        label += concat({label.empty() ? "Use " : " and ", key, " ", value});
      return label;
    }
    case Remedy::Kind::UseLanguage:
      return concat({"Use ", remedy.language});
    case Remedy::Kind::RaiseLimit:
      return "Keep going";
    case Remedy::Kind::ZoomOut:
      break;
  }
  return "Use a wider view";
}

}  // namespace turtle
