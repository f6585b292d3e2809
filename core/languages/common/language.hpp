// A Language is all that the rest of the product knows about one language: its tables, its compiler, its syntax
// colouring and its writer. Nothing outside its folder asks which language it has.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/drawing/world.hpp"
#include "core/languages/common/instructions.hpp"
#include "core/languages/common/literals.hpp"
#include "core/languages/common/machine.hpp"
#include "core/languages/common/options.hpp"
#include "core/source/diagnostics.hpp"
#include "core/source/source.hpp"
#include "core/source/text.hpp"

namespace turtle {

class Writer;

enum class TokenKind : uint8_t { Plain, Comment, Instruction, Control, Number, String, Name, Register, Punctuation };

// For syntax colouring. Offsets are bytes from the start of the line.
struct Token {
  uint32_t begin = 0;
  uint32_t end = 0;
  TokenKind kind = TokenKind::Plain;
};

// Where a jump goes, if that is known without a run.
struct JumpTarget {
  Span span;           // of the command there; empty, at the end of the text, for the end of the program
  std::string gutter;  // that command's Annotation::gutter
};

// What the editor shows with a command.
struct Annotation {
  Span span;
  std::string gutter;   // beside the line number, such as an op index
  std::string meaning;  // beside the command
  std::optional<JumpTarget> jump;
  // For a further part of a command, such as the second pair of a C0: that command from its start to its first value.
  std::optional<Span> opening;
};

struct Explanation {
  Span span;
  std::string text;
};

// Bits are numbered from the command's first (most significant) bit as 0. Bits in no field are unused.
struct BitField {
  enum class Role : uint8_t { Operand, Opcode, Red, Green, Blue };  // for choosing its colour

  uint32_t first = 0;
  uint32_t count = 0;
  std::string name;
  std::string value;  // in words
  Role role = Role::Operand;
};

struct CommandBits {
  Span span;
  uint32_t count = 0;  // 16 or 32
  uint32_t value = 0;
  std::vector<BitField> fields;
};

// A compiled, immutable program. It may keep views into the Source it came from.
class Program {
 public:
  virtual ~Program() = default;
  virtual std::unique_ptr<Machine> start() const = 0;

  // For the commands that begin inside `range`, in order. The time must not depend on the size of the program.
  virtual std::vector<Annotation> annotations(Span /*range*/) const { return {}; }
  // How the value at `offset` decodes.
  virtual std::optional<Explanation> explain(uint32_t /*offset*/) const { return std::nullopt; }
  // The command at `offset`, or else the nearest on its line; and the edit that flips one of its bits.
  virtual std::optional<CommandBits> bitsAt(uint32_t /*offset*/) const { return std::nullopt; }
  virtual std::optional<TextEdit> flipBit(uint32_t /*offset*/, uint32_t /*bit*/) const { return std::nullopt; }
  // The number that holds `offset`, and in order, at least the colours that begin inside `range`. Also with errors.
  virtual std::optional<NumberLiteral> numberAt(uint32_t /*offset*/) const { return std::nullopt; }
  virtual std::vector<ColorLiteral> colorsIn(Span /*range*/) const { return {}; }
  // The raw form (the program as bytes), for a language that has one.
  virtual std::string bytes() const { return {}; }

  World world;
};

// A wrong colour rule that students' own interpreters often have. A comparison of pictures tries each.
struct ColorMistake {
  uint8_t (*wrongChannel)(uint8_t correct);
  std::string_view finding;  // what the student is told
};

// Only the first four members must be given.
struct LanguageInfo {
  std::string_view name;                         // "script"
  std::string_view summary;                      // a few words for a menu
  std::span<const std::string_view> extensions;  // ".turtle"; the first is the usual one
  std::string_view lineComment;
  std::string_view angleSuffix = "°";  // shown after a heading
  double fullTurn = 360;               // in the unit of headings
  std::span<const InstructionInfo> instructions;
  std::span<const OptionInfo> options;
  std::span<const std::string_view> words;  // other words to complete: registers, colours
  std::span<const ColorMistake> colorMistakes;
  bool hasRawForm = false;  // files with the usual extension hold bytes, not text
  bool hasStackLog = false;
  bool hasLabels = false;
};

// For Language::starter(), in pixels: leaves room for a square on either side.
inline int firstStrokeLength(int width, int height) { return std::clamp(std::min(width, height) / 5, 1, 100); }

class Language {
 public:
  virtual ~Language() = default;
  virtual const LanguageInfo& info() const = 0;

  // Reports every problem, and always returns a program: after an error it holds the commands that could be read, for
  // annotations, and is never started. `options` have passed checkOptions().
  virtual std::unique_ptr<Program> compile(const Source& source, const Options& options,
                                           Diagnostics& diagnostics) const = 0;

  // Appends the tokens of one line as typed, in order. `state` is 0 on the first line; the result is the next line's.
  virtual uint32_t tokenize(std::string_view line, uint32_t state, std::vector<Token>& tokens) const = 0;
  // Whether the line after this one is indented further.
  virtual bool opensBody(std::string_view /*line*/) const { return false; }
  // Whether a word is where an instruction's name belongs, given the part of its line `before` it.
  virtual bool startsCommand(std::string_view before) const { return trim(before).empty(); }

  // How well the start of a cleaned text reads as this language: 0 not at all, 1 every part of it and unmistakably.
  virtual double likelihood(std::string_view text) const = 0;

  // The text of a new program: a few lines that put a visible pen in the middle of the canvas and draw one stroke.
  // The user goes on at its empty line, or else at its end. `options` have passed checkOptions().
  virtual std::string starter(const Options& options) const = 0;

  // For converting a drawing into this language. `options` have passed checkOptions().
  virtual std::unique_ptr<Writer> writer(const Options& options) const = 0;

  // The rest is for a language with hasRawForm.
  // The text form of raw bytes: one command a line, at most three times as long, and assembling to the same bytes.
  virtual std::string textFromBytes(std::string_view /*bytes*/, const Options& /*options*/) const { return {}; }
  // Whether a file's `bytes` are text and not the raw form. `decoded` is their start, read as text and cleaned.
  virtual bool isTextForm(std::string_view /*bytes*/, std::string_view /*decoded*/) const { return true; }
};

}  // namespace turtle
