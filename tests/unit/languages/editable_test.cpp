// Tests the numbers and colours that can be dragged and picked, and the targets of jumps.
#include "core/languages/editable.hpp"

#include "tests/unit/languages/helpers.hpp"

namespace turtle::test {
namespace {

std::string withText(const Compilation& compilation, Span span, std::string_view text) {
  return std::string(compilation.source.original()).replace(span.begin, span.end - span.begin, text);
}

// The text after the number at its | is set.
std::string dragged(std::string_view language, std::string text, double value, std::string_view settings = {}) {
  const size_t offset = text.find('|');
  const Compiled compilation = anyProgram(language, text.erase(offset, 1), settings);
  const std::optional<EditableNumber> number = numberAt(*compilation, static_cast<uint32_t>(offset));
  return number ? withText(*compilation, number->span, number->textFor(value)) : "no number";
}

std::vector<EditableColor> allColors(const Compilation& compilation) {
  return colorsIn(compilation, spanOf(0, compilation.source.original().size()));
}

// The text after its first colour is set.
std::string picked(std::string_view language, std::string_view text, Color color, std::string_view settings = {}) {
  const Compiled compilation = anyProgram(language, text, settings);
  const std::vector<EditableColor> colors = allColors(*compilation);
  return colors.empty() ? "no colour" : withText(*compilation, colors[0].span, colors[0].textFor(color));
}

// The examples, and every way to write a `binary` command in every layout.
std::vector<Compiled> samples() {
  std::vector<Compiled> all;
  for (const ExampleFile& file : examples()) {
    const Result<LoadedProgram> loaded = loadProgram(file.bytes, file.path, *findLanguage(file.language()), {});
    if (loaded->text.size() < 1500) all.push_back(compile(*loaded->language, loaded->text));
  }
  for (const char* layout : {"layout=standard", "layout=v2", "layout=v3", "layout=v4", "layout=v5", "layout=v6"}) {
    const bool named = !anyProgram("binary", "pen down 1 2 3", layout)->runnable();
    const std::string text =
        concat({"position 10 0x14\ndirection up\npen down ", named ? "red" : "1 2 3", "\nmove 7\n"});
    all.push_back(anyProgram("binary", text, layout));
    const std::string bytes = all.back()->program->bytes();
    std::string column;
    std::string bits;
    for (size_t i = 0; i < bytes.size(); ++i) {
      column += concat({"0x", hexDigits(static_cast<uint8_t>(bytes[i]), 2), " # “a”\n"});
      for (int bit = 7; bit >= 0; --bit) bits += (bytes[i] >> bit & 1) != 0 ? '1' : '-';
      bits += i % 2 == 0 ? ' ' : '\n';
    }
    const std::string words = all.back()->language->textFromBytes(bytes, all.back()->options);
    std::string oneLine = lowerCase(words);
    std::erase(oneLine, '\n');
    for (const std::string& form : {words, column, bits, oneLine}) all.push_back(anyProgram("binary", form, layout));
  }
  return all;
}

// Where each `vm` op jumps, or - if that is not known.
std::string jumpsOf(std::string_view text) {
  std::string targets;
  for (const Annotation& note : anyProgram("vm", text)->program->annotations(spanOf(0, text.size()))) {
    targets += note.jump ? note.jump->gutter : "-";
  }
  return targets;
}

}  // namespace

TEST_CASE("a number is written as it was") {
  CHECK(dragged("script", "forward 1|00 # 5", -7.4) == "forward -7 # 5");
  CHECK(dragged("script", "forward 100|", 5) == "forward 5");
  CHECK(dragged("script", "arc 1 |1.50", 2) == "arc 1 2.00");
  CHECK(dragged("script", "rotate |+007", 12) == "rotate +012");
  CHECK(dragged("script", "forward |5e-2", 0.06) == "forward 0.06");
  CHECK(dragged("script", "forward |0.123456789", 0.123456789) == "forward 0.123456789");
  CHECK(dragged("ludus", R"([["right", |0]])", 0.26) == R"([["right", 0.26]])");
  CHECK(dragged("vm", "a: movi r1,0x|00fe", 255) == "a: movi r1,0x00ff");
  CHECK(dragged("vm", "movi r1,|0xFFFFFFFF", 1e10) == "movi r1,0xFFFFFFFF");
  CHECK(dragged("hex", "c0 4000|4000", -1) == "c0 40003f7f");
  CHECK(dragged("binary", "e00f\n80|01", 171) == "e00f\n80ab");
  CHECK(dragged("binary", "10-- --00 0000 101|0", 512) == "10-- --10 0000 0000");
  CHECK(dragged("binary", "0000 000|3 0000 0000", 1) == "0x0000 0001 0000 0000");
}

TEST_CASE("a number stays within its range") {
  CHECK(dragged("script", "setcolor 1 |300 3", 300) == "setcolor 1 255 3");
  CHECK(dragged("script", "setthickness |2", -5) == "setthickness 0");
  CHECK(dragged("script", "repeat |4\n  left 1", 2.6) == "repeat 3\n  left 1");
  CHECK(dragged("ludus", "[\"loadstate\", 0, 0, 0,\ntrue, |1, \"red\"]", -1) ==
        "[\"loadstate\", 0, 0, 0,\ntrue, 0, \"red\"]");
  CHECK(dragged("ludus", R"([["pencolor", 0, |999, 0]])", 998) == R"([["pencolor", 0, 255, 0]])");
  CHECK(dragged("vm", "movi tc,|1", 9) == "movi tc,7");
  CHECK(dragged("hex", "C0 |4000 4000", 1e6) == "C0 7F7F 4000");
  CHECK(dragged("hex", "A0 |4000 4000 4000 4000", 300) == "A0 417F 4000 4000 4000");
  CHECK(dragged("binary", "position 1 |2", 100) == "position 1 63");
  CHECK(dragged("binary", "0000 |280A", 100) == "0000 FC0A");
  CHECK(dragged("binary", "|800A", 5000) == "83FF");
}

TEST_CASE("numbers are found beside errors and pasted characters, and nowhere else") {
  CHECK(dragged("script", "oops\nforward\u00A0|\u2212１0\u200B # “a”", 3) == "oops\nforward\u00A03\u200B # “a”");
  CHECK(dragged("ludus", R"([["left" 1], ["forward", |5])", 6) == R"([["left" 1], ["forward", 6])");
  CHECK(dragged("vm", "oops\nfwd |5", 6) == "oops\nfwd 6");
  CHECK(dragged("hex", "zz C0 4|0 # 一，二\n00 4000", 129) == "zz C0 41 # 一，二\n01 4000");
  CHECK(dragged("binary", "oops\nmove |2000", 1999) == "oops\nmove 1023");
  CHECK(dragged("binary", "e0|\uFB00", 1) == "e01f");
  CHECK(dragged("binary", "00000000: 80|0a ..", 65) == "00000000: 8041  ..");
  CHECK(dragged("script", "left 1 # |5", 6) == "no number");
  CHECK(dragged("script", "setcolorhex |112233", 6) == "no number");
  CHECK(dragged("vm", "inc r|1", 6) == "no number");
  CHECK(dragged("hex", "|C0 4000 4000", 6) == "no number");
  CHECK(dragged("binary", "0000|0000: 800a  ..", 6) == "no number");
}

TEST_CASE("setting any number gives its value, and changes no other") {
  std::mt19937 random(1);  // NOLINT(cert-msc*)
  size_t tried = 0;
  for (const Compiled& before : samples()) {
    const std::string_view text = before->source.original();
    for (uint32_t offset = 0; offset < text.size(); offset += text.size() < 300 ? 1 : 1 + random() % 16) {
      const std::optional<EditableNumber> number = numberAt(*before, offset);
      if (!number) continue;
      REQUIRE((number->span.begin <= offset && offset <= number->span.end));
      const double wanted = number->value + (static_cast<double>(random() % 600) - 300) * number->perPixel;
      const std::string written = number->textFor(wanted);
      const Compiled after = compile(*before->language, withText(*before, number->span, written), before->options);
      CAPTURE(text, offset, written);
      REQUIRE(after->runnable());
      const bool sameLength = after->source.original().size() == text.size();
      const EditableNumber again = numberAt(*after, sameLength ? offset : number->span.begin).value();
      REQUIRE(again.value == number->nearest(wanted));
      const Compiled back =
          compile(*before->language, withText(*after, again.span, again.textFor(number->value)), before->options);
      REQUIRE(back->program->bytes() == before->program->bytes());
      ++tried;
    }
  }
  CHECK(tried > 1000);
}

TEST_CASE("a colour is written as it was, and only as the language can") {
  constexpr Color kOrange{255, 165, 0};
  CHECK(picked("script", "setcolor 1  2 3 # c", kOrange) == "setcolor 255  165 0 # c");
  CHECK(picked("script", "setcolorhex #00ff00", {255, 165, 0, 9}) == "setcolorhex #ffa500");
  CHECK(picked("script", "setcolor 1 2 300\n# setcolor 1 2 3", kOrange) == "no colour");
  CHECK(picked("ludus", R"(["pencolor", "red"])", kOrange) == R"(["pencolor", "orange"])");
  CHECK(picked("ludus", R"(["background", "red"])", {1, 2, 3, 4}) == R"(["background", "#01020304"])");
  CHECK(picked("ludus", R"(["pencolor", "#F00"])", kOrange) == R"(["pencolor", "#FFA500"])");
  CHECK(picked("ludus", R"(["pencolor", 9,9,9])", {1, 2, 3, 4}) == R"(["pencolor", 1,2,3, 4])");
  CHECK(picked("vm", "movi r1,2\nmovi tc,0x0", kOrange) == "movi r1,2\nmovi tc,0x1");
  CHECK(picked("hex", "A0 4000 4000 4000 417F", kOrange) == "A0 417F 4125 4000 417F");
  CHECK(picked("binary", "pen down 0 0 0", kOrange) == "pen down 15 10 0");
  CHECK(picked("binary", "pen down red", kOrange, "layout=v4") == "pen down yellow");
  CHECK(picked("binary", "F000", kOrange) == "F0AF");
  CHECK(picked("binary", "pen up", kOrange) == "no colour");
}

TEST_CASE("setting any colour gives the nearest, and changes no other") {
  std::mt19937 random(2);  // NOLINT(cert-msc*)
  const auto byte = [&random] { return static_cast<uint8_t>(random()); };
  size_t tried = 0;
  for (const Compiled& before : samples()) {
    const std::vector<EditableColor> colors = allColors(*before);
    for (size_t i = 0; i < colors.size(); ++i, ++tried) {
      const Color wanted{byte(), byte(), byte(), byte()};
      const Span span = colors[i].span;
      const Compiled after =
          compile(*before->language, withText(*before, span, colors[i].textFor(wanted)), before->options);
      CAPTURE(after->source.original(), i);
      REQUIRE(after->runnable());
      REQUIRE(colorsIn(*before, {span.begin, span.begin + 1}).size() == 1);
      REQUIRE(colorsIn(*before, {span.begin + 1, span.end}).empty());
      const std::vector<EditableColor> again = allColors(*after);
      REQUIRE(again.size() == colors.size());
      for (size_t k = 0; k < colors.size(); ++k) {
        REQUIRE(again[k].color == (k == i ? colors[i].nearest(wanted) : colors[k].color));
      }
    }
  }
  CHECK(tried > 60);
}

TEST_CASE("a jump's target is given only where the text tells it") {
  CHECK(jumpsOf("a: movi r7,a\ncmplt r1,r2\njt r7\nmovi r7,4\njnt r7\njmp r0") == "--0--0");
  CHECK(jumpsOf("movi r6,a\na: inc r1\njt r6\nmovi pc,end\nend:") == "--14");
  CHECK(jumpsOf("movi r7,b\npush r7\nmovi r7,f\njmp r7\nb: exit\nf: pop r7\njmp r7") == "---5---");
  CHECK(jumpsOf("movi r7,a\na: jt r7\nmovi r7,0\njmp r7") == "---0");
  CHECK(jumpsOf("movi r1,1\nadd pc,pc,r1\nexit\nmovi r7,99\njmp r7") == "-3---");
}

TEST_CASE("every jump that the examples take goes where its annotation says") {
  size_t known = 0;
  for (const ExampleFile& file : examples("vm")) {
    const Compiled compilation = anyProgram("vm", file.bytes);
    const auto machine = compilation->program->start();
    for (Sink sink; machine->running() && machine->steps() < 3000;) {
      machine->run(1, sink);
      const Span last = *machine->lastSpan();
      const std::vector<Annotation> notes = compilation->program->annotations({last.begin, last.end + 200});
      if (!notes[0].jump || !machine->running() || (notes.size() > 1 && machine->nextSpan() == notes[1].span)) continue;
      REQUIRE(machine->nextSpan() == notes[0].jump->span);
      ++known;
    }
  }
  CHECK(known > 100);
}

}  // namespace turtle::test
