#include "shell/ui/editor/input/key_map.hpp"

namespace turtle::ui::editing {
namespace {

enum class Platform : uint8_t { Any, Mac, Others };

struct Binding {
  ImGuiKeyChord chord;
  Action action;
  Platform platform = Platform::Any;
};

constexpr int kShift = ImGuiMod_Shift;
constexpr int kAlt = ImGuiMod_Alt;
constexpr int kCtrl = ImGuiMod_Ctrl;
constexpr int kCommand = ImGuiMod_Shortcut;  // Cmd on a Mac, Ctrl elsewhere

constexpr Binding kBindings[] = {
    {ImGuiKey_LeftArrow, Action::Left},
    {ImGuiKey_RightArrow, Action::Right},
    {kCtrl | ImGuiKey_LeftArrow, Action::WordLeft, Platform::Others},
    {kCtrl | ImGuiKey_RightArrow, Action::WordRight, Platform::Others},
    {kAlt | ImGuiKey_LeftArrow, Action::WordLeft, Platform::Mac},
    {kAlt | ImGuiKey_RightArrow, Action::WordRight, Platform::Mac},
    {ImGuiKey_UpArrow, Action::Up},
    {ImGuiKey_DownArrow, Action::Down},
    {ImGuiKey_PageUp, Action::PageUp},
    {ImGuiKey_PageDown, Action::PageDown},
    {ImGuiKey_Home, Action::Home},
    {ImGuiKey_End, Action::End},
    {kCommand | ImGuiKey_LeftArrow, Action::Home, Platform::Mac},
    {kCommand | ImGuiKey_RightArrow, Action::End, Platform::Mac},
    {kCtrl | ImGuiKey_A, Action::Home, Platform::Mac},
    {kCtrl | ImGuiKey_E, Action::End, Platform::Mac},
    {kCommand | ImGuiKey_Home, Action::TextStart},
    {kCommand | ImGuiKey_End, Action::TextEnd},
    {kCommand | ImGuiKey_UpArrow, Action::TextStart, Platform::Mac},
    {kCommand | ImGuiKey_DownArrow, Action::TextEnd, Platform::Mac},
    {kCommand | ImGuiKey_A, Action::SelectAll},
    {ImGuiKey_Escape, Action::Escape},
    {kCommand | ImGuiKey_F, Action::Find},
    {ImGuiKey_F3, Action::FindNext},
    {kShift | ImGuiKey_F3, Action::FindPrevious},
    {kCommand | ImGuiKey_G, Action::FindNext},
    {kCommand | kShift | ImGuiKey_G, Action::FindPrevious},
    {kCtrl | ImGuiKey_H, Action::Replace, Platform::Others},
    {kCommand | kAlt | ImGuiKey_F, Action::Replace, Platform::Mac},
    {kCtrl | ImGuiKey_Space, Action::Complete},
    {ImGuiKey_Enter, Action::Enter},
    {kShift | ImGuiKey_Enter, Action::Enter},
    {ImGuiKey_KeypadEnter, Action::Enter},
    {kShift | ImGuiKey_KeypadEnter, Action::Enter},
    {ImGuiKey_Tab, Action::Tab},
    {kShift | ImGuiKey_Tab, Action::Outdent},
    {ImGuiKey_Backspace, Action::EraseLeft},
    {kShift | ImGuiKey_Backspace, Action::EraseLeft},
    {ImGuiKey_Delete, Action::EraseRight},
    {kCtrl | ImGuiKey_Backspace, Action::EraseWordLeft, Platform::Others},
    {kCtrl | ImGuiKey_Delete, Action::EraseWordRight, Platform::Others},
    {kAlt | ImGuiKey_Backspace, Action::EraseWordLeft, Platform::Mac},
    {kAlt | ImGuiKey_Delete, Action::EraseWordRight, Platform::Mac},
    {kCommand | ImGuiKey_Backspace, Action::EraseToLineStart, Platform::Mac},
    {kCommand | ImGuiKey_Z, Action::Undo},
    {kCommand | kShift | ImGuiKey_Z, Action::Redo},
    {kCtrl | ImGuiKey_Y, Action::Redo, Platform::Others},
    {kCommand | ImGuiKey_Slash, Action::Comment},
    // Many keyboards have the slash on Shift+7.
    {kCommand | kShift | ImGuiKey_Slash, Action::Comment, Platform::Others},
    {kCommand | kShift | ImGuiKey_7, Action::Comment},
    {kCommand | ImGuiKey_KeypadDivide, Action::Comment},
    {kAlt | ImGuiKey_UpArrow, Action::MoveLinesUp},
    {kAlt | ImGuiKey_DownArrow, Action::MoveLinesDown},
    {kAlt | kShift | ImGuiKey_UpArrow, Action::CopyLinesUp},
    {kAlt | kShift | ImGuiKey_DownArrow, Action::CopyLinesDown},
    // A Mac keeps Ctrl with an arrow for its windows, and other desktops keep Ctrl and Alt together.
    {kCtrl | ImGuiKey_UpArrow, Action::Increase, Platform::Others},
    {kCtrl | ImGuiKey_DownArrow, Action::Decrease, Platform::Others},
    {kCommand | kAlt | ImGuiKey_UpArrow, Action::Increase, Platform::Mac},
    {kCommand | kAlt | ImGuiKey_DownArrow, Action::Decrease, Platform::Mac},
    {kAlt | ImGuiKey_Enter, Action::PickColor},
    {kAlt | ImGuiKey_KeypadEnter, Action::PickColor},
    {kShift | ImGuiKey_F10, Action::Menu},
    {ImGuiKey_Menu, Action::Menu},
};

ImGuiKeyChord withRealModifiers(ImGuiKeyChord chord, bool mac) {
  return (chord & kCommand) != 0 ? (chord & ~kCommand) | (mac ? ImGuiMod_Super : ImGuiMod_Ctrl) : chord;
}

}  // namespace

Action actionFor(ImGuiKeyChord chord, bool mac) {
  chord = withRealModifiers(chord, mac);
  for (const Binding& binding : kBindings) {
    if (binding.platform == (mac ? Platform::Others : Platform::Mac)) continue;
    const bool takesShift = movesCaret(binding.action) || nudges(binding.action);
    if (withRealModifiers(binding.chord, mac) == (takesShift ? chord & ~kShift : chord)) {
      return binding.action;
    }
  }
  return Action::None;
}

}  // namespace turtle::ui::editing
