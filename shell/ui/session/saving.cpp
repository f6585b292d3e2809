#include "shell/ui/session/saving.hpp"

#include "core/source/text.hpp"

namespace turtle::ui {
namespace {

// A download is held in memory whole, twice in a browser.
constexpr size_t kMaxSavedLogBytes = size_t{128} << 20;

// A run of its own, since the next key press replaces the player's timeline.
class LogJob final : public Job, Sink {
 public:
  LogJob(std::shared_ptr<const Compilation> compilation, LogKind wanted, RunLimits limits) {
    log = &text;
    logKind = wanted;
    run_.emplace(std::move(compilation), static_cast<Sink&>(*this), limits);
  }
  bool work(const HasTime& hasTime) override {
    return run_->work([&] { return !tooLong() && hasTime(); }) || tooLong();
  }
  uint64_t step() const override { return run_->step(); }
  bool tooLong() const { return text.size() > kMaxSavedLogBytes; }

  std::string text;

 private:
  std::optional<Run> run_;
};

std::string nameWith(const Session& session, std::string_view extension) {
  const std::string& name = session.workspace.current().draft.name;
  const std::string stem = name.substr(0, name.rfind('.'));
  return (stem.empty() ? "drawing" : stem) + std::string(extension);
}

void save(Session& session, const std::string& name, std::string_view mediaType, std::string bytes,
          std::function<void()> saved = {}) {
  session.host.saveFile(name, mediaType, std::move(bytes),
                        [&session, name, saved = std::move(saved)](const SaveOutcome& outcome) {
                          if (!outcome.error.empty()) {
                            session.notices.error("Cannot save " + quote(name) + ": " + outcome.error);
                          }
                          if (outcome.unconfirmed) {
                            session.notices.offer("The browser was asked to download " + quote(name) +
                                                  ". If nothing arrives, this lesson blocks downloads: open the "
                                                  "program in the playground.");
                          }
                          if (!outcome.saved) return;
                          session.notices.announce("Saved.");
                          if (saved) saved();
                        });
}

// Up to the player's target, so that a download during a long run is of the end.
uint64_t currentStep(const Session& session) {
  const Player& player = session.runner.player;
  if (player.finished() || player.previewing()) return kLastStep;
  return player.playing() ? player.step() : player.target();
}

void exportUpTo(Session& session, PictureType type, std::optional<uint64_t> step,
                std::function<void(const Result<std::string>&)> done) {
  if (!session.runner.compileNow()->runnable())
    return done(Failure{"the program has an error, so there is no picture"});
  auto job =
      startExport(session.runner.compileNow(), type, {step.value_or(kLastStep), session.runner.player.stepLimit()});
  const Export* exporter = job.get();
  session.tasks.start({"Exporting", std::move(job), [exporter, done = std::move(done)](bool completed) {
                         completed ? done(exporter->file()) : done(Failure{"the export was stopped"});
                       }});
}

}  // namespace

std::optional<uint64_t> pausedStep(const Runner& runner) {
  const Player& player = runner.player;
  if (!runner.textIsRunnable() || player.previewing() || player.playing()) return std::nullopt;
  const bool atEnd = player.arrived() ? player.finished() : player.target() == player.timeline().steps();
  return atEnd ? std::nullopt : std::optional(player.target());
}

void exportPicture(Session& session, PictureType type, std::function<void(const Result<std::string>&)> done) {
  const bool runnable = session.runner.compileNow()->runnable();
  exportUpTo(session, type, runnable ? currentStep(session) : kLastStep, std::move(done));
}

void downloadPicture(Session& session, const PictureTypeInfo& type, std::optional<uint64_t> step) {
  const std::string name = nameWith(session, concat({step ? "-step-" + std::to_string(*step) : "", ".", type.name}));
  exportUpTo(session, type.type, step, [&session, &type, name, step](const Result<std::string>& file) {
    if (!file) return session.notices.explain("No picture was saved: " + file.error());
    save(session, name, type.mediaType, *file);
    if (!step) return;
    session.notices.offer("This picture stops at step " + formatCount(*step) + ".", "Download the finished picture",
                          [&session, &type] { downloadPicture(session, type, std::nullopt); });
  });
}

void copyPicture(Session& session) {
  const auto step = pausedStep(session.runner);
  auto take = session.host.copyPicture([&session, step](const std::optional<Failure>& failure) {
    if (failure) return session.notices.error(failure->message);
    session.notices.tell(step ? "Copied the picture of step " + formatCount(*step) + "." : "Copied the picture.");
  });
  exportUpTo(session, PictureType::Png, step, [&session, take = std::move(take)](const Result<std::string>& file) {
    if (!file) session.notices.explain("No picture was copied: " + file.error());
    take(file ? std::string_view(*file) : std::string_view());
  });
}

std::string sourceFileName(const Session& session, bool raw) {
  const Draft& draft = session.workspace.current().draft;
  if (!draft.name.empty() && draft.raw == raw) return draft.name;
  const LanguageInfo& info = session.workspace.language().info();
  return nameWith(session, info.hasRawForm && !raw ? ".txt" : info.extensions.front());
}

void saveProgram(Session& session) {
  if (Desktop* desktop = session.host.desktop()) return desktop->save();
  saveSource(session, session.workspace.current().draft.raw);
}

void saveSource(Session& session, bool raw) {
  Buffer& buffer = session.workspace.current();
  // A program that has a file of its own is saved only when that file is.
  auto noteSaved = [&session, &buffer, revision = buffer.document.revision()] {
    if (buffer.document.revision() != revision || !buffer.draft.file.path.empty()) return;
    session.workspace.setFile(buffer, {.textDigest = digestOf(buffer.document.text())});
  };
  if (raw && session.runner.compileNow()->runnable()) {
    return save(session, sourceFileName(session, /*raw=*/true), "application/octet-stream",
                session.runner.compileNow()->program->bytes(), std::move(noteSaved));
  }
  if (raw) session.notices.tell("The program has an error, so it is saved as text.");
  save(session, sourceFileName(session, /*raw=*/false), "text/plain", buffer.document.text(), std::move(noteSaved));
}

void saveLog(Session& session, LogKind kind) {
  if (!session.runner.compileNow()->runnable()) return;
  auto job = std::make_unique<LogJob>(session.runner.compileNow(), kind,
                                      RunLimits{currentStep(session), session.runner.player.stepLimit()});
  LogJob* logger = job.get();
  const std::string name = nameWith(session, kind == LogKind::Stack ? "-stack.txt" : "-log.txt");
  session.tasks.start({"Writing the log", std::move(job), [&session, logger, name](bool completed) {
                         if (!completed) return;
                         if (!logger->tooLong()) return save(session, name, "text/plain", std::move(logger->text));
                         session.notices.error(
                             "The log is over 128 MiB. Go to an earlier step, or use the command line: turtle log.");
                       }});
}

Link linkToProgram(const Session& session, bool atCurrentStep) {
  Link link;
  link.language = session.workspace.language().info().name;
  link.code = session.workspace.document().text();
  link.options = session.workspace.options();
  link.goal = session.goal();
  if (atCurrentStep && session.runner.textIsRunnable() && !session.runner.player.previewing())
    link.step = session.runner.player.step();
  return link;
}

void copyToClipboard(Session& session, std::string_view text, std::string_view what) {
  session.host.copyText(text, [&session, what = std::string(what)](bool copied) {
    if (copied) return session.notices.tell("Copied the " + what + ".");
    session.notices.error("Copying is not allowed here. Select the " + what + " and copy it with the keyboard.");
  });
}

}  // namespace turtle::ui
