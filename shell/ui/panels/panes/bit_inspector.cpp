// The Bits pane: one command's bits, coloured by field.
#include <imgui_internal.h>

#include <algorithm>
#include <cmath>

#include "core/source/text.hpp"
#include "shell/ui/panels/panes/language_panes.hpp"

namespace turtle::ui {
namespace {

constexpr uint32_t kWordBits = 16;
constexpr float kWidestBit = 30;
constexpr float kNibbleGap = 4;
constexpr float kWordGap = 20;
constexpr float kBitHeight = 28;

// Draws one command: each word as a strip of bits under their numbers, and below them a key to the colours.
class BitStrips {
 public:
  BitStrips(Look& look, const CommandBits& bits, bool readonly)
      : look_(look), colors_(look.theme.colors), bits_(bits), readonly_(readonly) {}

  // The bit that was clicked.
  std::optional<uint32_t> drawWords() {
    const ImVec2 origin = ImGui::GetCursorScreenPos();
    const float width = ImGui::GetContentRegionAvail().x;
    const uint32_t words = bits_.count / kWordBits;
    constexpr float kComfortableWord = 22 * kWordBits;
    const bool sideBySide = words > 1 && width >= 2 * kComfortableWord + kWordGap;
    const float room = sideBySide ? (width - kWordGap) / 2 : width;
    pitch_ = std::clamp(std::floor((room - 3 * kNibbleGap) / kWordBits), 8.0F, kWidestBit);
    const float wordWidth = pitch_ * kWordBits + 3 * kNibbleGap;
    const ImVec2 nextWord = sideBySide ? ImVec2(wordWidth + kWordGap, 0) : ImVec2(0, kBitHeight + 4);
    std::optional<uint32_t> clicked;
    for (uint32_t bit = 0; bit < bits_.count; ++bit) {
      const uint32_t word = bit / kWordBits;
      const uint32_t place = bit % kWordBits;
      const uint32_t nibble = place / 4;
      const ImVec2 shift = nextWord * static_cast<float>(word);
      const float x = static_cast<float>(place) * pitch_ + static_cast<float>(nibble) * kNibbleGap;
      if (drawBit(bit, origin + shift + ImVec2(x, 0), sideBySide || word == 0)) clicked = bit;
    }
    ImGui::SetCursorScreenPos(origin);
    ImGui::Dummy({width, ImGui::GetFontSize() + kBitHeight + 6 + nextWord.y * static_cast<float>(words - 1)});
    return clicked;
  }

  void drawKey() {
    bool first = true;
    const auto entry = [&](std::string_view name, std::string_view value, ImU32 color) {
      constexpr float kSwatch = 16;
      constexpr float kEntryGap = 16;
      const float nameWidth = widthOf(name) + 5;
      const ImVec2 size(kSwatch + nameWidth + widthOf(value), ImGui::GetFontSize());
      if (!std::exchange(first, false)) sameLineIfRoom(size.x, kEntryGap);
      const ImVec2 at = ImGui::GetCursorScreenPos();
      ImGui::Dummy(size);
      list().AddRectFilled(at + ImVec2(0, size.y / 2 - 5), at + ImVec2(10, size.y / 2 + 5), color, 3);
      drawLabel(name, at.x + kSwatch, at.y + size.y / 2, colors_.muted);
      drawLabel(value, at.x + kSwatch + nameWidth, at.y + size.y / 2, colors_.text);
    };
    uint32_t used = 0;
    for (const BitField& field : bits_.fields) {
      entry(field.name, field.value, colorOf(field));
      used += field.count;
    }
    if (used < bits_.count) entry("unused", {}, withAlpha(colors_.faint, 0.4F));
  }

 private:
  static ImDrawList& list() { return *ImGui::GetWindowDrawList(); }
  static float widthOf(std::string_view words) { return textSize(words).x; }

  const BitField* fieldOf(uint32_t bit) const {
    for (const BitField& field : bits_.fields) {
      if (bit >= field.first && bit < field.first + field.count) return &field;
    }
    return nullptr;
  }

  // A colour's channels get their own hues, and the other fields share the rest.
  ImU32 colorOf(const BitField& field) const {
    enum Hue : uint8_t { Purple, Blue, Orange, Green, Red, Teal };
    if (field.role == BitField::Role::Red) return colors_.series[Red];
    if (field.role == BitField::Role::Green) return colors_.series[Green];
    if (field.role == BitField::Role::Blue) return colors_.series[Blue];
    if (field.role == BitField::Role::Opcode) return colors_.series[Purple];
    const auto isOperand = [](const BitField& other) { return other.role != BitField::Role::Opcode; };
    return colors_.series[std::count_if(bits_.fields.data(), &field, isOperand) % 2 == 0 ? Orange : Teal];
  }

  bool drawBit(uint32_t bit, ImVec2 corner, bool numbered) {
    const BitField* field = fieldOf(bit);
    const bool set = ((bits_.value >> (bits_.count - 1 - bit)) & 1) != 0;
    const uint32_t number = kWordBits - 1 - bit % kWordBits;
    const std::string digits = std::to_string(number);
    const ImVec2 min = corner + ImVec2(0, ImGui::GetFontSize() + 2);
    const ImVec2 max = min + ImVec2(pitch_ - 2, kBitHeight);
    const float middle = (min.x + max.x) / 2;
    // Where the numbers would touch, only the first of each four is given.
    if (numbered && (pitch_ >= widthOf("10") + 4 || number % 4 == 3 || number == 0)) {
      drawLabel(digits, middle - widthOf(digits) / 2, (corner.y + min.y) / 2, colors_.faint);
    }

    const std::string id = "bit-" + std::to_string(bit);
    std::string label = "Bit " + digits;
    if (bits_.count > kWordBits) label += " of word " + std::to_string(bit / kWordBits + 1);
    label += ": " + (field != nullptr ? field->name : "unused");
    ImGui::SetCursorScreenPos(min);
    const Pressable area = pressable(
        look_, {.id = id, .role = Role::Toggle, .label = label, .value = set ? "1" : "0", .enabled = !readonly_},
        max - min);
    tooltip(look_, readonly_ ? label : label + ". Click to flip it.");

    const ImU32 color = field != nullptr ? colorOf(*field) : colors_.faint;
    const bool solid = set && field != nullptr;
    list().AddRectFilled(min, max, solid ? color : withAlpha(color, field != nullptr ? 0.17F : 0.1F), 4);
    if (area.hovered) list().AddRect(min - ImVec2(1, 1), max + ImVec2(1, 1), colors_.text, 5, ImDrawFlags_None, 1.5F);
    ImGui::PushFont(look_.theme.mono);
    drawLabel(set ? "1" : "0", middle - widthOf("0") / 2, (min.y + max.y) / 2, solid ? colors_.surface : color);
    ImGui::PopFont();
    return area.activated;
  }

  Look& look_;
  const Palette& colors_;
  const CommandBits& bits_;
  bool readonly_;
  float pitch_ = 0;
};

void drawBitsHeading(Look& look, const Compilation& compilation, const CommandBits& bits) {
  std::string words;
  for (uint32_t bit = 0; bit < bits.count; bit += 4) {
    if (bit == kWordBits) words += ' ';
    appendHex(words, bits.value >> (bits.count - 4 - bit), 1);
  }
  const std::vector<Annotation> annotations = compilation.program->annotations({bits.span.begin, bits.span.begin + 1});
  std::string_view meaning = annotations.empty() ? std::string_view() : annotations.front().meaning;
  // The annotation of a command written in words is its digits, which are shown already.
  if (meaning == words) meaning = compilation.source.text().substr(bits.span.begin, bits.span.end - bits.span.begin);
  const std::string line = "line " + std::to_string(compilation.source.lineOf(bits.span.begin));
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImGui::PushFont(look.theme.mono);
  text(words, look.theme.colors.text);
  ImGui::PopFont();
  ImGui::SameLine(0, 12);
  text(meaning, look.theme.colors.accent);
  ImGui::SameLine(0, 12);
  text(line, look.theme.colors.faint);
  std::string summary = words + ", " + line;
  for (const BitField& field : bits.fields) summary += ", " + field.name + ' ' + field.value;
  addScreenReaderText(look, "bits", "Command", summary, corner, ImGui::GetItemRectMax());
}

// Whether the running step has moved since the caret last did. The pane's window remembers both.
bool followsRunning(uint32_t caret, const std::optional<Span>& running) {
  ImGuiStorage& memory = *ImGui::GetStateStorage();
  const auto moved = [&](const char* key, uint32_t offset) {
    const auto now = static_cast<int>(offset);
    return std::exchange(*memory.GetIntRef(ImGui::GetID(key), -1), now) != now;
  };
  const ImGuiID follows = ImGui::GetID("follows running");
  if (moved("caret", caret)) memory.SetBool(follows, false);
  if (moved("running", running ? running->begin : UINT32_MAX)) memory.SetBool(follows, true);
  return running && memory.GetBool(follows);
}

// The command at `offset`, or from a comment or a blank line the next one.
std::optional<CommandBits> bitsNear(const Program& program, uint32_t offset) {
  constexpr uint32_t kReach = 1024;
  if (auto bits = program.bitsAt(offset)) return bits;
  const std::vector<Annotation> following = program.annotations({offset, offset + kReach});
  return following.empty() ? std::nullopt : program.bitsAt(following.front().span.begin);
}

}  // namespace

void drawBitInspector(Look& look, Document& document, const EditorContext& context) {
  const Compilation* compilation = context.compilation;
  if (compilation == nullptr || compilation->source.original().size() != document.size()) return;
  const Source& source = compilation->source;
  const Program& program = *compilation->program;
  const uint32_t caret = source.fromOriginal(document.selection().caret);
  const auto bits = bitsNear(program, followsRunning(caret, context.running) ? context.running->begin : caret);
  if (!bits) {
    wrappedText("Put the caret on a command to see its bits.", look.theme.colors.muted);
    return;
  }
  drawBitsHeading(look, *compilation, *bits);
  BitStrips strips(look, *bits, context.readonly);
  const auto clicked = strips.drawWords();
  strips.drawKey();
  if (const auto edit = clicked ? program.flipBit(bits->span.begin, *clicked) : std::nullopt) {
    // The caret stays on the command, so that the next click finds the same one.
    const uint32_t start = source.toOriginal(std::min(bits->span.begin, edit->span.begin));
    document.replace(source.toOriginal(edit->span.begin), source.toOriginal(edit->span.end), edit->replacement,
                     {start, start});
  }
}

}  // namespace turtle::ui
