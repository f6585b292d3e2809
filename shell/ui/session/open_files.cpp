#include "shell/ui/session/open_files.hpp"

#include <algorithm>

#include "core/source/text.hpp"
#include "shell/ui/session/saving.hpp"
#include "shell/ui/storage/desktop_memory.hpp"
#include "shell/ui/storage/draft_names.hpp"

namespace turtle::ui {
namespace {

bool hasCrlf(std::string_view bytes) {
  constexpr std::string_view kInUtf16("\r\0\n", 3);
  return bytes.find("\r\n") != std::string_view::npos || bytes.find(kInUtf16) != std::string_view::npos;
}

std::string withCrlf(std::string_view text) {
  std::string bytes;
  for (const char c : text) c == '\n' ? bytes += "\r\n" : bytes += c;
  return bytes;
}

// The extension decides between bytes and text, as it does when the file is opened. Any other leaves the form as it is.
bool isRawName(const Draft& program, std::string_view name) {
  const LanguageInfo& info = program.language->info();
  const std::string_view extension = name.substr(stemOf(name).size());
  if (!info.hasRawForm || equalIgnoringCase(extension, ".txt")) return false;
  return program.raw || equalIgnoringCase(extension, info.extensions.front());
}

// Changes only the lines that differ, so that the caret, the breakpoints and the view stay.
void changeLines(Document& document, std::string_view text) {
  const std::string_view old = document.text();
  const auto same =
      static_cast<size_t>(std::mismatch(old.begin(), old.end(), text.begin(), text.end()).first - old.begin());
  const uint32_t begin = document.lineStart(document.lineOf(static_cast<uint32_t>(same)));
  const auto sameTail = std::mismatch(old.rbegin(), old.rend() - begin, text.rbegin(), text.rend() - begin);
  const uint32_t end = document.lineEnd(document.lineOf(static_cast<uint32_t>(old.rend() - sameTail.first)));
  const TextChange change{begin, end, static_cast<uint32_t>(text.size() - (old.size() - end))};
  const std::vector<uint32_t> breakpoints = document.breakpoints();
  const uint32_t lastChangedLine = document.lineOf(end);

  const uint32_t caret = document.selection().caret;
  const uint32_t after = caret >= end ? change.map(caret) : std::min(caret, change.newEnd);
  if (!document.replace(begin, end, text.substr(begin, change.newEnd - begin), {after, after})) {
    return document.reset(std::string(text));
  }
  for (const uint32_t line : breakpoints) {
    const bool stays = line <= std::min(lastChangedLine, document.lineOf(change.newEnd));
    if (stays && !document.hasBreakpoint(line)) document.toggleBreakpoint(line);
  }
}

}  // namespace

void OpenFiles::open(const std::string& path, std::string_view bytes, const OpenAs& openAs) {
  if (!openFile(session_, path, bytes, openAs)) return;
  Buffer& buffer = session_.workspace.current();
  adopt(buffer, {path, digestOf(bytes), digestOf(buffer.document.text())});
}

void OpenFiles::save() {
  Buffer& buffer = session_.workspace.current();
  if (path().empty()) return saveAs();
  const Result<std::string> old = disk_.read(path());
  if (disk_.exists(path()) && (!old || digestOf(*old) != buffer.draft.file.bytesDigest)) {
    // It holds something that the user has not seen.
    check();
    if (!old || digestOf(*old) != buffer.draft.file.bytesDigest) return saveAs();
  }
  const Draft program = session_.workspace.program();
  if (program.raw && !session_.runner.compileNow()->runnable()) return saveAs();
  // Writing it again would change its encoding.
  if (old && !program.raw && program.inFile())
    return say({.message = quote(program.name) + " is already saved.", .secondsLeft = Notices::kBriefSeconds});
  write(program, std::string(path()), &buffer, old && hasCrlf(*old));
}

void OpenFiles::saveAs() {
  Buffer* buffer = &session_.workspace.current();
  const Draft program = session_.workspace.program();
  const bool raw = program.raw && session_.runner.compileNow()->runnable();
  if (program.raw && !raw) session_.notices.offer("The program has an error, so it can only be saved as text.");
  disk_.chooseToSave(sourceFileName(session_, raw), [this, buffer, program, revision = buffer->document.revision()](
                                                        const Result<std::string>& chosen) {
    if (!chosen) return session_.notices.error(chosen.error());
    if (chosen->empty()) return;
    // On some desktops the window stays in use while the dialog is open.
    const bool stillOpen = !buffer->document.wasResetSince(revision);
    Draft saved = program;
    if (stillOpen) saved.text = buffer->document.text();
    saved.raw = isRawName(program, baseName(*chosen));
    write(saved, *chosen, stillOpen ? buffer : nullptr, /*crlf=*/false);
  });
}

void OpenFiles::write(const Draft& program, const std::string& path, Buffer* buffer, bool crlf) {
  const std::string name = baseName(path);
  const auto fail = [&](const std::string& cause) {
    say({.message = "Cannot save " + quote(name) + ": " + cause,
         .isError = true,
         .offer = "Save as…",
         .accept = [this] { saveAs(); }});
  };
  std::string bytes = crlf ? withCrlf(program.text) : program.text;
  if (program.raw) {
    const auto compilation = compile(*program.language, program.text, program.options);
    if (!compilation->runnable()) return fail("the program has an error, so it has no bytes. End the name with .txt.");
    bytes = compilation->program->bytes();
  }
  if (const auto failure = disk_.write(path, bytes)) return fail(failure->message);
  say({.message = "Saved " + quote(name) + ".", .secondsLeft = Notices::kBriefSeconds});
  if (buffer == nullptr) return noteRecentFile(session_.host, path);
  buffer->draft.raw = program.raw;
  adopt(*buffer, {path, digestOf(bytes), digestOf(program.text)});
}

void OpenFiles::adopt(Buffer& buffer, DraftFile file) {
  Workspace& workspace = session_.workspace;
  const std::string path = file.path;
  rescued_.clear();
  buffer.draft.name = baseName(path);
  workspace.setFile(buffer, std::move(file));
  noteRecentFile(session_.host, path);
  // Earlier saved versions can be looked at only if they do not follow the file.
  for (Draft& other : workspace.drafts().list()) {
    if (other.file.path != path || !other.inFile() || workspace.bufferOf(other) != nullptr) continue;
    other.file.path.clear();
    workspace.drafts().putKeepingTime(other);
  }
}

void OpenFiles::check() {
  if (path().empty()) return;
  if (!disk_.exists(path())) return noteMissing();
  // Whoever writes it may hold it shut for now. Its next change is checked again.
  const Result<std::string> bytes = disk_.read(path());
  if (!bytes) return;
  if (digestOf(*bytes) != session_.workspace.current().draft.file.bytesDigest)
    return reload(*bytes, /*keepingEdits=*/true);
  // It is as it was, so there is nothing left to ask or to report.
  if (saidChanged_) say({});
}

void OpenFiles::noteMissing() {
  Buffer& buffer = session_.workspace.current();
  if (buffer.draft.file.missing()) return;
  if (!std::exchange(buffer.draft.edited, true)) rescued_ = path();
  session_.workspace.setFile(buffer, {.path = path(), .textDigest = buffer.draft.file.textDigest});
  say({.message = quote(buffer.draft.name) + " is no longer on disk. Save writes it again."});
}

void OpenFiles::reload(std::string_view bytes, bool keepingEdits) {
  Workspace& workspace = session_.workspace;
  Buffer& buffer = workspace.current();
  const Draft before = workspace.program();
  const auto loaded = loadProgram(bytes, before.name, before.language, before.options);
  if (!loaded) {
    say({.message = quote(before.name) + " has changed on disk, and cannot be loaded: " + loaded.error(),
         .isError = true});
    saidChanged_ = true;
    return;
  }
  DraftFile file{path(), digestOf(bytes), digestOf(loaded->text)};
  if (path() == rescued_ && before.inFile()) buffer.draft.edited = false;
  // Only the encoding has changed, or a missing file is back.
  const bool sameAsSaved = file.textDigest == before.file.textDigest && !before.inFile();
  if (loaded->text == before.text || sameAsSaved) {
    say({});
  } else if (keepingEdits && !before.inFile()) {
    return ask(file.bytesDigest);
  } else {
    workspace.setWorkAside();
    changeLines(buffer.document, loaded->text);
    workspace.noteLoaded();
    buffer.draft.raw = loaded->wasRaw;
    say({.message = "Reloaded " + quote(before.name) + ", which has changed on disk.",
         .secondsLeft = Notices::kBriefSeconds});
  }
  rescued_.clear();
  workspace.setFile(buffer, std::move(file));
}

void OpenFiles::ask(const std::string& bytesDigest) {
  const auto accept = [this] {
    const Result<std::string> bytes = disk_.read(path());
    bytes ? reload(*bytes, /*keepingEdits=*/false) : session_.notices.error(bytes.error());
  };
  const auto decline = [this, bytesDigest] {
    session_.workspace.setFile(session_.workspace.current(), {.path = path(), .bytesDigest = bytesDigest});
  };
  say({.message = quote(session_.workspace.current().draft.name) +
                  " has changed on disk, and you have edits here. If you reload it, they stay under Drafts.",
       .offer = "Reload",
       .refusal = "Keep my edits",
       .accept = accept,
       .decline = decline});
  saidChanged_ = true;
}

void OpenFiles::say(Notice notice) {
  saidChanged_ = false;
  session_.notices.withdraw(std::exchange(said_, notice.message));
  if (!said_.empty()) session_.notices.add(std::move(notice));
}

}  // namespace turtle::ui
