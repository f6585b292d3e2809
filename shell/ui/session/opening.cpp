#include "shell/ui/session/opening.hpp"

#include "core/convert/convert.hpp"
#include "core/languages/registry.hpp"
#include "core/source/decode.hpp"
#include "core/source/text.hpp"
#include "shell/ui/session/lesson_work.hpp"
#include "shell/ui/storage/examples.hpp"

namespace turtle::ui {
namespace {

Result<const Language*> optionalLanguage(std::string_view languageName) {
  return languageName.empty() ? Result<const Language*>(nullptr) : findLanguage(languageName);
}

Result<Draft> draftFromBytes(const Language& fallback, std::string_view bytes, const std::string& name,
                             const Language* language, const Options& options) {
  auto loaded = loadProgram(bytes, name, language, options);
  if (!loaded) return Failure{loaded.error()};
  const Language* found = loaded->language != nullptr ? loaded->language : &fallback;
  return Draft{found, std::move(loaded->text), name, options, loaded->wasRaw};
}

void offerGoBack(Session& session, std::optional<Draft> replaced) {
  if (!replaced || replaced->text == session.workspace.document().text()) return;
  session.notices.offer("Your earlier work is kept under Drafts.", "Go back",
                        [&session, draft = std::move(*replaced)] { openDraft(session, draft); });
}

void offerSwitch(Session& session, const std::string& pasted) {
  const bool isMostOfIt = pasted.size() * 2 >= session.workspace.document().text().size();
  if (!isMostOfIt && session.runner.compileNow()->runnable()) return;
  const Language* language = suggestLanguage(session.workspace.language(), pasted);
  if (language == nullptr) return;
  const std::string name(language->info().name);
  session.notices.offer("That looks like a " + name + " program.", "Use " + name,
                        [&session, language, pasted, revision = session.workspace.document().revision()] {
                          if (session.workspace.document().revision() == revision) session.workspace.document().undo();
                          openDraft(session, {.language = language, .text = pasted, .edited = true});
                        });
}

}  // namespace

std::string baseName(std::string_view path) {
  return std::string(path.substr(path.find_last_of("/\\") + 1));  // npos + 1 is 0
}

Result<Draft> draftFromLink(const Link& link, const Language& fallback) {
  const auto named = optionalLanguage(link.language);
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
  session.launch.link = link;
  session.exercise.reset();
  forgetEarlierWork(session);
  // As after the browser's Back button.
  if (const Language* before = session.workspace.leaveLink()) session.switchTo(*before);
  const auto language = optionalLanguage(link.language);
  if (!language) session.notices.error("This link names a language that is not here: " + language.error());
  const Language* named = language ? *language : nullptr;
  if (named != nullptr && named != &session.workspace.language()) session.switchTo(*named);

  // An exercise without a program starts from the learner's draft, or from nothing.
  if (link.code || !link.example.empty() || (link.goal && !session.workspace.current().draft.edited)) {
    auto draft = draftFromLink(link, session.workspace.language());
    if (!draft) return session.notices.error("The program in this link cannot be opened: " + draft.error());
    if (&session.workspace.language() != draft->language) session.workspace.switchTo(*draft->language);
    auto replaced = session.open(std::move(*draft), false);
    session.workspace.noteLinked();
    // A lesson keeps the work of each of its links itself.
    if (!session.launch.embedded || !link.keep) offerGoBack(session, std::move(replaced));
  } else {
    if (!link.options.items().empty()) session.setOptions(link.options);
    const bool firstVisit = session.workspace.current().draft.key.empty() && !link.step;
    if (!link.autoplay && firstVisit && !session.host.preferences().reducedMotion) session.launch.link.autoplay = true;
  }
  session.launch.original = session.launch.starter = session.workspace.current().draft;
  if (link.goal) session.exercise.emplace(session.runner, *link.goal, *session.launch.starter);
  cuePlayback(session);
}

void cuePlayback(Session& session) {
  const Link& link = session.launch.link;
  if (link.speed) session.runner.player.setSpeed(*link.speed);
  if (!session.runner.textIsRunnable()) return;
  if (link.step) session.runner.player.seek(*link.step);
  if (link.autoplay.value_or(false)) session.runner.player.play();
}

void replaceUndoably(Session& session, Draft draft, std::string message) {
  Draft before = session.workspace.program();
  const bool remembered = draft.edited;
  session.open(std::move(draft), remembered, true);
  session.events.noteEdit();
  if (message.empty() || sameProgram(before, session.workspace.program())) return;
  session.notices.add({.message = std::move(message),
                       .until = Notice::Until::Edit,
                       .offer = "Undo",
                       .accept = [&session, before = std::move(before)] { replaceUndoably(session, before, {}); }});
}

void resetToOriginal(Session& session) {
  if (!session.launch.original) return;
  // A second press must not replace the Undo of the first.
  if (!sameProgram(*session.launch.original, session.workspace.program())) {
    replaceUndoably(session, *session.launch.original, "The program is as it began.");
  } else if (session.runner.textIsRunnable()) {
    session.runner.player.show(session.runner.compileNow());
  }
  cuePlayback(session);
}

void openDraft(Session& session, Draft draft) {
  if (&session.workspace.language() != draft.language) session.workspace.switchTo(*draft.language);
  offerGoBack(session, session.open(std::move(draft), true));
  session.events.noteEdit();
}

void openNewProgram(Session& session) {
  const Language& language = session.workspace.language();
  Options options = session.workspace.options();
  // A canvas that fitted the last drawing would shrink around the starter's one stroke.
  if (options.get("size") == "fit") options.erase("size");
  const std::string starter = starterFor(language, options);
  openDraft(session, {.language = &language, .text = starter, .options = options});
  // A starter that must end in a certain way has an empty line to write on.
  const size_t gap = starter.find("\n\n");
  const auto caret = static_cast<uint32_t>(gap == std::string::npos ? starter.size() : gap + 1);
  session.workspace.document().select({caret, caret});
}

bool openFile(Session& session, std::string_view name, std::string_view bytes, const OpenAs& openAs) {
  const std::string file = baseName(name);
  if (openAs.language == nullptr && isPictureOrLog(bytes, file, *session.runner.compileNow())) {
    session.comparer.open(file, std::string(bytes));
    if (!session.runner.textIsRunnable()) session.notices.tell("It will be compared once the program has no errors.");
    return false;
  }
  if (session.launch.link.readonly) {
    session.notices.tell("This playground is read-only.");
    return false;
  }
  auto draft = draftFromBytes(session.workspace.language(), bytes, file, openAs.language, openAs.options);
  if (!draft) {
    session.notices.error("Cannot open " + quote(file) + ": " + draft.error());
    return false;
  }
  // A course uses one layout or size for all its files, so the language's options stay.
  session.workspace.switchTo(*draft->language);
  if (openAs.language == nullptr) draft->options = session.workspace.options();
  if (draft->raw) draft->text = draft->language->textFromBytes(bytes, draft->options);
  draft->file.textDigest = digestOf(draft->text);
  openDraft(session, std::move(*draft));
  return true;
}

std::optional<Failure> loadFromPage(Session& session, std::string_view languageName, std::string_view bytes,
                                    const std::optional<Options>& options, bool asEdit) {
  const auto language = optionalLanguage(languageName);
  if (!language) return Failure{language.error()};
  auto draft = draftFromBytes(session.workspace.language(), bytes, {}, *language, options.value_or(Options()));
  const Draft& shown = session.workspace.current().draft;
  const Draft& model =
      draft && draft->language != shown.language && session.launch.starter ? *session.launch.starter : shown;
  if (!options && draft && draft->language == model.language) {
    // Read again, since options decide what raw bytes mean.
    draft = draftFromBytes(session.workspace.language(), bytes, {}, draft->language, model.options);
  }
  if (!draft) return Failure{draft.error()};
  if (auto failure = options ? checkOptions(*draft->language, *options) : std::nullopt) return failure;

  draft->edited = asEdit;
  if (asEdit) {
    session.events.noteWork();
  } else {
    session.launch.original = *draft;
    session.launch.link.step.reset();
    session.launch.link.autoplay.reset();
  }
  const bool wasRestored = session.earlierWork.onScreen;
  auto replaced = session.open(std::move(*draft), asEdit);
  // The page's program wins over work from an earlier visit, which must not vanish unseen.
  if (wasRestored && replaced) offerEarlierWork(session, {std::move(*replaced)});
  return std::nullopt;
}

void pasteText(Session& session, std::string_view text) {
  if (session.launch.link.readonly || text.empty()) return;
  const auto decoded = decode(text);
  if (!decoded) return session.notices.error("Nothing was pasted: " + decoded.error());
  const Selection selection = session.workspace.document().selection();
  if (!session.workspace.document().replace(selection.begin(), selection.end(), *decoded)) {
    return session.notices.error("Nothing was pasted: the program would be over 16 MiB.");
  }
  offerSwitch(session, *decoded);
}

void convertTo(Session& session, const Language& target) {
  if (!session.runner.compileNow()->runnable()) return;
  auto job = startConversion(session.runner.compileNow(), target, {}, {kLastStep, session.runner.player.stepLimit()});
  const Conversion* conversion = job.get();
  session.tasks.start(
      {"Converting", std::move(job), [&session, &target, conversion](bool completed) {
         if (!completed) return;
         const Result<Converted>& result = conversion->result();
         if (!result) return session.notices.error("Cannot convert: " + result.error());
         openDraft(session, {.language = &target, .text = result->text, .options = result->options, .edited = true});
         std::string notes;
         for (const std::string& note : result->notes) notes += "\n• " + note;
         if (!notes.empty()) session.notices.explain("The drawing is approximated:" + notes);
       }});
}

}  // namespace turtle::ui
