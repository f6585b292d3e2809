#include "shell/ui/session/opening.hpp"

#include "core/convert/convert.hpp"
#include "core/languages/registry.hpp"
#include "core/source/decode.hpp"
#include "core/source/text.hpp"
#include "shell/ui/session/examples.hpp"

namespace turtle::ui {
namespace {

std::string baseName(std::string_view path) {
  return std::string(path.substr(path.find_last_of("/\\") + 1));  // npos + 1 is 0
}

Result<const Language*> optionalLanguage(std::string_view format) {
  return format.empty() ? Result<const Language*>(nullptr) : findLanguage(format);
}

Result<Draft> draftFromBytes(const Session& session, std::string_view bytes, const std::string& name,
                             const Language* language, const Options& options) {
  auto loaded = loadProgram(bytes, name, language, options);
  if (!loaded) return Failure{loaded.error()};
  const Language* found = loaded->language != nullptr ? loaded->language : &session.language();
  return Draft{found, std::move(loaded->text), name, options, loaded->wasRaw};
}

Result<Draft> draftFromLink(const Session& session, const Link& link, const Language* language) {
  if (link.code) {
    const std::string name = baseName(std::string_view(link.src).substr(0, link.src.find_first_of("?#")));
    return draftFromBytes(session, *link.code, name, language, link.options);
  }
  Draft draft{language != nullptr ? language : languages().front()};
  if (!link.example.empty()) {
    const auto example = findExample(link.example, language);
    if (!example) return Failure{"there is no example called " + quote(link.example)};
    draft = example->draft();
  }
  draft.options = link.options;
  return draft;
}

void setGoal(Session& session, std::string_view bytes) {
  auto loaded = loadProgram(bytes, {}, &session.language(), session.options());
  if (!loaded) return session.notices.error("The goal of this exercise cannot be read: " + loaded.error());
  auto goal = compile(session.language(), std::move(loaded->text), session.options());
  if (const Diagnostic* error = firstError(&goal->diagnostics)) {
    return session.notices.error("The goal of this exercise has an error on its line " +
                                 formatCount(goal->source.lineOf(error->span.begin)) + ": " + error->message);
  }
  session.exercise.emplace(goal);
}

void cuePlayback(Session& session) {
  const Link& link = session.link;
  if (link.speed) session.player.setSpeed(*link.speed);
  if (!session.runs()) return;
  if (link.step) session.player.seek(*link.step);
  if (link.autoplay.value_or(false)) session.player.play();
}

void offerWayBack(Session& session, std::optional<Draft> setAside) {
  if (!setAside || setAside->text == session.document().text()) return;
  session.notices.offer("Your earlier work is kept under Drafts.", "Go back",
                        [&session, draft = std::move(*setAside)] { openDraft(session, draft); });
}

void offerSwitch(Session& session, const std::string& pasted) {
  const bool isMostOfIt = pasted.size() * 2 >= session.document().text().size();
  if (!isMostOfIt && session.compiled()->runnable()) return;
  const Language* language = detectLanguage(pasted);
  if (language == nullptr || language == &session.language()) return;
  const std::string name(language->info().name);
  session.notices.offer("That looks like a " + name + " program.", "Switch to " + name,
                        [&session, language, pasted, revision = session.document().revision()] {
                          if (session.document().revision() == revision) session.document().undo();
                          openDraft(session, {language, pasted, {}, {}, false, true});
                        });
}

}  // namespace

void openLink(Session& session, const Link& link) {
  session.link = link;
  session.exercise.reset();
  const auto language = optionalLanguage(link.format);
  if (!language) session.notices.error("This link names a language that is not here: " + language.error());
  const Language* named = language ? *language : nullptr;
  if (named != nullptr && named != &session.language()) session.switchTo(*named);

  // An exercise without a program starts from the learner's draft, or from nothing.
  if (link.code || !link.example.empty() || (link.goal && !session.workspace.page().draft.edited)) {
    auto draft = draftFromLink(session, link, named);
    if (!draft) return session.notices.error("The program in this link cannot be opened: " + draft.error());
    if (&session.language() != draft->language) session.workspace.switchTo(*draft->language);
    offerWayBack(session, session.open(std::move(*draft), false));
  } else {
    if (!link.options.items().empty()) session.setOptions(link.options);
    const bool firstVisit = session.workspace.page().draft.key.empty() && !link.step;
    if (!link.autoplay && firstVisit && !session.host.preferences().reducedMotion) session.link.autoplay = true;
  }
  session.original = session.workspace.page().draft;
  if (link.goal) setGoal(session, *link.goal);
  cuePlayback(session);
}

void resetToOriginal(Session& session) {
  if (!session.original) return;
  offerWayBack(session, session.open(*session.original, false));
  session.noteEdit();
  cuePlayback(session);
}

void openDraft(Session& session, Draft draft) {
  if (&session.language() != draft.language) session.workspace.switchTo(*draft.language);
  offerWayBack(session, session.open(std::move(draft), true));
  session.noteEdit();
}

void openFile(Session& session, std::string_view name, std::string_view bytes) {
  const std::string file = baseName(name);
  if (isPictureOrLog(bytes, file, *session.compiled())) {
    session.compareWith(file, std::string(bytes));
    if (!session.runs()) session.notices.tell("It will be compared once the program has no errors.");
    return;
  }
  if (session.link.readonly) return session.notices.tell("This playground is read-only.");

  auto draft = draftFromBytes(session, bytes, file, nullptr, {});
  if (!draft) return session.notices.error("Cannot open " + quote(file) + ": " + draft.error());
  // A course uses one layout or size for all its files, so the language's options stay.
  session.workspace.switchTo(*draft->language);
  draft->options = session.options();
  if (draft->raw) draft->text = draft->language->textFromBytes(bytes, draft->options);
  openDraft(session, std::move(*draft));
}

std::optional<Failure> loadFromPage(Session& session, std::string_view format, std::string_view bytes,
                                    const Options& options, bool asEdit) {
  const auto language = optionalLanguage(format);
  if (!language) return Failure{language.error()};
  auto draft = draftFromBytes(session, bytes, {}, *language, options);
  if (!draft) return Failure{draft.error()};
  if (auto failure = checkOptions(*draft->language, options)) return failure;

  draft->edited = asEdit;
  if (!asEdit) {
    session.original = *draft;
    session.link.step.reset();
    session.link.autoplay.reset();
  }
  session.open(std::move(*draft), asEdit);
  return std::nullopt;
}

void pasteText(Session& session, std::string_view text) {
  if (session.link.readonly || text.empty()) return;
  const auto decoded = decode(text);
  if (!decoded) return session.notices.error("Nothing was pasted: " + decoded.error());
  const Selection selection = session.document().selection();
  if (!session.document().replace(selection.begin(), selection.end(), *decoded)) {
    return session.notices.error("Nothing was pasted: the program would be over 16 MiB.");
  }
  offerSwitch(session, *decoded);
}

void convertTo(Session& session, const Language& target) {
  if (!session.compiled()->runnable()) return;
  auto job = startConversion(session.compiled(), target, {}, {kLastStep, session.player.stepLimit()});
  const Conversion* conversion = job.get();
  session.startTask({"Converting", std::move(job), [&session, &target, conversion](bool completed) {
                       if (!completed) return;
                       const Result<Converted>& result = conversion->result();
                       if (!result) return session.notices.error("Cannot convert: " + result.error());
                       openDraft(session, {&target, result->text, {}, result->options, false, true});
                       std::string notes;
                       for (const std::string& note : result->notes) notes += "\n• " + note;
                       if (!notes.empty()) session.notices.explain("The drawing is approximated:" + notes);
                     }});
}

}  // namespace turtle::ui
