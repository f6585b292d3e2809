// The Transcriber turns the source's strokes into lines that a Writer can draw, and counts what it had to change.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/convert/placement.hpp"
#include "core/languages/common/writer.hpp"

namespace turtle {

class Transcriber {
 public:
  // `background` is the one that the source ends with.
  Transcriber(Writer& writer, const World& target, const Placement& placement, Color background);

  void stroke(const Stroke& stroke);
  void erase();
  void finish();

  uint64_t linesWritten() const { return linesWritten_; }
  // `name` is the target language's.
  void appendNotes(std::string_view name, std::vector<std::string>& notes) const;

 private:
  // How often something happened, and the first colour that it happened to.
  struct Recoloring {
    uint64_t strokes = 0;
    Color from;
    Color to;

    void add(Color before, Color after);
    std::string example() const;
  };

  void flushPending(const Stroke* next);
  void transcribe(const Stroke& stroke);
  void cutIntoPieces(const Stroke& placed);
  Color inkFor(Color color);
  Color visibleInk(Color color) const;
  double widthFor(double width);
  Point coordinatesOf(Point pixel);

  Writer& writer_;
  WriterAbilities abilities_;
  World target_;
  World view_;
  Bounds clip_;
  Color oldBackground_;
  Color background_;

  std::optional<Stroke> pending_;  // an exact line, until the next shows whether its last pixel gets painted
  std::optional<Stroke> previous_;
  std::optional<Point> pathStart_;
  std::optional<WrittenLine> written_;
  std::vector<Point> pieces_;

  uint64_t linesWritten_ = 0;
  uint64_t arcs_ = 0;
  uint64_t discs_ = 0;
  uint64_t inkless_ = 0;
  uint64_t outside_ = 0;
  uint64_t translucent_ = 0;
  uint64_t resized_ = 0;
  uint64_t slanted_ = 0;
  bool rounded_ = false;
  Recoloring offPalette_;
  Recoloring invisible_;
  Recoloring erasers_;
};

}  // namespace turtle
