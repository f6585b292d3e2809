// These functions give the user's work out: as files, as links and to the clipboard.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "core/export/export.hpp"
#include "shell/ui/session/session.hpp"

namespace turtle::ui {

// The step at which the run is paused before its end. A download is of that step, and else of the finished picture.
std::optional<uint64_t> pausedStep(const Runner& runner);

// The picture at the current step, even during playback.
void exportPicture(Session& session, PictureType type, std::function<void(const Result<std::string>&)> done);
// The picture at `step`, which the file's name then gives, or the finished one.
void downloadPicture(Session& session, const PictureTypeInfo& type, std::optional<uint64_t> step);
void copyPicture(Session& session);

// Save: to the program's own file on the desktop, and as a download in a browser.
void saveProgram(Session& session);
// These two are for a copy: as text, or as bytes in a language with a raw form.
std::string sourceFileName(const Session& session, bool raw);
void saveSource(Session& session, bool raw);
// The log up to the current step.
void saveLog(Session& session, LogKind kind);

// A link to the current program.
Link linkToProgram(const Session& session, bool atCurrentStep);
void copyToClipboard(Session& session, std::string_view text, std::string_view what);

}  // namespace turtle::ui
