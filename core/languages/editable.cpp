#include "core/languages/editable.hpp"

#include <utility>

namespace turtle {
namespace {

// A copy of a literal's typed text. What lies between its parts is kept as typed, not as cleaned.
struct TypedParts {
  TypedParts(const Source& source, std::vector<Span> cleaned)
      : span(source.toOriginal(Span{cleaned.front().begin, cleaned.back().end})),
        text(source.original().substr(span.begin, span.end - span.begin)),
        parts(std::move(cleaned)) {
    // A part may be half of the ligature ff, which then has to be written out.
    const bool hasLigature = text.find("\uFB00") != std::string::npos;
    const uint32_t begin = hasLigature ? source.fromOriginal(span.begin) : span.begin;
    if (hasLigature) text = source.text().substr(begin, source.fromOriginal(span.end) - begin);
    for (Span& part : parts) {
      if (!hasLigature) part = source.toOriginal(part);
      part = {part.begin - begin, part.end - begin};
    }
  }

  std::string with(const Spelling& spelling) const {
    return concat({text.substr(0, parts.front().begin), respell(text, parts, spelling), text.substr(parts.back().end)});
  }

  Span span;
  std::string text;
  std::vector<Span> parts;  // in `text`
};

}  // namespace

std::optional<EditableNumber> numberAt(const Compilation& compilation, uint32_t offset) {
  const uint32_t cleaned = compilation.source.fromOriginal(offset);
  std::optional<NumberLiteral> number = compilation.program->numberAt(cleaned);
  if (!number && cleaned > 0) number = compilation.program->numberAt(cleaned - 1);
  if (!number) return std::nullopt;
  const TypedParts typed(compilation.source, number->parts);
  return EditableNumber{number->range, typed.span, [typed, literal = *number](double wanted) {
                          const double value = literal.range.nearest(wanted);
                          if (value == literal.range.value) return typed.text;
                          return typed.with(literal.spell(value));
                        }};
}

std::vector<EditableColor> colorsIn(const Compilation& compilation, Span range) {
  const Source& source = compilation.source;
  const Span cleaned{source.fromOriginal(range.begin), source.fromOriginal(range.end)};
  std::vector<EditableColor> colors;
  for (ColorLiteral& color : compilation.program->colorsIn(cleaned)) {
    if (!cleaned.contains(color.parts.front().begin)) continue;
    TypedParts typed(source, std::move(color.parts));
    EditableColor& added = colors.emplace_back(EditableColor{color.range, typed.span, {}});
    added.textFor = [typed = std::move(typed), literal = std::move(color)](Color wanted) {
      return typed.with(literal.spell(literal.range.nearest(wanted)));
    };
  }
  return colors;
}

}  // namespace turtle
