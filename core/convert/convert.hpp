// A Conversion is a job that writes a program's drawing in another language.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/playback/run.hpp"

namespace turtle {

struct Converted {
  std::string text;                // for raw bytes, compile it and take Program::bytes()
  Options options;                 // what the text must be run with, such as a size or a layout
  std::vector<std::string> notes;  // each thing that was approximated
};

class Conversion : public Job {
 public:
  // It fails when the text would pass the source limit.
  virtual const Result<Converted>& result() const = 0;
  virtual const Diagnostics& diagnostics() const = 0;
};

std::unique_ptr<Conversion> startConversion(std::shared_ptr<const Compilation> compilation, const Language& target,
                                            const Options& targetOptions, RunLimits limits = {});

}  // namespace turtle
