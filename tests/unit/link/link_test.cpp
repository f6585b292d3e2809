// These tests cover reading and writing links, and their snippets.
#include "core/link/link.hpp"

#include <catch2/catch_test_macros.hpp>
#include <limits>
#include <random>

#include "core/link/encoding.hpp"
#include "core/playback/job.hpp"
#include "core/source/source.hpp"

namespace turtle {
namespace {

Link parsed(std::string_view address) {
  const Result<Link> link = parseLink(address);
  INFO(address << ": " << link.error());
  REQUIRE(link);
  return *link;
}

void checkRefused(std::string_view address, std::string_view words) {
  const Result<Link> link = parseLink(address);
  INFO(address.substr(0, 200) << ": " << link.error());
  CHECK(!link);
  CHECK(link.error().find(words) != std::string::npos);
}

std::string star() {
  std::string text = "repeat 36\n";
  for (int count = 0; count < 10; ++count) text += "  forward 100\n  right 170\n";
  return text;
}

// Links like these are in lessons. None of them may ever change its meaning.
TEST_CASE("links of format version 1 keep their meaning") {
  CHECK(parsed("index.html#format=script&code=forward%20100") == Link{.language = "script", .code = "forward 100"});
  CHECK(parsed("index.html?format=script&code=forward+100") == Link{.language = "script", .code = "forward 100"});
  // Packed by zlib.
  CHECK(parsed("#z=K0otSE0sUTA241JQSMsvKk8sSlEwNDAA8ooy0zNKFAzNDUaQDAA").code == star());
  CHECK(parsed("#v=1&format=script&len=270&crc=f055a0a5&z=K0otSE0sUTA241JQSMsvKk8sSlEwNDAA8ooy0zNKFAzNDUaQDAA").code ==
        star());
  CHECK(parsed("#goalz=K0otSE0sUTA241JQSMsvKk8sSlEwNDAA8ooy0zNKFAzNDUaQDAA").goal == star());
  CHECK(parsed("#example=script/star").example == "script/star");
  CHECK(parsed("#src=https%3A%2F%2Fexample.org%2Fa.psm").src == "https://example.org/a.psm");

  Link all{.language = "binary",
           .code = "move 1",
           .goal = "move 2",
           .step = 7,
           .speed = 2.5,
           .autoplay = false,
           .ui = UiMode::Player,
           .readonly = true,
           .theme = ThemeChoice::Dark};
  all.options.set("layout", "v2");
  const std::string address =
      "https://example.org/t/#format=binary&len=12&set.layout=v2&step=7&speed=2.5&autoplay=0&ui=player&readonly=1"
      "&theme=dark&code=move%201&goal=move%202";
  CHECK(parsed(address) == all);
  CHECK(formatLink("https://example.org/t/#old", all) == address);
  CHECK(parsed("#step=end&speed=instant&autoplay&ui=canvas&theme=light") ==
        Link{.step = kLastStep,
             .speed = std::numeric_limits<double>::infinity(),
             .autoplay = true,
             .ui = UiMode::Canvas,
             .theme = ThemeChoice::Light});
}

TEST_CASE("the fragment wins over the query, and unknown keys are ignored") {
  CHECK(parsed("?code=a&step=1&ui=player#example=b&step=2") == Link{.example = "b", .step = 2, .ui = UiMode::Player});
  CHECK(parsed("?utm_source=100%&v=20240101#heading") == Link{});
  CHECK(parsed("#code=a?step=3").code == "a?step=3");
  CHECK(parsed("#format=VM&amp;code=exit") == Link{.language = "vm", .code = "exit"});
  CHECK(parsed("") == Link{});
}

TEST_CASE("a plus means what its writer meant") {
  CHECK(parsed("?code=forward%201e+2").code == "forward 1e 2");
  CHECK(parsed("#code=forward+1e%2B2").code == "forward 1e+2");
  CHECK(parsed("#code=forward%201e+2").code == "forward 1e+2");
  CHECK(parsed("#src=c++/a.psm").src == "c++/a.psm");
  CHECK(parsed("?z=+/8fAA==").code == "\xFF\xFF");
}

TEST_CASE("a bad value is named") {
  checkRefused("#step=-1", "'step' must be a whole number from 0, or end, not '-1'");
  checkRefused("#speed=0", "'speed'");
  checkRefused("#speed=nan", "'nan'");
  checkRefused("#ui=tiny", "full, player or canvas, not 'tiny'");
  checkRefused("#theme=blue", "'blue'");
  checkRefused("#readonly=2", "1 or 0");
  checkRefused("#format=logo", "'logo'");
  checkRefused("#code=100%sure", "'%su'");
  checkRefused("#z=ab!cd", "'!cd'");
  checkRefused("#ui=hologram&v=2", "newer playground");
  checkRefused("?v=2&code=a", "newer playground");
}

TEST_CASE("src takes only http, https and relative addresses") {
  for (const char* good : {"a.psm", "../a/b:c.psm", "/a?b=c:d", "//example.org/@a", "HTTP://example.org/a"}) {
    CHECK(parsed("#src=" + percentEncode(good)).src == good);
  }
  for (const char* bad : {"javascript:alert(1)", " JavaScript:1", "java\tscript:1", "\1data:,a", "data:,a", "blob:a",
                          "file:///a", "ftp://example.org/a", ""}) {
    checkRefused("#src=" + percentEncode(bad), "http, https or relative");
  }
  checkRefused("#src=https://name:word@example.org/a", "password");
  checkRefused("#src=//name@example.org/a", "password");
}

TEST_CASE("a link of ours that is cut anywhere after its len says so") {
  for (const Link& link :
       {Link{.language = "script", .code = "forward 100\nright 90.", .step = 12, .ui = UiMode::Player},
        Link{.language = "script", .code = star(), .goal = "forward 10"},
        Link{.language = "script", .code = "forward 10", .goal = star()}}) {
    const std::string address = formatLink("", link);
    for (size_t length = address.find("len") + 3; length < address.size(); ++length) {
      checkRefused(address.substr(0, length), "cut off");
    }
  }
  CHECK(parsed("#len=11&code=forward%201000").code == "forward 1000");
}

TEST_CASE("no changed character turns a packed program into another") {
  const std::string address = formatLink("", {.code = star()});
  REQUIRE(address.find("&z=") != std::string::npos);
  for (size_t at = address.find("&z=") + 3; at < address.size(); ++at) {
    for (const char wrong : {'A', 'm', '7', '_'}) {
      std::string damaged = address;
      damaged[at] = wrong;
      const Result<Link> link = parseLink(damaged);
      CHECK((!link || link->code == star()));
    }
  }
}

TEST_CASE("unpacking stops at the source limit") {
  // One block of fixed codes: a zero, then "258 more of it" as often as wanted, then the end of the block.
  const auto zeros = [](size_t count) {
    std::string bits =
        "110"
        "00110000";
    for (size_t made = 1; made < count;) {
      const bool many = count - made >= 258;
      bits += many ? "1100010100000" : "00110000";
      made += many ? 258 : 1;
    }
    bits += "0000000";
    bits.resize((bits.size() + 23) / 24 * 24, '0');
    std::string address = "#z=";
    for (size_t at = 0; at < bits.size(); at += 6) {
      size_t digit = 0;
      for (size_t bit = at; bit < at + 6; ++bit) digit = digit * 2 + (bits[bit ^ 7] == '1' ? 1 : 0);
      address += "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"[digit];
    }
    return address;
  };
  CHECK(parseLink(zeros(kMaxSourceBytes))->code->size() == kMaxSourceBytes);
  checkRefused(zeros(kMaxSourceBytes + 1), "16 MiB");
  checkRefused(zeros(kMaxSourceBytes * 4), "16 MiB");
}

TEST_CASE("any link comes back from its address") {
  std::mt19937 random(1);
  const auto text = [&](uint32_t longest) {
    const uint32_t alphabet = random() % 2 == 0 ? 256 : 12;
    std::string bytes(random() % longest, ' ');
    for (char& byte : bytes) byte = static_cast<char>(' ' + random() % alphabet);
    return bytes;
  };
  for (int round = 0; round < 300; ++round) {
    Link link{.language = random() % 2 == 0 ? "script" : "", .code = text(round % 2 == 0 ? 30 : 2000)};
    if (random() % 2 == 0) link.goal = text(400);
    if (random() % 2 == 0) link.step = random();
    if (random() % 2 == 0) link.speed = static_cast<double>(1 + random() % 4000) / 4;
    if (random() % 2 == 0) link.autoplay = random() % 2 == 0;
    if (random() % 2 == 0) link.options.set("size", "a&b=c+d %");
    link.ui = static_cast<UiMode>(random() % 3);
    link.theme = static_cast<ThemeChoice>(random() % 3);
    link.readonly = random() % 2 == 0;
    link.keep = random() % 2 == 0;
    link.share = random() % 2 == 0;
    link.id = random() % 2 == 0 ? "A & b+c" : "";
    if (random() % 2 == 0) link.fontSize = static_cast<int>(10 + random() % 20);
    const std::string address = formatLink("index.html", link);
    CHECK(address.find_first_of(" \"'<>()*\n") == std::string::npos);
    CHECK(parsed(address) == link);
  }
}

TEST_CASE("the snippet keeps text as text") {
  const std::string snippet = embedSnippet("a#b=1&c=\"2", "\"><script>");
  CHECK(snippet.starts_with(R"(<iframe src="a#b=1&amp;c=&quot;2" title="&quot;&gt;&lt;script&gt;")"));
  for (const char* part : {"loading=\"lazy\"", "clipboard-write", "allow-downloads", "</iframe>"}) {
    CHECK(snippet.find(part) != std::string::npos);
  }
}

TEST_CASE("set-KEY is set.KEY, and a font size is kept within what can be read") {
  CHECK(parsed("#set-size=3x2") == parsed("#set.size=3x2"));
  CHECK(parsed("#font-size=18px").fontSize == 18);
  CHECK(parsed("#font-size=1e9").fontSize == kMaxCodeFontSize);
  checkRefused("#font-size=big", "a number of pixels");
}

TEST_CASE("a fence holds any program, its keys and its goal") {
  Link link{.language = "vm", .code = "exit", .ui = UiMode::Player};
  CHECK(fenceSnippet(link, "") == "```turtle-vm\nexit\n```\n");
  link.code = "#turtle\n; ````\n";
  CHECK(fenceSnippet(link, "") == "`````turtle-vm\n#turtle\n#turtle\n; ````\n`````\n");
  link.code = "";
  link.goal = "fwd r1";
  link.options.set("size", "3x2");
  CHECK(fenceSnippet(link, R"(A "b" \)") ==
        "```turtle-vm\n#turtle title=\"A \\\"b\\\" \\\\\" set.size=3x2\n```\n\n```turtle-goal\nfwd r1\n```\n");
}

}  // namespace
}  // namespace turtle
