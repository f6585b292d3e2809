#include "core/languages/binary/machine.hpp"

#include <cassert>

#include "core/languages/common/color_names.hpp"

namespace turtle::binary {
namespace {

class BinaryMachine final : public Machine {
 public:
  BinaryMachine(const Listing& listing, const Settings& settings) : listing_(&listing), settings_(&settings) {
    if (listing.wholeCount == 0) status_ = RunStatus::Finished;
  }

  std::unique_ptr<Machine> clone() const override { return std::make_unique<BinaryMachine>(*this); }
  size_t footprint() const override { return sizeof(*this); }

  void run(uint64_t budget, Sink& sink) override {
    for (; budget > 0 && running(); --budget) {
      step(sink);
      if (sink.stop) return;
    }
  }

  std::optional<Span> lastSpan() const override {
    return steps_ > 0 ? std::optional(commandAt(steps_ - 1).span) : std::nullopt;
  }
  size_t commandCount() const override { return listing_->commands.size(); }
  std::optional<Span> commandSpan(size_t command) const override { return commandAt(command).span; }
  size_t nextCommand() const override { return static_cast<size_t>(steps_); }

  TurtleState turtle(size_t /*index*/) const override {
    const int quarters = static_cast<int>(pose_.direction);
    return {.position = position(),
            .heading = 90.0 * quarters,
            .screenAngle = 90.0 * ((4 - quarters) % 4),
            .pen = pose_.down,
            .color = pose_.color};
  }

  std::vector<StateGroup> inspect() const override {
    const std::string_view direction = kDirectionNames[static_cast<size_t>(pose_.direction)];
    const std::string words = steps_ > 0 ? hexWords(*settings_->layout, commandAt(steps_ - 1).bits) : "none";
    return {{"Pen",
             {{{PenColor}, "colour", channelsText(pose_.color, false)},
              {{PenDirection}, "direction", std::string(direction)}}},
            {"Decoder",
             {{{LayoutName}, "layout", std::string(settings_->layout->name)},
              {{BytesRead}, "bytes read", std::to_string(bytesRead_)},
              {{LastWords}, "last words", words}}}};
  }

  Reading read(ValueId id) const override {
    switch (id.kind) {
      case PenColor:
        return readingOf(pose_.color);
      case PenDirection:
        return static_cast<uint64_t>(pose_.direction);
      case BytesRead:
        return bytesRead_;
      case LastWords:
        return steps_ > 0 ? uint64_t{commandAt(steps_ - 1).bits} + 1 : 0;
      default:
        return 0;
    }
  }

  void logStart(LogKind /*kind*/, std::string& log) const override {
    assert(steps_ == 0);
    if (!running()) logLeftover(log);
  }

 private:
  enum ValueKind : uint8_t { PenColor, PenDirection, LayoutName, BytesRead, LastWords };

  const PlacedCommand& commandAt(uint64_t index) const { return listing_->commands[static_cast<size_t>(index)]; }
  Point position() const { return {static_cast<double>(pose_.x), static_cast<double>(pose_.y)}; }

  void step(Sink& sink) {
    const PlacedCommand& command = commandAt(steps_++);
    bytesRead_ += command.size;
    if (steps_ == listing_->wholeCount) status_ = RunStatus::Finished;

    const Point from = position();
    if (pose_.apply(decode(*settings_->layout, command.bits), *settings_)) {
      sink.stroke({.from = from,
                   .to = position(),
                   .color = pose_.color,
                   .paintsStart = settings_->ends != Ends::End,
                   .paintsEnd = settings_->ends != Ends::Start,
                   .step = steps_,
                   .span = command.span});
    }

    if (sink.log == nullptr) return;
    appendDisassembly(*sink.log, *settings_->layout, command);
    if (!running()) logLeftover(*sink.log);
  }

  // It never runs, but the disassembly must assemble to every byte.
  void logLeftover(std::string& log) const {
    if (listing_->wholeCount < listing_->commands.size()) {
      appendDisassembly(log, *settings_->layout, listing_->commands.back());
    }
  }

  const Listing* listing_;
  const Settings* settings_;
  Pose pose_;
  uint32_t bytesRead_ = 0;
};

}  // namespace

std::unique_ptr<Machine> startMachine(const Listing& listing, const Settings& settings) {
  return std::make_unique<BinaryMachine>(listing, settings);
}

}  // namespace turtle::binary
