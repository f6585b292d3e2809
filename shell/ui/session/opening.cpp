#include "shell/ui/session/opening.hpp"

#include "core/convert/convert.hpp"
#include "core/languages/registry.hpp"
#include "core/source/decode.hpp"
#include "core/source/text.hpp"
#include "shell/ui/session/examples.hpp"
#include "shell/ui/session/lesson_work.hpp"

namespace turtle::ui {
namespace {

std::string baseName(std::string_view path) {
  return std::string(path.substr(path.find_last_of("/\\") + 1));  // npos + 1 is 0
}

Result<const Language*> optionalLanguage(std::string_view format) {
  return format.empty() ? Result<const Language*>(nullptr) : findLanguage(format);
}

Result<Draft> draftFromBytes(const Language& fallback, std::string_view bytes, const std::string& name,
                             const Language* language, const Options& options) {
  auto loaded = loadProgram(bytes, name, language, options);
  if (!loaded) return Failure{loaded.error()};
  const Language* found = loaded->language != nullptr ? loaded->language : &fallback;
  return Draft{found, std::move(loaded->text), name, options, loaded->wasRaw};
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

Result<Draft> draftFromLink(const Link& link, const Language& fallback) {
  const auto named = optionalLanguage(link.format);
  const Language* language = named ? *named : nullptr;
  if (link.code) {
    const std::string name = baseName(std::string_view(link.src).substr(0, link.src.find_first_of("?#")));
    return draftFromBytes(fallback, *link.code, name, language, link.options);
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

void openLink(Session& session, const Link& link) {
  session.link = link;
  session.exercise.reset();
  session.authoredGoal.reset();
  forgetEarlierWork(session);
  const auto language = optionalLanguage(link.format);
  if (!language) session.notices.error("This link names a language that is not here: " + language.error());
  const Language* named = language ? *language : nullptr;
  if (named != nullptr && named != &session.language()) session.switchTo(*named);

  // An exercise without a program starts from the learner's draft, or from nothing.
  if (link.code || !link.example.empty() || (link.goal && !session.workspace.page().draft.edited)) {
    auto draft = draftFromLink(link, session.language());
    if (!draft) return session.notices.error("The program in this link cannot be opened: " + draft.error());
    if (&session.language() != draft->language) session.workspace.switchTo(*draft->language);
    auto setAside = session.open(std::move(*draft), false);
    // A lesson keeps the work of each of its links itself.
    if (!session.embedded || !link.keep) offerWayBack(session, std::move(setAside));
  } else {
    if (!link.options.items().empty()) session.setOptions(link.options);
    const bool firstVisit = session.workspace.page().draft.key.empty() && !link.step;
    if (!link.autoplay && firstVisit && !session.host.preferences().reducedMotion) session.link.autoplay = true;
  }
  session.original = session.starter = session.workspace.page().draft;
  if (link.goal) session.exercise.emplace(*link.goal, *session.starter);
  cuePlayback(session);
}

void cuePlayback(Session& session) {
  const Link& link = session.link;
  if (link.speed) session.player.setSpeed(*link.speed);
  if (!session.runs()) return;
  if (link.step) session.player.seek(*link.step);
  if (link.autoplay.value_or(false)) session.player.play();
}

void replaceUndoably(Session& session, Draft draft, std::string message) {
  Draft before = session.program();
  const bool remembered = draft.edited;
  session.open(std::move(draft), remembered, true);
  session.noteEdit();
  if (message.empty() || sameProgram(before, session.program())) return;
  session.notices.add({.message = std::move(message),
                       .until = Notice::Until::Edit,
                       .offer = "Undo",
                       .accept = [&session, before = std::move(before)] { replaceUndoably(session, before, {}); }});
}

void resetToOriginal(Session& session) {
  if (!session.original) return;
  // A second press must not take the way back with it.
  if (!sameProgram(*session.original, session.program())) {
    replaceUndoably(session, *session.original, "The program is as it began.");
  } else if (session.runs()) {
    session.player.show(session.compiled());
  }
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

  auto draft = draftFromBytes(session.language(), bytes, file, nullptr, {});
  if (!draft) return session.notices.error("Cannot open " + quote(file) + ": " + draft.error());
  // A course uses one layout or size for all its files, so the language's options stay.
  session.workspace.switchTo(*draft->language);
  draft->options = session.options();
  if (draft->raw) draft->text = draft->language->textFromBytes(bytes, draft->options);
  openDraft(session, std::move(*draft));
}

std::optional<Failure> loadFromPage(Session& session, std::string_view format, std::string_view bytes,
                                    const std::optional<Options>& options, bool asEdit) {
  const auto language = optionalLanguage(format);
  if (!language) return Failure{language.error()};
  auto draft = draftFromBytes(session.language(), bytes, {}, *language, options.value_or(Options()));
  const Draft& shown = session.workspace.page().draft;
  const Draft& model = draft && draft->language != shown.language && session.starter ? *session.starter : shown;
  if (!options && draft && draft->language == model.language) {
    // Read again, since options decide what raw bytes mean.
    draft = draftFromBytes(session.language(), bytes, {}, draft->language, model.options);
  }
  if (!draft) return Failure{draft.error()};
  if (auto failure = options ? checkOptions(*draft->language, *options) : std::nullopt) return failure;

  draft->edited = asEdit;
  if (asEdit) {
    session.noteWork();
  } else {
    session.original = *draft;
    session.link.step.reset();
    session.link.autoplay.reset();
  }
  const bool wasRestored = session.showsRestoredWork;
  auto setAside = session.open(std::move(*draft), asEdit);
  // The page's program wins over work from an earlier visit, which must not vanish unseen.
  if (wasRestored && setAside) offerEarlierWork(session, {std::move(*setAside)});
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
