// This is all that files and the command line need from the operating system. posix.cpp and windows.cpp each define it.
// Text is UTF-8 everywhere, and streams carry bytes unchanged. A function that returns an int gives 0 or an errno
// value.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace turtle::files {

// Identifies a regular file, whichever of its names is used.
struct Identity {
  uint64_t device = 0;  // 0 if it is not known, as for a redirected stream under Wine
  uint64_t inode = 0;

  bool operator==(const Identity& other) const {
    return inode == other.inode && (device == other.device || device == 0 || other.device == 0);
  }
};

enum class Kind : uint8_t { Missing, File, Folder, Pipe, Terminal, Device };

struct Status {
  Kind kind = Kind::Missing;
  std::optional<Identity> identity;  // only a File can have one
  uint64_t size = 0;
  int64_t modified = 0;  // in the system's own units

  bool operator==(const Status&) const = default;
};

// An open file: a descriptor, or a HANDLE.
enum class Handle : intptr_t {};
enum class Stream : uint8_t { Input, Output, Error };

// Beside errno's values: Windows does not replace a file that another program has open.
constexpr int kFileInUse = -1;

// Call it first. It gives the arguments without the program's name. From then on, a closed pipe or a limit on the
// size of files fails the write that meets it, and does not end the process.
std::vector<std::string> startProgram(int count, char** arguments);
// None when the variable is unset or empty.
std::optional<std::string> environmentValue(const char* name);
// Where this user's drafts and settings go. Empty if the user has no home.
std::string userFolder();

Handle standardStream(Stream stream);
// Whether standard error is a terminal that obeys ANSI's code to erase a line.
bool terminalCanErase();

Status statusOf(const std::string& path);
Status statusOf(Handle handle);

int openToRead(const std::string& path, Handle& opened);
// Waits for at least one byte. `count` is 0 at the end.
int readSome(Handle handle, std::span<char> buffer, size_t& count);
int writeAll(Handle handle, std::string_view bytes);
int closeHandle(Handle handle);
// A system may report a failed write only when the file is closed.
inline int writeAndClose(Handle handle, std::string_view bytes) {
  const int error = writeAll(handle, bytes);
  const int lateError = closeHandle(handle);
  return error != 0 ? error : lateError;
}
// A file gets all the bytes or stays as it was, and keeps its permissions and any symbolic link to it. A device or a
// pipe is written to as it is.
int writePath(const std::string& path, std::string_view bytes);

// The characters that can end the folder in a path.
std::string_view folderEndings();
std::filesystem::path nativePath(const std::string& path);

}  // namespace turtle::files
