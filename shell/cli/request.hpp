// A Request holds the command line's arguments as they were typed. Each command is a function that takes one.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "shell/cli/console.hpp"

namespace turtle::cli {

struct Request {
  ExitStatus (*command)(const Request&) = nullptr;

  std::string file;
  std::optional<std::string> language;
  std::vector<std::string> settings;
  std::optional<std::string> maxSteps;
  std::optional<std::string> output;

  // render
  std::optional<std::string> step;
  std::optional<std::string> pictureType;
  // log
  bool stack = false;
  // compare
  std::string theirs;
  // convert
  std::optional<std::string> target;
  std::optional<std::string> targetLayout;
  std::vector<std::string> targetSettings;
  // link
  std::optional<std::string> base;
  std::optional<std::string> goal;  // check too
  std::vector<std::pair<std::string, std::string>> linkKeys;
  bool embed = false;
  bool fence = false;
  bool allowErrors = false;
  // hexint
  bool decode = false;
  std::vector<std::string> values;
};

// For --help and --version, prints the answer and gives no request.
std::optional<Request> parseArguments(std::vector<std::string> arguments);

ExitStatus runRender(const Request& request);
ExitStatus runCheck(const Request& request);
ExitStatus runLog(const Request& request);
ExitStatus runTrace(const Request& request);
ExitStatus runCompare(const Request& request);
ExitStatus runConvert(const Request& request);
ExitStatus runLink(const Request& request);
ExitStatus runHexint(const Request& request);

}  // namespace turtle::cli
