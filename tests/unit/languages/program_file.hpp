// Parses a file of tests/languages, whose README describes the syntax. A case is one of the file's programs.
// A directive is a comment with a colon, such as "# expect steps: 3".
#pragma once

#include <map>

#include "tests/unit/languages/helpers.hpp"

namespace turtle::test {

struct FileLine {
  uint32_t number = 0;
  std::string text;
};

struct ProgramCase {
  uint32_t lastLine = 1;  // of the program
  std::string program;    // has empty lines in place of the rest of the file, so that its line numbers are the file's
  std::string settings;
  std::map<std::string, std::vector<FileLine>> expected;  // by name; errors and warnings are under "problems"
};

class ProgramFile {
 public:
  ProgramFile(std::string_view text, std::string_view lineComment) : marker_(concat({lineComment, " "})) {
    const std::string_view first = takeUntil(text, "\n");
    if (!first.starts_with(marker_) || first.starts_with(marker_ + "expect")) reject("line 1 must say what is tested");
    for (++number_; !text.empty(); ++number_) readLine(takeUntil(text, "\n"));
    if (current_ == &table_) reject("the last table has no programs");
    if (cases.empty()) cases.push_back(shared_);
  }

  std::vector<ProgramCase> cases;
  std::vector<FileLine> mistakes;

 private:
  void reject(std::string message) { mistakes.push_back({number_, std::move(message)}); }

  void readLine(std::string_view line) {
    // A directive starts at the last comment marker before its colon.
    const size_t colon = line.find(':', line.find(marker_));
    const size_t start = colon == line.npos ? colon : line.rfind(marker_, colon);
    std::string_view code = line.substr(0, start);
    while (start != line.npos && code.ends_with(' ')) code.remove_suffix(1);
    if (lowerCase(code).find("expect") != code.npos) reject("write: " + marker_ + "expect NAME: VALUE");
    if (!code.empty()) {
      if (inTable_) current_ = &cases.emplace_back(table_);
      current_->program.append(number_ - current_->lastLine, '\n').append(code);
      current_->lastLine = number_;
    }
    if (start == line.npos) return;
    std::string_view value = line.substr(start + marker_.size());
    const std::string_view name = takeUntil(value, ":");
    readDirective(name, trim(value));
  }

  void readDirective(std::string_view name, std::string_view value) {
    if (name == "case" || name == "each line") {
      if (current_ == &table_) reject("the table above has no programs");
      inTable_ = name == "each line";
      current_ = inTable_ ? &(table_ = shared_) : &cases.emplace_back(shared_);
    } else if (name == "set") {
      current_->settings += concat({value, " "});
    } else if (!takeUntil(name, "expect ").empty() || name.empty() || value.empty()) {
      reject("a comment with a colon must be 'case:', 'each line:', 'set:' or 'expect NAME: VALUE'");
    } else if (name.starts_with("error at ") || name.starts_with("warning at ")) {
      const std::string_view severity = takeUntil(name, " at ");
      const std::string place = concat({std::to_string(current_->lastLine), ":", name});
      current_->expected["problems"].push_back({number_, concat({place, ": ", severity, ": ", value})});
    } else {
      while (!value.empty()) {
        std::string_view item = takeUntil(value, " | ");
        const std::string key = name == "inspector" ? concat({name, " ", takeUntil(item, " = ")}) : std::string(name);
        current_->expected[key].push_back({number_, std::string(item)});
      }
    }
  }

  std::string marker_;
  uint32_t number_ = 1;
  ProgramCase shared_;  // what comes before the first case or table
  ProgramCase table_;   // that, and what comes before the first program of the current table
  ProgramCase* current_ = &shared_;
  bool inTable_ = false;
};

}  // namespace turtle::test
