// A second, simple implementation of the `vm` machine that follows the manual and shares no code with the real one.
// It works on the words of each line. Moves use the C library's cos and sin.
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

  bool running() {
    return cells_["exit"] == 0 && cells_["pc"] >= 0 && cells_["pc"] < static_cast<int64_t>(program_.size());
  }

  void step() {
    Line line = program_[static_cast<size_t>(cells_["pc"]++)];
    line.resize(4, "r0");
    execute(line[0], line[1], read(line[1]), read(line[2]), read(line[3]));
    log += "Executing: " + line[0] + "\n";
    writeBlock();
  }

  std::string log;
  std::string stackLog;

 private:
  static int64_t wrap(int64_t value) { return static_cast<int32_t>(value); }

  int64_t read(const std::string& word) { return word[0] >= 'a' ? cells_[word] : std::stoll(word); }

  void write(const std::string& name, int64_t value) {
    if (name == "sc" || name == "r0") {
      cells_["ex"] = name == "sc" ? 10 : 11;
    } else if (name == "tc" && (wrap(value) < 0 || wrap(value) > 7)) {
      cells_["ex"] = 14;
    } else {
      cells_[name] = wrap(value);
      if (value > INT32_MAX) cells_["ex"] = 12;
      if (value < INT32_MIN) cells_["ex"] = 13;
    }
  }

  // Whether `failed`, in which case the run ends.
  bool fatal(bool failed, int code) {
    if (failed) cells_["ex"] = code;
    if (failed) cells_["exit"] = 1;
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
    if (op == "cmpeq") cells_["test"] = a == b ? 1 : 0;
    if (op == "cmplt") cells_["test"] = a < b ? 1 : 0;
    if (op == "jmp" || op == (cells_["test"] == 1 ? "jt" : "jnt")) cells_["pc"] = a;
    if (op == "pendown" || op == "penup") cells_["pen"] = op == "pendown" ? 1 : 0;
    if (op == "fwd" || op == "back") move(op == "fwd" ? a : -a);
    if (op == "exit") cells_["exit"] = 1;
    useStack(op, target, a, b);
  }

  void useStack(const std::string& op, const std::string& target, int64_t a, int64_t b) {
    const int64_t count = cells_["sc"];
    if (op == "push" && !fatal(count == 256, 101)) stack_[cells_["sc"]++] = a;
    if (op == "pop" && !fatal(count == 0, 103)) write(target, stack_[--cells_["sc"]]);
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
    const double angle = static_cast<float>(cells_["tr"]) * 0.0174533F;
    const float dx = static_cast<float>(std::cos(angle)) * static_cast<float>(distance);
    const float dy = static_cast<float>(std::sin(angle)) * static_cast<float>(distance);
    cells_["tx"] = wrap(cells_["tx"] + static_cast<int64_t>(dx));
    cells_["ty"] = wrap(cells_["ty"] + static_cast<int64_t>(dy));
  }

  void writeBlock() {
    log += std::string(20, '*') + "\n";
    for (const std::string name : {"r0", "r1", "r2", "r3", "r4", "r5", "r6", "r7", "pc", "sc", "ex", "tx", "ty", "tr",
                                   "tc", "exit", "test", "pen"}) {
      log += name + "=" + std::to_string(cells_[name]) + "\n";
    }
    stackLog += "pc: " + std::to_string(cells_["pc"]) + " Stack: ";
    for (int64_t i = 0; i < cells_["sc"]; ++i) stackLog += std::to_string(stack_[i]) + " ";
    stackLog += "\n";
  }

  std::vector<Line> program_;
  std::map<std::string, int64_t> cells_;
  std::map<int64_t, int64_t> stack_;
};

}  // namespace turtle::test
