#include <array>

#include "core/source/text.hpp"
#include "shell/ui/look/sheet.hpp"
#include "shell/ui/panels/dialogs/dialogs.hpp"
#include "shell/ui/session/authoring.hpp"
#include "shell/ui/session/saving.hpp"

namespace turtle::ui {
namespace {

// In the order of UiMode.
constexpr std::array<std::string_view, 3> kModeNames{"Full playground", "Source and picture", "Picture only"};
constexpr std::array<std::string_view, 2> kStarterNames{"Lines before the drawing", "Empty program"};
// Mail and chat programs cut longer links.
constexpr size_t kComfortableLinkBytes = 8000;
constexpr double kGoalCheckSecondsPerFrame = 0.008;

void drawCopyRow(Screen& screen, const std::string& id, std::string_view what, std::string& text, Emphasis emphasis) {
  const std::string buttonId = "copy-" + id;
  const std::string label = "Copy " + id;
  const Button copy{buttonId, label, Icon::Copy, true, 0, emphasis};
  textField(screen.look, "share-" + id, what, text,
            ImGui::GetContentRegionAvail().x - buttonWidth(screen.look, copy) - 8,
            ImGuiInputTextFlags_ReadOnly | ImGuiInputTextFlags_AutoSelectAll);
  ImGui::SameLine();
  if (button(screen.look, copy)) copyToClipboard(screen.session, text, id);
}

// On the same line if `width` still fits there.
void sameLineIfRoom(float width) {
  constexpr float kGap = 12;
  const float right = ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x;
  if (ImGui::GetItemRectMax().x + kGap + width <= right) ImGui::SameLine(0, kGap);
}

void labelBefore(const Look& look, std::string_view words) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  drawLabel(words, at.x, at.y + look.theme.controlHeight() / 2, look.theme.colors.muted);
  ImGui::Dummy({52, look.theme.controlHeight()});
  ImGui::SameLine();
}

}  // namespace

ShareDialog::ShareDialog(Session& session) : isExercise_(session.activeExercise() != nullptr), name_(session.link.id) {
  session.player.pause();
  refresh(session);
}

bool ShareDialog::draw(Screen& screen) {
  Look& look = screen.look;
  const Palette& colors = look.theme.colors;
  Session& session = screen.session;

  paragraph(look, "share-about", "The link itself holds the program. Nothing is uploaded.", colors.muted);
  drawCopyRow(screen, "link", "Link", link_, Emphasis::Accent);
  if (!link_.starts_with("http")) {
    const std::string_view remedy = session.host.makesPackages()
                                        ? "For links that others can open, put the playground on a web server."
                                        : "For links to your hosted playground, set TURTLE_BASE_URL to its address.";
    paragraph(look, "share-local", concat({"This link opens only here. ", remedy}), colors.warning);
  }
  if (link_.size() > kComfortableLinkBytes) {
    paragraph(
        look, "share-long",
        "This link has " + formatCount(link_.size()) + " characters, and mail or chat may cut it. A file is safer.",
        colors.warning);
  }
  bool changed = checkbox(look, "share-exercise", "Make it an exercise", isExercise_);
  sameLineIfRoom(120);
  changed |= checkbox(look, "share-autoplay", "Play at once", autoplay_);
  if (session.runs() && !session.player.previewing() && !(isExercise_ && session.activeExercise() == nullptr)) {
    sameLineIfRoom(190);
    changed |= checkbox(look, "share-step", "Open at step " + formatCount(session.player.step()), atStep_);
  }
  if (isExercise_ && drawExercise(screen, changed)) return true;

  menuDivider(look);
  heading(look, "Embed it in a lesson");
  drawCopyRow(screen, "snippet", "Snippet for a lesson: an iframe", snippet_, Emphasis::Filled);
  drawCopyRow(screen, "fence", "Code fence for a Markdown lesson", fence_, Emphasis::Filled);
  changed |= select(look, "share-mode", "What the embed shows", kModeNames, mode_, 170);
  if (isExercise_) {
    drawPackageButton(screen);
  } else {
    sameLineIfRoom(100);
    changed |= checkbox(look, "share-readonly", "Read-only", readonly_);
  }
  paragraph(look, "share-kinds",
            "The snippet is for HTML. The fence is for Markdown, on a page that loads the playground's embed.js.",
            colors.muted);
  if (changed) refresh(session);
  return false;
}

bool ShareDialog::drawExercise(Screen& screen, bool& changed) {
  Look& look = screen.look;
  const Palette& colors = look.theme.colors;
  Session& session = screen.session;
  const Exercise* exercise = session.activeExercise();
  if (exercise == nullptr) changed |= checkGoal(session);
  const std::string problem =
      exercise != nullptr ? exercise->problem().value_or(Failure()).message : goalProblem_.value_or("");

  menuDivider(look);
  if (!problem.empty()) {
    paragraph(look, "share-goal", problem, colors.error);
  } else if (exercise == nullptr) {
    paragraph(look, "share-goal", "This drawing is the goal. Learners see it faintly, and begin with the starter.",
              colors.muted);
  } else if (exercise->met()) {
    paragraph(look, "share-goal", "The program in the editor is the starter, and it already draws the goal.",
              colors.warning);
  } else {
    paragraph(look, "share-goal", "The faint picture is the goal. The program in the editor is the starter.",
              colors.muted);
  }
  labelBefore(look, "Name");
  changed |= textField(look, "share-name", "Name of the exercise", name_, ImGui::GetContentRegionAvail().x);

  const Button edit{"share-edit",     exercise != nullptr ? "Edit the goal" : "Edit the starter", Icon::None, true, 0,
                    Emphasis::Filled, exercise != nullptr || (goalProblem_ && problem.empty())};
  if (exercise == nullptr) {
    labelBefore(look, "Starter");
    changed |= select(look, "share-starter", "Starter", kStarterNames, starterChoice_, 210);
    sameLineIfRoom(buttonWidth(look, edit));
  }
  const bool editable = screen.editable() && (exercise == nullptr || session.authoredGoal);
  if (!editable) ImGui::Dummy({0, 0});
  if (!editable || !button(look, edit)) return false;
  session.link.id = name_;
  exercise != nullptr ? editGoal(session) : editStarter(session, exerciseLink(session).code.value_or(""));
  screen.editor().setFocused(true);
  return true;
}

void ShareDialog::drawPackageButton(Screen& screen) const {
  Host& host = screen.session.host;
  const Exercise* exercise = screen.session.activeExercise();
  const Button save{"share-scorm",
                    host.makesPackages() ? "Download SCORM package" : "Make a SCORM package in the browser",
                    host.makesPackages() ? Icon::Download : Icon::External,
                    true,
                    0,
                    Emphasis::Filled,
                    exercise != nullptr ? exercise->goal() != nullptr : goalProblem_ == ""};
  sameLineIfRoom(buttonWidth(screen.look, save));
  if (!button(screen.look, save)) return;
  Link link = exerciseLink(screen.session);
  link.share = !host.makesPackages();
  if (link.share) return host.openAddress(formatLink(host.pageAddress(), link));
  link.ui = mode_ == static_cast<size_t>(UiMode::Full) ? UiMode::Full : UiMode::Player;
  host.savePackage(formatLink({}, link), name_);
}

// True once, when the check is over.
bool ShareDialog::checkGoal(Session& session) {
  if (goalProblem_) return false;
  std::optional<Failure> problem = problemWithGoal(*session.compiled());
  if (!problem) {
    if (!goal_) goal_ = std::make_unique<Drawing>(session.compiled());
    if (!goal_->work(session.budget(kGoalCheckSecondsPerFrame))) return false;
    problem = problemWithGoal(*goal_);
    firstLines_ = linesBeforeDrawing(*goal_);
    goal_.reset();
  }
  goalProblem_ = problem.value_or(Failure()).message;
  return true;
}

Link ShareDialog::exerciseLink(const Session& session) const {
  const bool isNew = session.activeExercise() == nullptr;
  Link link = linkToProgram(session, atStep_ && !isNew);
  if (isNew) link.goal = std::exchange(link.code, starterChoice_ == 0 ? firstLines_ : "");
  link.id = trim(name_);
  return link;
}

void ShareDialog::refresh(const Session& session) {
  Link link = isExercise_ ? exerciseLink(session) : linkToProgram(session, atStep_);
  if (!isExercise_) {
    link.goal.reset();
    goal_.reset();
  }
  if (autoplay_) {
    link.autoplay = true;
    link.speed = session.player.chosenSpeed();
  }
  link_ = formatLink(session.host.pageAddress(), link);
  link.ui = static_cast<UiMode>(mode_);
  link.readonly = readonly_ && !isExercise_;
  const std::string& name = link.id.empty() ? session.workspace.page().draft.name : link.id;
  snippet_ = embedSnippet(formatLink(session.host.pageAddress(), link),
                          "Turtle Playground: " + (name.empty() ? "a " + link.format + " program" : name));
  // In a page, `id` is the element's, which may hold no spaces. The element needs none to keep its work apart.
  const std::string title = std::exchange(link.id, {});
  fence_ = fenceSnippet(link, title);
}

}  // namespace turtle::ui
