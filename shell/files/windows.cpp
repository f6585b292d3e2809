// The functions of system.hpp for Windows. They avoid the C library, which knows only the names that the user's code
// page can spell, and which changes the line ends in a stream.
#include "shell/files/windows.hpp"

#include <shellapi.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>
#include <mutex>

#include "shell/files/files.hpp"
#include "shell/files/system.hpp"

namespace turtle::files {
namespace {

constexpr DWORD kShareAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
constexpr size_t kMostBytesAtOnce = size_t{1} << 20;
constexpr int kMostTemporaryNames = 100;  // each is taken only if a killed process with this id left it behind
// A virus scanner or an indexer holds a new file for a moment.
constexpr int kReplaceAttempts = 10;
constexpr DWORD kReplacePauseMs = 30;

// NOLINTNEXTLINE(performance-no-int-to-ptr)
HANDLE native(Handle handle) { return reinterpret_cast<HANDLE>(static_cast<intptr_t>(handle)); }
Handle portable(HANDLE handle) { return Handle{reinterpret_cast<intptr_t>(handle)}; }

// As errno has it, so that the messages are the same on every system.
int lastError() {
  switch (GetLastError()) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME:
    case ERROR_DIRECTORY:
      return ENOENT;
    case ERROR_ACCESS_DENIED:
      return EACCES;
    case ERROR_WRITE_PROTECT:
      return EROFS;
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
    case ERROR_USER_MAPPED_FILE:
      return kFileInUse;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS:
      return EEXIST;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
      return ENOSPC;
    case ERROR_BROKEN_PIPE:
    case ERROR_NO_DATA:
    case ERROR_PIPE_NOT_CONNECTED:
      return EPIPE;
    case ERROR_INVALID_NAME:
    case ERROR_BAD_PATHNAME:
      return EINVAL;
    case ERROR_FILENAME_EXCED_RANGE:
      return ENAMETOOLONG;
    case ERROR_INVALID_HANDLE:
      return EBADF;
    default:
      return EIO;
  }
}

// For the functions that give the size that they need when the buffer is too small.
template <class Fill>
std::wstring textFrom(const Fill& fill) {
  std::wstring text(fill(nullptr, 0), L'\0');
  const DWORD length = fill(text.data(), static_cast<DWORD>(text.size()));
  text.resize(length < text.size() ? length : 0);
  return text;
}

// Past MAX_PATH, a path must be absolute and have a prefix.
std::wstring anyLength(const std::string& path) {
  std::wstring given = toUtf16(path);
  const std::wstring full =
      textFrom([&](wchar_t* text, DWORD size) { return GetFullPathNameW(given.c_str(), size, text, nullptr); });
  if (full.size() < MAX_PATH || full.starts_with(LR"(\\?\)")) return given;
  return full.starts_with(LR"(\\)") ? LR"(\\?\UNC)" + full.substr(1) : LR"(\\?\)" + full;
}

int openPath(const std::string& path, DWORD access, DWORD creation, Handle& opened) {
  // With this flag a folder opens too.
  HANDLE handle =
      CreateFileW(anyLength(path).c_str(), access, kShareAll, nullptr, creation, FILE_FLAG_BACKUP_SEMANTICS, nullptr);
  opened = portable(handle);
  return handle != INVALID_HANDLE_VALUE ? 0 : lastError();
}

bool isConsole(Handle handle) {
  DWORD mode = 0;
  return GetConsoleMode(native(handle), &mode) != 0;
}

// Held while a temporary file exists. Ctrl+C waits for it, and so leaves none behind.
std::mutex& replacing() {
  static std::mutex mutex;
  return mutex;
}

BOOL WINAPI awaitReplacing(DWORD /*event*/) {
  const std::lock_guard lock(replacing());
  return FALSE;
}

// ReplaceFileW keeps the old file's permissions and attributes, but not every file system has it.
int moveOver(const std::wstring& from, const std::wstring& to, bool exists) {
  for (int attempt = 1;; ++attempt) {
    if (exists &&
        ReplaceFileW(to.c_str(), from.c_str(), nullptr, REPLACEFILE_IGNORE_MERGE_ERRORS, nullptr, nullptr) != 0) {
      return 0;
    }
    if (MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING) != 0) return 0;
    // writePath() has checked the old file's permissions, so it is not they that deny this.
    const int error = exists && lastError() == EACCES ? kFileInUse : lastError();
    if (error != kFileInUse || attempt == kReplaceAttempts) return error;
    Sleep(kReplacePauseMs);
  }
}

int replaceFile(const std::string& path, std::string_view bytes, bool exists) {
  const std::lock_guard lock(replacing());
  const std::string prefix = std::string(folderOf(path)) + ".turtle-" + std::to_string(GetCurrentProcessId()) + '-';
  for (int attempt = 0; attempt < kMostTemporaryNames; ++attempt) {
    const std::string temporary = prefix + std::to_string(attempt);
    Handle file{};
    int error = openPath(temporary, GENERIC_WRITE, CREATE_NEW, file);
    if (error == EEXIST) continue;
    if (error != 0) return error;
    error = writeAndClose(file, bytes);
    if (error == 0) error = moveOver(anyLength(temporary), anyLength(path), exists);
    if (error != 0) DeleteFileW(anyLength(temporary).c_str());
    return error;
  }
  return EEXIST;
}

uint64_t joinHalves(DWORD high, DWORD low) { return uint64_t{high} << 32 | low; }

}  // namespace

std::wstring toUtf16(std::string_view text) {
  const auto size = static_cast<int>(text.size());
  std::wstring wide(text.size(), L'\0');
  wide.resize(MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size));
  return wide;
}

std::string toUtf8(std::wstring_view text) {
  const auto size = static_cast<int>(text.size());
  std::string narrow(text.size() * 3, '\0');
  narrow.resize(WideCharToMultiByte(CP_UTF8, 0, text.data(), size, narrow.data(), size * 3, nullptr, nullptr));
  return narrow;
}

std::vector<std::string> startProgram(int /*count*/, char** /*arguments*/) {
  SetConsoleCtrlHandler(awaitReplacing, TRUE);
  int count = 0;
  wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> arguments;
  for (int index = 1; index < count; ++index) arguments.push_back(toUtf8(wide[index]));
  LocalFree(static_cast<HLOCAL>(wide));
  return arguments;
}

std::optional<std::string> environmentValue(const char* name) {
  const std::wstring value =
      textFrom([&](wchar_t* text, DWORD size) { return GetEnvironmentVariableW(toUtf16(name).c_str(), text, size); });
  return value.empty() ? std::nullopt : std::optional(toUtf8(value));
}

// The roaming folder follows a student from one of a school's computers to the next.
std::string userFolder() {
  const std::optional<std::string> data = environmentValue("APPDATA");
  return data ? *data + "\\Turtle Playground" : "";
}

Handle standardStream(Stream stream) { return portable(GetStdHandle(STD_INPUT_HANDLE - static_cast<DWORD>(stream))); }

bool terminalCanErase() {
  HANDLE console = native(standardStream(Stream::Error));
  DWORD mode = 0;
  return GetConsoleMode(console, &mode) != 0 && SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

Status statusOf(const std::string& path) {
  // Opening a named pipe would use up its connection.
  if (path.starts_with(R"(\\.\pipe\)")) return {Kind::Pipe};
  Handle file{};
  if (openPath(path, 0, OPEN_EXISTING, file) != 0) return {};
  const Status status = statusOf(file);
  closeHandle(file);
  return status;
}

Status statusOf(Handle handle) {
  const DWORD type = GetFileType(native(handle));
  if (type == FILE_TYPE_PIPE) return {Kind::Pipe};
  if (type == FILE_TYPE_CHAR) return {isConsole(handle) ? Kind::Terminal : Kind::Device};
  if (type != FILE_TYPE_DISK) return {};
  BY_HANDLE_FILE_INFORMATION file{};
  GetFileInformationByHandle(native(handle), &file);
  if ((file.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0) return {Kind::Folder};

  Identity identity{.device = file.dwVolumeSerialNumber, .inode = joinHalves(file.nFileIndexHigh, file.nFileIndexLow)};
  // On ReFS only this longer number is unique. FAT does not have it.
  if (FILE_ID_INFO id{}; GetFileInformationByHandleEx(native(handle), FileIdInfo, &id, sizeof id) != 0) {
    const auto halves = std::bit_cast<std::array<uint64_t, 2>>(id.FileId);
    identity = {.device = id.VolumeSerialNumber ^ halves[1], .inode = halves[0]};
  }
  return {.kind = Kind::File,
          // Some network drives give every file the number 0.
          .identity = identity.inode != 0 ? std::optional(identity) : std::nullopt,
          .size = joinHalves(file.nFileSizeHigh, file.nFileSizeLow),
          .modified = static_cast<int64_t>(
              joinHalves(file.ftLastWriteTime.dwHighDateTime, file.ftLastWriteTime.dwLowDateTime))};
}

int openToRead(const std::string& path, Handle& opened) {
  return statusOf(path).kind == Kind::Folder ? EISDIR : openPath(path, GENERIC_READ, OPEN_EXISTING, opened);
}

int readSome(Handle handle, std::span<char> buffer, size_t& count) {
  DWORD got = 0;
  const BOOL done = ReadFile(native(handle), buffer.data(), static_cast<DWORD>(buffer.size()), &got, nullptr);
  count = got;
  // The end of a pipe is reported as an error.
  return done != 0 || GetLastError() == ERROR_HANDLE_EOF || lastError() == EPIPE ? 0 : lastError();
}

int writeAll(Handle handle, std::string_view bytes) {
  DWORD count = 0;
  if (isConsole(handle)) {
    const std::wstring text = toUtf16(bytes);
    for (std::wstring_view rest = text; !rest.empty(); rest.remove_prefix(count)) {
      const auto size = static_cast<DWORD>(std::min(rest.size(), kMostBytesAtOnce));
      if (WriteConsoleW(native(handle), rest.data(), size, &count, nullptr) == 0) return lastError();
    }
    return 0;
  }
  for (; !bytes.empty(); bytes.remove_prefix(count)) {
    const auto size = static_cast<DWORD>(std::min(bytes.size(), kMostBytesAtOnce));
    if (WriteFile(native(handle), bytes.data(), size, &count, nullptr) == 0) return lastError();
  }
  return 0;
}

int closeHandle(Handle handle) { return CloseHandle(native(handle)) != 0 ? 0 : lastError(); }

int writePath(const std::string& path, std::string_view bytes) {
  if (statusOf(path).kind == Kind::Folder) return EISDIR;
  Handle old{};
  const int error = openPath(path, GENERIC_WRITE, OPEN_EXISTING, old);
  if (error == ENOENT || error == kFileInUse) return replaceFile(path, bytes, /*exists=*/error != ENOENT);
  if (error != 0) return error;
  if (statusOf(old).kind != Kind::File) return writeAndClose(old, bytes);

  // Through any symbolic link.
  const std::wstring target =
      textFrom([&](wchar_t* text, DWORD size) { return GetFinalPathNameByHandleW(native(old), text, size, 0); });
  closeHandle(old);
  return replaceFile(target.empty() ? path : toUtf8(target), bytes, /*exists=*/true);
}

std::string_view folderEndings() { return "/\\:"; }

std::filesystem::path nativePath(const std::string& path) { return toUtf16(path); }

}  // namespace turtle::files
