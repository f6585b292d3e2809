// EditorRig drives an editor in a headless ImGui context with keys and clicks. Like App, it compiles before a frame.
#pragma once

#include <imgui_internal.h>

#include <cmath>

#include "shell/ui/editor/editor_view.hpp"
#include "shell/ui/panels/panes/language_panes.hpp"
#include "shell/ui/text/movement.hpp"
#include "tests/unit/editor/marked_text.hpp"

namespace turtle::test {

class EditorRig {
 public:
  explicit EditorRig(std::string_view marked, std::string_view language = "script") : document(documentFrom(marked)) {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().DisplaySize = {800, 700};
    ImGui::GetIO().BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
    ui::applyTheme(look.theme, false);
    ui::loadFonts(look.theme, 1, 14);
    context.language = &languageNamed(language);
    view.setFocused(true);
    frame();
    frame();
  }
  ~EditorRig() { ImGui::DestroyContext(); }
  EditorRig(const EditorRig&) = delete;
  EditorRig& operator=(const EditorRig&) = delete;

  void frame(float seconds = 1.0F / 60) {
    if (compiles && (!compilation_ || compiledRevision_ != document.revision())) {
      compilation_ = compile(*context.language, document.text());
      compiledRevision_ = document.revision();
    }
    const bool current = compilation_ && compiledRevision_ == document.revision();
    context.compilation = current ? compilation_.get() : nullptr;
    context.diagnostics = current ? &compilation_->diagnostics : nullptr;
    ImGui::GetIO().DeltaTime = seconds;
    ImGui::NewFrame();
    look.controls.beginFrame();
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
    ImGui::Begin("rig", nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove);
    view.draw(look, document, context, size);
    ImGui::BeginChild("pane", {size.x, 200});
    if (context.language->info().hasRawForm) ui::drawBitInspector(look, document, context);
    if (showsReference) ui::drawReference(look, "reference", *context.language);
    ImGui::EndChild();
    if (const auto command = view.drawPopups(look, document, context, picture); command != decltype(command)::None) {
      asked = command;
    }
    ImGui::End();
    ImGui::Render();
  }

  // Draws until ImGui has taken all input, and once more.
  void drain() {
    while (!GImGui->InputEventsQueue.empty()) frame();
    frame();
  }

  // Draws the frames that the editor asks for. False if it never stops asking.
  bool settle() {
    for (int count = 0; count < 300; ++count) {
      const double wait = view.secondsUntilNextFrame();
      if (std::isinf(wait)) return true;
      frame(static_cast<float>(wait) + 1.0F / 60);
    }
    return false;
  }

  static void hold(ImGuiKeyChord chord, bool down) {
    for (const ImGuiKey modifier : {ImGuiMod_Ctrl, ImGuiMod_Shift, ImGuiMod_Alt, ImGuiMod_Super}) {
      if ((chord & modifier) != 0) ImGui::GetIO().AddKeyEvent(modifier, down);
    }
    if (const int key = chord & ~ImGuiMod_Mask_) ImGui::GetIO().AddKeyEvent(static_cast<ImGuiKey>(key), down);
  }

  void press(ImGuiKeyChord chord, int times = 1) {
    while (times-- > 0) {
      hold(chord, true);
      hold(chord, false);
      drain();
    }
  }

  // All at once, faster than frames come.
  void type(std::string_view keys) {
    for (uint32_t at = 0; at < keys.size(); at = ui::editing::nextCharacter(keys, at)) {
      if (keys[at] == '\n') {
        hold(ImGuiKey_Enter, true);
        hold(ImGuiKey_Enter, false);
      } else {
        ImGui::GetIO().AddInputCharacter(ui::editing::characterAt(keys, at));
      }
    }
    drain();
  }

  void moveTo(ImVec2 point) {
    ImGui::GetIO().AddMousePosEvent(point.x, point.y);
    drain();
  }
  void button(bool down) {
    ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Left, down);
    drain();
  }
  void click(ImVec2 point, int times = 1) {
    frame(1);
    moveTo(point);
    while (times-- > 0) {
      button(true);
      button(false);
    }
  }
  void click(std::string_view id) { click((control(id).min + control(id).max) / 2); }

  // In the left half of the character at `offset`; far off if that is not on the screen.
  ImVec2 at(uint32_t offset) const { return view.positionOf(offset).value_or(ImVec2(-99, -99)) - ImVec2(2, 0); }
  bool shows(uint32_t offset) const { return view.positionOf(offset).has_value(); }
  std::string marked() const { return markedText(document); }
  uint32_t caretLine() const { return document.lineOf(document.selection().caret); }

  ui::Control control(std::string_view id) const {
    for (const ui::Control& item : look.controls.items()) {
      if (item.id == id) return item;
    }
    return {};
  }

  ui::Look look;
  ui::Document document;
  ui::EditorContext context;
  ui::EditorView view;
  ImVec2 size{500, 400};
  ImRect picture{520, 0, 800, 400};
  ui::editing::ClipboardCommand asked{};  // the last one
  bool compiles = true;
  bool showsReference = false;

 private:
  std::shared_ptr<const Compilation> compilation_;
  uint64_t compiledRevision_ = 0;
};

}  // namespace turtle::test
