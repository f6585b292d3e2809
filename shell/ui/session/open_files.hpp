// OpenFiles keeps a program and its file in step, on the desktop. Save writes the file in place, and a change on disk
// is loaded, or asked about if there are edits. Neither side's work is overwritten unless the user says so.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "shell/ui/session/opening.hpp"

namespace turtle::ui {

// The user's files, by their absolute paths.
class Disk {
 public:
  // Called once, now or later. The path is empty when the dialog was cancelled.
  using Chosen = std::function<void(const Result<std::string>& path)>;

  virtual ~Disk() = default;
  virtual bool exists(const std::string& path) = 0;
  virtual Result<std::string> read(const std::string& path) = 0;
  virtual std::optional<Failure> write(const std::string& path, std::string_view bytes) = 0;
  virtual void chooseToSave(std::string_view suggestedName, Chosen done) = 0;
};

class OpenFiles {
 public:
  OpenFiles(Session& session, Disk& disk) : session_(session), disk_(disk) {}

  // Of the program on screen. Empty if it has no file.
  const std::string& path() const { return session_.workspace.current().draft.file.path; }

  // As openFile(), for the bytes that were read from `path`.
  void open(const std::string& path, std::string_view bytes, const OpenAs& openAs = {});
  // Without a file that can safely be written, it is saveAs().
  void save();
  void saveAs();
  // Looks for a change of the file on disk.
  void check();

 private:
  void write(const Draft& program, const std::string& path, Buffer* buffer, bool crlf);
  void adopt(Buffer& buffer, DraftFile file);
  void noteMissing();
  void ask(const std::string& bytesDigest);
  void reload(std::string_view bytes, bool keepingEdits);
  void say(Notice notice);

  Session& session_;
  Disk& disk_;
  std::string said_;          // the notice about the file's state, which the next state withdraws
  bool saidChanged_ = false;  // that notice is of a change on disk that has not been loaded
  std::string rescued_;       // the path of a file whose text counts as work only while the file is missing
};

}  // namespace turtle::ui
