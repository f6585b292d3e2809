// The plotter is the machine of `hex`. Its log is the listing, with lines such as `MV (1, 2);`.
#include <array>

#include "core/drawing/trig.hpp"
#include "core/languages/hex/border.hpp"
#include "core/languages/hex/stream.hpp"
#include "core/source/text.hpp"

namespace turtle::hex {
namespace {

constexpr double kPenWidth = 2;

Point toPoint(Position p) { return {static_cast<double>(p.x), static_cast<double>(p.y)}; }

// Writes the listing. It knows whether an MV line is open even while there is no log, since a log can start at any
// step.
class ListingWriter {
 public:
  void point(std::string* log, Position p) {
    if (log != nullptr) *log += concat({open_ ? " (" : "MV (", std::to_string(p.x), ", ", std::to_string(p.y), ")"});
    open_ = true;
  }

  void endMove(std::string* log) {
    if (log != nullptr && open_) *log += ";\n";
    open_ = false;
  }

  void line(std::string* log, std::string_view text) {
    endMove(log);
    if (log != nullptr) log->append(text).append(";\n");
  }

 private:
  bool open_ = false;
};

class Plotter final : public Machine {
 public:
  explicit Plotter(const Stream& stream) : stream_(&stream) { findNextStep(); }

  std::unique_ptr<Machine> clone() const override { return std::make_unique<Plotter>(*this); }
  size_t footprint() const override { return sizeof(*this); }

  void run(uint64_t budget, Sink& sink) override {
    for (; budget > 0 && running(); --budget) {
      last_ = &stream_->pieces[next_++];
      ++steps_;
      findNextStep();
      perform(*last_, sink);
      if (sink.stop) return;
    }
  }

  std::optional<Span> lastSpan() const override { return last_ != nullptr ? std::optional(last_->span) : std::nullopt; }
  size_t commandCount() const override { return stream_->pieces.size(); }
  std::optional<Span> commandSpan(size_t command) const override {
    const Piece& piece = stream_->pieces[command];
    return piece.action != Action::Skip ? std::optional(piece.span) : std::nullopt;
  }
  size_t nextCommand() const override { return next_; }

  // A plotter has no heading: the turtle faces the way it last went.
  TurtleState turtle(size_t /*index*/) const override {
    const double degrees = atan2Degrees(static_cast<double>(pen_.lastMove.y), static_cast<double>(pen_.lastMove.x));
    return {.position = toPoint(pen_.position),
            .heading = reduceAngle(degrees, 360),
            .screenAngle = reduceAngle(360 - degrees, 360),
            .pen = pen_.down,
            .color = color(),
            .width = kPenWidth};
  }

  std::vector<StateGroup> inspect() const override {
    constexpr std::array kBorderStates{"inside", "outside", "outside, so the pen is held up"};
    return {{"Plotter",
             {{{ColorValues}, "colour values", colorValues()}, {{Border}, "border", kBorderStates[borderState()]}}}};
  }

  Reading read(ValueId id) const override {
    if (id.kind == Border) return borderState();
    uint64_t values = 0;
    for (const int value : pen_.color) values = values << 16 | static_cast<uint16_t>(value);
    return values;
  }

  void logCut(LogKind /*kind*/, std::string& log) const override { ListingWriter(listing_).endMove(&log); }

 private:
  enum ValueKind : uint8_t { ColorValues, Border };

  struct Pen {
    Position position;
    Position lastMove{1, 0};
    bool down = false;
    std::array<int, 4> color{0, 0, 0, 255};  // as given
  };

  void findNextStep() {
    while (next_ < stream_->pieces.size() && stream_->pieces[next_].action == Action::Skip) ++next_;
    if (next_ == stream_->pieces.size()) status_ = RunStatus::Finished;
  }

  size_t borderState() const { return isInside(pen_.position) ? 0 : pen_.down ? 2 : 1; }

  Color color() const {
    auto channel = [this](size_t index) { return static_cast<uint8_t>(std::clamp(pen_.color[index], 0, 255)); };
    return {channel(0), channel(1), channel(2), channel(3)};
  }

  std::string colorValues() const {
    std::string text;
    for (const int value : pen_.color) text += concat({text.empty() ? "" : " ", std::to_string(value)});
    return text;
  }

  void perform(const Piece& piece, Sink& sink) {
    switch (piece.action) {
      case Action::Clear:
        pen_ = {};
        sink.clear();
        listing_.line(sink.log, "CLR");
        break;
      case Action::Pen:
        pen_.down = stream_->value(piece, 0) != 0;
        if (!pen_.down || isInside(pen_.position)) listing_.line(sink.log, pen_.down ? "PEN DOWN" : "PEN UP");
        break;
      case Action::Color:
        for (uint32_t i = 0; i < pen_.color.size(); ++i) pen_.color[i] = stream_->value(piece, i);
        if (sink.log != nullptr) listing_.line(sink.log, concat({"CO ", colorValues()}));
        break;
      case Action::Move:
        move(piece, sink);
        break;
      case Action::Skip:
        break;
    }
  }

  void move(const Piece& piece, Sink& sink) {
    const Position delta{stream_->value(piece, 0), stream_->value(piece, 1)};
    const Position from = pen_.position;
    pen_.position = {from.x + delta.x, from.y + delta.y};
    if (delta != Position{}) pen_.lastMove = delta;

    if (pen_.down) {
      draw({from, pen_.position}, piece.span, sink);
    } else if (piece.endsCommand) {
      listing_.point(sink.log, pen_.position);
    }
    if (piece.endsCommand) listing_.endMove(sink.log);
  }

  void draw(Segment whole, Span span, Sink& sink) {
    if (!isInside(whole.from) || !isInside(whole.to)) sink.clipped(strokeOf(whole, span));
    const std::optional<Segment> visible = clipToBorder(whole);
    if (!visible) return;
    if (!isInside(whole.from)) {
      listing_.point(sink.log, visible->from);
      listing_.line(sink.log, "PEN DOWN");
    }
    listing_.point(sink.log, visible->to);
    if (!isInside(whole.to)) listing_.line(sink.log, "PEN UP");
    sink.stroke(strokeOf(*visible, span));
  }

  Stroke strokeOf(Segment line, Span span) const {
    return {.from = toPoint(line.from),
            .to = toPoint(line.to),
            .width = kPenWidth,
            .color = color(),
            .step = steps_,
            .span = span};
  }

  const Stream* stream_;
  size_t next_ = 0;
  const Piece* last_ = nullptr;
  Pen pen_;
  ListingWriter listing_;
};

}  // namespace

std::unique_ptr<Machine> startPlotter(const Stream& stream) { return std::make_unique<Plotter>(stream); }

}  // namespace turtle::hex
