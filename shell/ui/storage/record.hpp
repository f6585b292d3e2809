// A record is the stored form of a draft or of the settings: a line with the kind and version, "key value" lines, a
// blank line, then a body.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/languages/common/options.hpp"

namespace turtle::ui {

struct Record {
  Options fields;
  std::string body;
};

// `heading` is the first line, such as "turtle-draft 1".
std::string writeRecord(std::string_view heading, const Options& fields, std::string_view body = {});
// None for another kind or version.
std::optional<Record> readRecord(std::string_view heading, std::string_view stored);

}  // namespace turtle::ui
