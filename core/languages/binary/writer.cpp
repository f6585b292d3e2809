// This Writer writes a drawing as a `binary` program, or a `binary` program in another layout.
#include "core/languages/binary/language.hpp"
#include "core/languages/binary/machine.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "core/source/source.hpp"
#include "core/source/text.hpp"

namespace turtle::binary {
namespace {

constexpr int kReencodedAtOnce = 512;
// A longer program is re-encoded in bare words, since with its mnemonics it could pass the source limit.
constexpr size_t kMostBytesAsMnemonics = kMaxSourceBytes / 32;

struct Pixel {
  int x = 0;
  int y = 0;

  bool operator==(const Pixel&) const = default;
};

Direction opposite(Direction direction) { return static_cast<Direction>((static_cast<int>(direction) + 2) % 4); }

Pixel pixelBeside(Pixel pixel, Direction direction) {
  constexpr Pixel kSteps[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
  const Pixel step = kSteps[static_cast<size_t>(direction)];
  return {pixel.x + step.x, pixel.y + step.y};
}

// Pixels in a row or a column, both ends included.
struct PixelRun {
  Pixel from;
  Pixel to;
  Direction direction = Direction::Right;
  Color color;
};

class BinaryWriter final : public Writer {
 public:
  explicit BinaryWriter(const Settings& settings) : settings_(settings), layout_(*settings.layout) {}

  WriterAbilities abilities() const override { return {}; }
  Color nearestColor(Color color) const override { return binary::nearestColor(layout_, color); }

  // A diagonal is split into the horizontal or vertical runs of its exact line.
  void line(const WrittenLine& line) override {
    const Point delta{line.to.x - line.from.x, line.to.y - line.from.y};
    const bool horizontal = std::abs(delta.x) >= std::abs(delta.y);
    const auto length = static_cast<int>(std::abs(horizontal ? delta.x : delta.y));
    Direction direction = horizontal ? Direction::Right : Direction::Up;
    if ((horizontal ? delta.x : delta.y) < 0) direction = opposite(direction);
    if (delta.x != 0 && delta.y != 0) ++diagonals_;

    const Pixel start{static_cast<int>(line.from.x), static_cast<int>(line.from.y)};
    PixelRun run{start, start, direction, line.color};
    for (int i = 1; i <= length; ++i) {
      const Pixel pixel{start.x + static_cast<int>(std::round(delta.x * i / length)),
                        start.y + static_cast<int>(std::round(delta.y * i / length))};
      if (pixel != pixelBeside(run.to, direction)) {
        add(run);
        run.from = pixel;
      }
      run.to = pixel;
    }
    add(run);
  }

  void end() override {
    if (pending_) paint(*pending_, nullptr);
    if (diagonals_ == 0) return;
    notes.push_back(concat({"binary moves only along the axes, so ", countOf(diagonals_, "diagonal"),
                            " became short horizontal or vertical moves."}));
  }

  bool mustReencode(const Options& oldOptions) const override { return readSettings(oldOptions).layout != &layout_; }

  bool reencodeSome(const Program& program, const Options& oldOptions) override {
    const Layout& old = *readSettings(oldOptions).layout;
    if (!stream_) {
      bytes_ = program.bytes();
      stream_.emplace(old, bytes_);
    }
    Bits bits = 0;
    for (int i = 0; i < kReencodedAtOnce; ++i) {
      if (!stream_->next(bits)) {
        noteReencoding();
        return true;
      }
      Command command = decode(old, bits);
      if (encode(old, command) != bits) ++withUnusedBits_;
      if (command.kind == Kind::Pen) {
        const Color color = nearestColor(command.color);
        if (color != command.color) ++recolored_;
        command.color = color;
      }
      const std::string words = hexWords(layout_, encode(layout_, command));
      writeLine(words, "#", bytes_.size() > kMostBytesAsMnemonics ? "" : mnemonic(layout_, command));
    }
    return false;
  }

 private:
  void noteReencoding() {
    if (recolored_ > 0) {
      notes.push_back(concat({"Layout ", layout_.name, " has other colours, so ", countOf(recolored_, "pen command"),
                              " got the nearest colour."}));
    }
    if (withUnusedBits_ > 0)
      notes.push_back(concat({"The unused bits of ", countOf(withUnusedBits_, "command"), " are now 0."}));
    if (!stream_->rest().empty()) {
      notes.push_back(concat({"The end of the file is not a whole command, so ",
                              countOf(stream_->rest().size(), "byte"), " had to be dropped."}));
    }
  }

  // A run waits until the next is known, which may lengthen it or paint its last pixel.
  void add(const PixelRun& run) {
    const bool continues = pending_ && pending_->to == run.from && pending_->color == run.color;
    if (continues && (pending_->direction == run.direction || pending_->from == pending_->to)) {
      pending_->to = run.to;
      pending_->direction = run.direction;
      return;
    }
    if (continues && run.from == run.to) return;
    if (pending_) paint(*pending_, &run);
    pending_ = run;
  }

  // Where `ends` leaves out an end pixel that nothing else paints, the move is made one longer.
  void paint(const PixelRun& run, const PixelRun* next) {
    const bool continues = pathStart_ && pose_.color == run.color && here() == run.from;
    if (!continues) pathStart_ = run.from;
    const bool closes = continues && run.to == *pathStart_;
    const bool lacksEnd = settings_.ends == Ends::Start && !closes && (next == nullptr || next->from != run.to);
    const bool lacksStart = settings_.ends == Ends::End && !continues;
    const Pixel before = pixelBeside(run.from, opposite(run.direction));
    const Pixel after = pixelBeside(run.to, run.direction);

    if (lacksStart && !inside(before)) drawAtEdge(run.from, run);
    draw({lacksStart && inside(before) ? before : run.from, lacksEnd && inside(after) ? after : run.to, run.direction,
          run.color});
    if (lacksEnd && !inside(after)) drawAtEdge(run.to, run);
    if (lacksEnd || run.from == run.to) pathStart_.reset();
  }

  // A move stops at the edge, so the pixel there is painted from or towards a neighbour.
  void drawAtEdge(Pixel pixel, const PixelRun& run) {
    for (const Direction direction :
         {opposite(run.direction), Direction::Right, Direction::Up, Direction::Left, Direction::Down}) {
      const Pixel neighbour = pixelBeside(pixel, direction);
      if (!inside(neighbour)) continue;
      draw(settings_.ends == Ends::Start ? PixelRun{pixel, neighbour, direction, run.color}
                                         : PixelRun{neighbour, pixel, opposite(direction), run.color});
      return;
    }
  }

  void draw(const PixelRun& run) {
    const int distance = std::abs(run.to.x - run.from.x) + std::abs(run.to.y - run.from.y);
    if (distance == 0 && settings_.ends != Ends::Both) return;
    if (!started_ || here() != run.from) travelTo(run.from, run.color);
    setPen(true, run.color);
    move(run.direction, distance);
  }

  // A position command has a limited range, so on a larger canvas the turtle moves the rest of the way.
  void travelTo(Pixel pixel, Color color) {
    issue({.kind = Kind::Position, .x = std::min(pixel.x, kMaxX), .y = std::min(pixel.y, kMaxY)});
    if (here() == pixel) return;
    setPen(false, color);
    if (pixel.x > kMaxX) move(Direction::Right, pixel.x - kMaxX);
    if (pixel.y > kMaxY) move(Direction::Up, pixel.y - kMaxY);
  }

  void setPen(bool down, Color color) {
    if (!started_ || pose_.down != down || pose_.color != color)
      issue({.kind = Kind::Pen, .down = down, .color = color});
  }

  void move(Direction direction, int distance) {
    if (!started_ || pose_.direction != direction) issue({.kind = Kind::Direction, .direction = direction});
    started_ = true;
    do {
      issue({.kind = Kind::Move, .distance = std::min(distance, kMaxDistance)});
      distance -= kMaxDistance;
    } while (distance > 0);
  }

  void issue(const Command& command) {
    pose_.apply(command, settings_);
    writeLine(mnemonic(layout_, command));
  }

  Pixel here() const { return {pose_.x, pose_.y}; }
  bool inside(Pixel pixel) const {
    return pixel.x >= 0 && pixel.y >= 0 && pixel.x < settings_.size.width && pixel.y < settings_.size.height;
  }

  Settings settings_;
  const Layout& layout_;
  Pose pose_;
  bool started_ = false;  // position, pen and direction have all been set
  std::optional<PixelRun> pending_;
  std::optional<Pixel> pathStart_;  // of the unbroken path in one colour that the pen is on
  uint64_t diagonals_ = 0;

  std::string bytes_;
  std::optional<CommandStream> stream_;
  uint64_t recolored_ = 0;
  uint64_t withUnusedBits_ = 0;
};

}  // namespace

std::unique_ptr<Writer> makeWriter(const Options& options) {
  return std::make_unique<BinaryWriter>(readSettings(options));
}

}  // namespace turtle::binary
