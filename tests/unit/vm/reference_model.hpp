// The machine written a second time, as plainly as the manual reads and sharing no code with the real one: it works on
// the words of each line. Moves use the C library's cos and sin.
#pragma once

#include <cmath>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace turtle::test {

class ReferenceModel {
 public:
  using Line = std::vector<std::string>;  // the op, then its operands

  explicit ReferenceModel(std::vector<Line> program) : program_(std::move(program)) { writeBlock(); }

  bool running() { return at_["exit"] == 0 && at_["pc"] >= 0 && at_["pc"] < static_cast<int64_t>(program_.size()); }

  void step() {
    Line line = program_[static_cast<size_t>(at_["pc"]++)];
    line.resize(4, "r0");
    execute(line[0], line[1], read(line[1]), read(line[2]), read(line[3]));
    log += "Executing: " + line[0] + "\n";
    writeBlock();
  }

  std::string log;
  std::string stackLog;

 private:
  static int64_t wrap(int64_t value) { return static_cast<int32_t>(value); }

  int64_t read(const std::string& word) { return word[0] >= 'a' ? at_[word] : std::stoll(word); }

  void write(const std::string& name, int64_t value) {
    if (name == "sc" || name == "r0") {
      at_["ex"] = name == "sc" ? 10 : 11;
    } else if (name == "tc" && (wrap(value) < 0 || wrap(value) > 7)) {
      at_["ex"] = 14;
    } else {
      at_[name] = wrap(value);
      if (value > INT32_MAX) at_["ex"] = 12;
      if (value < INT32_MIN) at_["ex"] = 13;
    }
  }

  // Whether `failed`, in which case the run ends.
  bool fatal(bool failed, int code) {
    if (failed) at_["ex"] = code;
    if (failed) at_["exit"] = 1;
    return failed;
  }

  void execute(const std::string& op, const std::string& target, int64_t a, int64_t b, int64_t c) {
    if (op == "movi" || op == "mov") write(target, b);
    if (op == "add") write(target, b + c);
    if (op == "sub") write(target, b - c);
    if (op == "mul") write(target, b * c);
    if (op == "div" && !fatal(c == 0, 102)) write(target, b / c);
    if (op == "inc") write(target, a + 1);
    if (op == "dec") write(target, a - 1);
    if (op == "cmpeq") at_["test"] = a == b ? 1 : 0;
    if (op == "cmplt") at_["test"] = a < b ? 1 : 0;
    if (op == "jmp" || op == (at_["test"] == 1 ? "jt" : "jnt")) at_["pc"] = a;
    if (op == "pendown" || op == "penup") at_["pen"] = op == "pendown" ? 1 : 0;
    if (op == "fwd" || op == "back") move(op == "fwd" ? a : -a);
    if (op == "exit") at_["exit"] = 1;
    useStack(op, target, a, b);
  }

  void useStack(const std::string& op, const std::string& target, int64_t a, int64_t b) {
    const int64_t count = at_["sc"];
    if (op == "push" && !fatal(count == 256, 101)) stack_[at_["sc"]++] = a;
    if (op == "pop" && !fatal(count == 0, 103)) write(target, stack_[--at_["sc"]]);
    if (op.starts_with("load")) {
      const int64_t index = op == "loadsc" ? count - b - 1 : b;
      if (!fatal(index < 0 || index >= count, 100)) write(target, stack_[index]);
    }
    if (op.starts_with("store")) {
      const int64_t index = op == "storesc" ? count - a - 1 : a;
      if (!fatal(index < 0 || index >= count, 100)) stack_[index] = b;
    }
  }

  void move(int64_t distance) {
    const double angle = static_cast<float>(at_["tr"]) * 0.0174533F;
    const float dx = static_cast<float>(std::cos(angle)) * static_cast<float>(distance);
    const float dy = static_cast<float>(std::sin(angle)) * static_cast<float>(distance);
    at_["tx"] = wrap(at_["tx"] + static_cast<int64_t>(dx));
    at_["ty"] = wrap(at_["ty"] + static_cast<int64_t>(dy));
  }

  void writeBlock() {
    log += std::string(20, '*') + "\n";
    for (const std::string name : {"r0", "r1", "r2", "r3", "r4", "r5", "r6", "r7", "pc", "sc", "ex", "tx", "ty", "tr",
                                   "tc", "exit", "test", "pen"}) {
      log += name + "=" + std::to_string(at_[name]) + "\n";
    }
    stackLog += "pc: " + std::to_string(at_["pc"]) + " Stack: ";
    for (int64_t i = 0; i < at_["sc"]; ++i) stackLog += std::to_string(stack_[i]) + " ";
    stackLog += "\n";
  }

  std::vector<Line> program_;
  std::map<std::string, int64_t> at_;
  std::map<int64_t, int64_t> stack_;
};

}  // namespace turtle::test
