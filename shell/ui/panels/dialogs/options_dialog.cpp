// The Options dialog edits the language's options, and says what is wrong with them.
#include <algorithm>

#include "shell/ui/panels/dialogs/dialogs.hpp"

namespace turtle::ui {
namespace {

constexpr OptionInfo kScaleOption{"scale", "1", {}, "Enlarges downloaded pictures by this whole number."};

}  // namespace

bool OptionsDialog::draw(Look& look, const Language& language) {
  for (const OptionInfo& option : language.info().options) drawOption(look, option);
  drawOption(look, kScaleOption);

  const auto failure = checkOptions(language, typed_);
  valid_ = !failure;
  if (failure) paragraph(look, "options-error", failure->message, look.theme.colors.error);
  ImGui::Dummy({0, 2});
  const bool done = button(look, {.id = "options-done", .label = "Done", .emphasis = Emphasis::Accent});
  ImGui::SameLine();
  if (button(look, {.id = "options-reset",
                    .label = "Use the defaults",
                    .emphasis = Emphasis::Filled,
                    .enabled = !typed_.items().empty()})) {
    typed_ = {};
  }
  return done;
}

void OptionsDialog::drawOption(Look& look, const OptionInfo& option) {
  constexpr float kNameWidth = 70;
  constexpr float kFieldWidth = 150;
  const ImVec2 start = ImGui::GetCursorScreenPos();
  drawTitle(look.theme, option.key, start.x, start.y + look.theme.controlHeight() / 2);
  ImGui::Indent(kNameWidth);

  const std::string id = "option-" + std::string(option.key);
  std::string value(typed_.get(option.key, option.defaultValue));
  bool changed = false;
  if (option.choices.empty()) {
    changed = textField(look, id, option.key, value, kFieldWidth, ImGuiInputTextFlags_AutoSelectAll);
  } else {
    const auto match = std::find(option.choices.begin(), option.choices.end(), value);
    size_t chosen = match == option.choices.end() ? 0 : static_cast<size_t>(match - option.choices.begin());
    changed = select(look, id, option.key, option.choices, chosen, kFieldWidth);
    value = option.choices[chosen];
  }
  if (changed) value == option.defaultValue ? typed_.erase(option.key) : typed_.set(option.key, value);
  paragraph(look, id + "-help", option.help, look.theme.colors.muted);
  ImGui::Unindent(kNameWidth);
  ImGui::Dummy({0, 0});
}

}  // namespace turtle::ui
