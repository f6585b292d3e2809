// A Writer writes a drawing as a program in one language. core/convert first fits the drawing to that language's canvas
// and abilities, so a writer gets only lines that it can draw:
//
//   auto writer = language.writer(options);
//   writer->begin(background);
//   writer->line({{0, 0}, {100, 0}, 1, writer->nearestColor(color)});
//   writer->end();
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/languages/common/language.hpp"

namespace turtle {

// In the language's own coordinates, on its canvas. Both ends are painted.
struct WrittenLine {
  Point from;
  Point to;
  double width = 1;
  Color color;
};

struct WriterAbilities {
  bool fractions = false;
  bool alpha = false;
  bool erasing = false;
  bool background = false;
  bool comments = true;
  double onlyWidth = 1;  // 0 if the pen can have any width
};

class Writer {
 public:
  virtual ~Writer() = default;

  virtual WriterAbilities abilities() const = 0;
  virtual Color nearestColor(Color color) const { return color; }

  virtual void begin(Color /*background*/) {}
  virtual void line(const WrittenLine& line) = 0;
  // Called only if abilities().erasing. The background stays.
  virtual void erase() {}
  virtual void end() = 0;

  // A program that is already in this language is not drawn again. Its text is kept, unless the `old` options that it
  // was compiled with encode it differently. Then reencodeSome() is called until it returns true.
  virtual bool mustReencode(const Options& /*old*/) const { return false; }
  virtual bool reencodeSome(const Program& /*program*/, const Options& /*old*/) { return true; }

  std::string text;
  std::vector<std::string> notes;  // what the writer itself had to approximate

 protected:
  // One line of text, with the comment in a column of its own.
  void writeLine(std::string_view code, std::string_view commentMark = {}, std::string_view comment = {});
};

// "(10, 20)"
std::string coordinatesText(Point p);

// Steers a turtle that turns and goes forwards. It picks the shortest numbers that keep within a hundredth of a pixel,
// and follows where they really lead, so that errors do not add up.
class Navigator {
 public:
  struct Leg {
    double turn = 0;      // at most half a turn either way, from the +x axis towards the +y axis
    double distance = 0;  // negative for backing up
  };

  explicit Navigator(double fullTurn) : fullTurn_(fullTurn) {}

  bool isAt(Point p) const;
  // Returns the point as it should be written.
  Point jumpTo(Point p);
  Leg travelTo(Point p, bool mayBackUp);
  double heading() const { return heading_; }

 private:
  double fullTurn_;
  Point position_;
  double heading_ = 0;
};

// A number that a Navigator chose, in full.
std::string navigatorText(double value);

}  // namespace turtle
