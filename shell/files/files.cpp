#include "shell/files/files.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <cerrno>
#include <cstring>

#include "core/source/text.hpp"

namespace turtle::files {
namespace {

constexpr size_t kMebibyte = size_t{1} << 20;
constexpr size_t kReadChunkBytes = size_t{64} << 10;  // what a pipe holds

const char* causeOf(int error) {
  if (error == kFileInUse) return "another program has it open";
  if (error == EPIPE) return "the pipe was closed by its reader";
  return error == EISDIR ? "it is a folder" : std::strerror(error);
}

Contents readFailure(const std::string& name, int error) {
  return {.failure = Failure{"cannot read " + name + ": " + causeOf(error)}};
}

Contents tooLarge(const std::string& name, size_t limit) {
  return {.failure = Failure{name + " is too large: the limit is " + std::to_string(limit / kMebibyte) + " MiB"},
          .tooLarge = true};
}

std::optional<Failure> writeFailure(const std::string& name, int error) {
  if (error == 0) return std::nullopt;
  return Failure{"cannot write " + name + ": " + (error == ENOENT ? "its folder does not exist" : causeOf(error))};
}

}  // namespace

bool isStream(const std::string& path) {
  const Kind kind = statusOf(path).kind;
  return kind != Kind::Missing && kind != Kind::File && kind != Kind::Folder;
}

Contents readHandle(Handle handle, const std::string& name, size_t limit) {
  assert(limit % kMebibyte == 0);
  const Status status = statusOf(handle);
  if (status.size > limit) return tooLarge(name, limit);
  Contents contents{.identity = status.identity};
  contents.bytes.reserve(static_cast<size_t>(status.size));

  std::array<char, kReadChunkBytes> chunk;
  while (true) {
    const size_t room = limit - contents.bytes.size();
    size_t count = 0;
    const int error = readSome(handle, std::span(chunk).first(std::min(chunk.size(), room + 1)), count);
    if (error != 0) return readFailure(name, error);
    if (count == 0) return contents;
    if (count > room) return tooLarge(name, limit);
    contents.bytes.append(chunk.data(), count);
  }
}

Contents readFile(const std::string& path, size_t limit) {
  const std::string name = quotePath(path);
  Handle file{};
  if (const int error = openToRead(path, file)) return readFailure(name, error);
  Contents contents = readHandle(file, name, limit);
  closeHandle(file);
  return contents;
}

Contents readStandardInput(size_t limit) { return readHandle(standardStream(Stream::Input), "standard input", limit); }

std::optional<Failure> writeFile(const std::string& path, std::string_view bytes) {
  return writeFailure(quotePath(path), writePath(path, bytes));
}

std::optional<Failure> writeStandardOutput(std::string_view bytes) {
  return writeFailure("to standard output", writeAll(standardStream(Stream::Output), bytes));
}

void writeStandardError(std::string_view text) { writeAll(standardStream(Stream::Error), text); }

// npos + 1 is 0.
std::string_view folderOf(std::string_view path) { return path.substr(0, path.find_last_of(folderEndings()) + 1); }

std::string_view nameOf(std::string_view path) { return path.substr(folderOf(path).size()); }

std::string_view extensionOf(std::string_view path) {
  const std::string_view name = nameOf(path);
  const size_t dot = name.rfind('.');
  return dot == std::string_view::npos || dot == 0 ? std::string_view() : name.substr(dot);
}

std::string absolutePath(const std::string& path) {
  std::error_code error;
  std::filesystem::path whole = std::filesystem::absolute(nativePath(path), error);
  if (error) return path;
  // After a symbolic link, ".." does not simply undo the folder before it.
  const std::filesystem::path tidy = whole.lexically_normal();
  if (std::filesystem::equivalent(tidy.parent_path(), whole.parent_path(), error)) whole = tidy;
  const std::u8string text = whole.u8string();
  return {text.begin(), text.end()};
}

std::string quotePath(std::string_view path) { return concat({"'", printable(path), "'"}); }

}  // namespace turtle::files
