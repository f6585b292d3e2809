// Storage keeps values between runs of the program: one file for each key, in a folder that only the user can read.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/result.hpp"

namespace turtle::files {

class Storage {
 public:
  // The folder is made by the first write. With an empty name, every write fails.
  explicit Storage(std::string folder) : folder_(std::move(folder)) {}

  // A key is refused if it has characters outside [a-z0-9.-], or starts with a dot.
  std::optional<std::string> read(std::string_view key) const;
  std::optional<Failure> write(std::string_view key, std::string_view value) const;
  void erase(std::string_view key) const;
  std::vector<std::string> keys() const;  // sorted

 private:
  std::optional<std::string> pathOf(std::string_view key) const;

  std::string folder_;
};

}  // namespace turtle::files
