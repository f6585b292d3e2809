// These functions give the user's work out: as files, as links and to the clipboard.
#pragma once

#include <functional>
#include <string>

#include "core/export/export.hpp"
#include "shell/ui/session/session.hpp"

namespace turtle::ui {

// The picture at the current step.
void exportPicture(Session& session, PictureType type, std::function<void(const Result<std::string>&)> done);
void downloadPicture(Session& session, const PictureTypeInfo& type);

// As text, or as bytes in a language with a raw form.
void saveSource(Session& session, bool raw);
// The log up to the current step.
void saveLog(Session& session, LogKind kind);

// A link to the current program.
Link linkToProgram(const Session& session, bool atCurrentStep);
void copyToClipboard(Session& session, std::string_view text, std::string_view what);

}  // namespace turtle::ui
