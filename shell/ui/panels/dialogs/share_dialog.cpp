// The Share dialog makes a link, an iframe, a code fence or a SCORM package, of the program or of an exercise.
#include <array>

#include "core/source/text.hpp"
#include "shell/ui/look/modal.hpp"
#include "shell/ui/panels/dialogs/dialogs.hpp"
#include "shell/ui/session/addresses.hpp"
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

void drawCopyRow(Look& look, Session& session, const std::string& id, std::string_view what, std::string& text,
                 Emphasis emphasis) {
  const std::string buttonId = "copy-" + id;
  const std::string label = "Copy " + id;
  const Button copy{.id = buttonId, .label = label, .icon = Icon::Copy, .emphasis = emphasis};
  textField(look, "share-" + id, what, text, ImGui::GetContentRegionAvail().x - buttonWidth(look, copy) - 8,
            ImGuiInputTextFlags_ReadOnly | ImGuiInputTextFlags_AutoSelectAll);
  ImGui::SameLine();
  if (button(look, copy)) copyToClipboard(session, text, id);
}

void labelBefore(const Look& look, std::string_view words) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  drawLabel(words, at.x, at.y + look.theme.controlHeight() / 2, look.theme.colors.muted);
  ImGui::Dummy({52, look.theme.controlHeight()});
  ImGui::SameLine();
}

}  // namespace

ShareDialog::ShareDialog(Session& session)
    : session_(session), isExercise_(session.activeExercise() != nullptr), name_(session.launch.link.id) {
  if (const Desktop* desktop = session.host.desktop()) site_ = desktop->siteAddress();
  session.runner.player.pause();
  refresh();
}

bool ShareDialog::draw(Look& look) {
  const Palette& colors = look.theme.colors;

  paragraph(look, "share-about", "The link itself holds the program. Nothing is uploaded.", colors.muted);
  drawCopyRow(look, session_, "link", "Link", link_, Emphasis::Accent);
  Desktop* desktop = session_.host.desktop();
  if (desktop != nullptr && drawSite(look, *desktop)) refresh();
  if (!siteProblem_.empty()) {
    paragraph(look, "share-site-problem", siteProblem_, colors.error);
  } else if (!isWebAddress(link_)) {
    paragraph(look, "share-local",
              concat({"This link opens only here. For links that others can open, ",
                      desktop != nullptr ? "give the address of a hosted playground."
                                         : "put the playground on a web server."}),
              colors.warning);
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
  if (session_.runner.textIsRunnable() && !session_.runner.player.previewing() &&
      !(isExercise_ && session_.activeExercise() == nullptr)) {
    sameLineIfRoom(190);
    changed |= checkbox(look, "share-step", "Open at step " + formatCount(session_.runner.player.step()), atStep_);
  }
  if (isExercise_ && drawExercise(look, changed)) return true;

  menuDivider(look);
  heading(look, "Embed it in a lesson");
  drawCopyRow(look, session_, "snippet", "Snippet for a lesson: an iframe", snippet_, Emphasis::Filled);
  drawCopyRow(look, session_, "fence", "Code fence for a Markdown lesson", fence_, Emphasis::Filled);
  changed |= select(look, "share-mode", "What the embed shows", kModeNames, mode_, 170);
  if (isExercise_) {
    drawPackageButton(look);
  } else {
    sameLineIfRoom(100);
    changed |= checkbox(look, "share-readonly", "Read-only", readonly_);
  }
  paragraph(look, "share-kinds",
            "The snippet is for HTML. The fence is for Markdown, on a page that loads the playground's embed.js.",
            colors.muted);
  if (changed) refresh();
  return false;
}

bool ShareDialog::drawSite(Look& look, Desktop& desktop) {
  labelBefore(look, "Site");
  if (!textField(look, "share-site", "Address of the hosted playground", site_, ImGui::GetContentRegionAvail().x))
    return false;
  siteProblem_ = desktop.setSiteAddress(site_).value_or(Failure()).message;
  return true;
}

bool ShareDialog::drawExercise(Look& look, bool& changed) {
  const Palette& colors = look.theme.colors;
  const Exercise* exercise = session_.activeExercise();
  if (exercise == nullptr) changed |= checkGoal();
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

  const Button edit{.id = "share-edit",
                    .label = exercise != nullptr ? "Edit the goal" : "Edit the starter",
                    .emphasis = Emphasis::Filled,
                    .enabled = exercise != nullptr || (goalProblem_ && problem.empty())};
  if (exercise == nullptr) {
    labelBefore(look, "Starter");
    changed |= select(look, "share-starter", "Starter", kStarterNames, starterChoice_, 210);
    sameLineIfRoom(buttonWidth(look, edit));
  }
  const bool editable = session_.launch.editable() && (exercise == nullptr || exercise->authoredGoal);
  if (!editable) ImGui::Dummy({0, 0});
  if (!editable || !button(look, edit)) return false;
  session_.launch.link.id = name_;
  exercise != nullptr ? editGoal(session_) : editStarter(session_, exerciseLink().code.value_or(""));
  return true;
}

void ShareDialog::drawPackageButton(Look& look) {
  Host& host = session_.host;
  const Exercise* exercise = session_.activeExercise();
  const Button save{.id = "share-scorm",
                    .label = host.makesPackages() ? "Download SCORM package" : "Make a SCORM package in the browser",
                    .icon = host.makesPackages() ? Icon::Download : Icon::External,
                    .emphasis = Emphasis::Filled,
                    .enabled = exercise != nullptr ? exercise->goal() != nullptr : goalProblem_ == ""};
  sameLineIfRoom(buttonWidth(look, save));
  if (!button(look, save)) return;
  Link link = exerciseLink();
  link.share = !host.makesPackages();
  if (link.share) return host.openAddress(formatLink(host.pageAddress(), link));
  link.ui = mode_ == static_cast<size_t>(UiMode::Full) ? UiMode::Full : UiMode::Player;
  host.savePackage(formatLink({}, link), name_);
}

// True once, when the check is over.
bool ShareDialog::checkGoal() {
  const Runner& runner = session_.runner;
  if (goalProblem_ || runner.compilation() == nullptr) return false;
  std::optional<Failure> problem = problemWithGoal(*runner.lastCompilation());
  if (!problem) {
    if (!goal_) goal_ = std::make_unique<Drawing>(runner.lastCompilation());
    if (!goal_->work(session_.host.slice(kGoalCheckSecondsPerFrame))) return false;
    problem = problemWithGoal(*goal_);
    firstLines_ = linesBeforeDrawing(*goal_);
    goal_.reset();
  }
  goalProblem_ = problem.value_or(Failure()).message;
  return true;
}

Link ShareDialog::exerciseLink() const {
  const bool isNew = session_.activeExercise() == nullptr;
  Link link = linkToProgram(session_, atStep_ && !isNew);
  if (isNew) link.goal = std::exchange(link.code, starterChoice_ == 0 ? firstLines_ : "");
  link.id = trim(name_);
  return link;
}

void ShareDialog::refresh() {
  Link link = isExercise_ ? exerciseLink() : linkToProgram(session_, atStep_);
  if (!isExercise_) {
    link.goal.reset();
    goal_.reset();
  }
  if (autoplay_) {
    link.autoplay = true;
    link.speed = session_.runner.player.chosenSpeed();
  }
  link_ = formatLink(session_.host.pageAddress(), link);
  link.ui = static_cast<UiMode>(mode_);
  link.readonly = readonly_ && !isExercise_;
  const std::string& name = link.id.empty() ? session_.workspace.current().draft.name : link.id;
  snippet_ = embedSnippet(formatLink(session_.host.pageAddress(), link),
                          "Turtle Playground: " + (name.empty() ? "a " + link.language + " program" : name));
  // In a page, `id` is the element's, which may hold no spaces. The element needs none to keep its work apart.
  const std::string title = std::exchange(link.id, {});
  fence_ = fenceSnippet(link, title);
}

}  // namespace turtle::ui
