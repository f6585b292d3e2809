// This is the part of text.hpp that reads and writes numbers.
#include <fast_float/fast_float.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdio>

#include "core/source/text.hpp"

namespace turtle {
namespace {

// The length of the number, finite or not, that `text` starts with; 0 if there is none.
size_t readLeadingNumber(std::string_view text, double& value) {
  const size_t sign = text.starts_with('+') || text.starts_with('-') ? 1 : 0;
  if (sign == text.size() || !(isDigit(text[sign]) || text[sign] == '.')) return 0;
  const char* begin = text.data() + sign;
  const char* end = fast_float::from_chars(begin, text.data() + text.size(), value).ptr;
  if (text[0] == '-') value = -value;
  return end == begin ? 0 : static_cast<size_t>(end - text.data());
}

// For values whose digits do not fit an integer: the shortest form that reads back the same.
std::string formatWithAllDigits(double value) {
  std::string text;
  for (int digits = 15; digits <= 17 && parseNumber(text) != value; ++digits) {
    char buffer[32];
    text.assign(buffer, static_cast<size_t>(std::snprintf(buffer, sizeof buffer, "%.*g", digits, value)));
    std::replace(text.begin(), text.end(), ',', '.');  // a program that embeds us may have set a locale
  }
  return text;
}

}  // namespace

std::optional<double> parseNumber(std::string_view text) {
  double value = 0;
  if (text.empty() || readLeadingNumber(text, value) != text.size() || !std::isfinite(value)) return std::nullopt;
  return value;
}

std::optional<int64_t> parseInteger(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  const bool hex = text.starts_with("0x") || text.starts_with("0X");
  if (hex) text.remove_prefix(2);
  uint64_t magnitude = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), magnitude, hex ? 16 : 10);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  if (magnitude > uint64_t{INT64_MAX} + (negative ? 1 : 0)) return std::nullopt;
  return static_cast<int64_t>(negative ? 0 - magnitude : magnitude);
}

std::string whyNotANumber(std::string_view word) {
  double value = 0;
  const size_t length = readLeadingNumber(word, value);
  const std::string_view number = word.substr(0, length);
  const std::string_view rest = word.substr(length);
  if (length > 0 && rest.empty()) return concat({quote(word), " is too large a number"});

  const size_t comma = word.find(',');
  if (comma != std::string_view::npos && comma + 1 < word.size()) {
    std::string pointed(word);
    pointed[comma] = '.';
    if (parseNumber(pointed)) {
      const bool maybeThousands = word.size() - comma == 4 && value != 0;
      return concat({quote(word), " has a decimal comma; write it with a point: ", quote(pointed),
                     maybeThousands ? " (thousands take no separator)" : ""});
    }
  }
  if (length == 0) return concat({quote(word), " is not a number"});
  if (rest[0] == ',') {
    return concat(
        {quote(word), " is not a number: put spaces between numbers, not commas, and a point before decimals"});
  }
  if (rest.size() > 1 && std::string_view("+-*/").find(rest[0]) != std::string_view::npos) {
    return concat({quote(word), " is not a number: there is no arithmetic here, so write the result"});
  }
  return concat({quote(word), " is not a number: remove the ", quote(rest), " after ", quote(number)});
}

std::string formatNumber(double value, int decimals) {
  if (!std::isfinite(value)) return std::isnan(value) ? "nan" : value < 0 ? "-inf" : "inf";
  const double magnitude = std::fabs(value);
  constexpr int kExactDigits = 15;
  if (magnitude >= 1e15 || decimals > kExactDigits) return value == 0 ? "0" : formatWithAllDigits(value);

  uint64_t unit = 1;
  for (int i = 0; i < decimals; ++i) unit *= 10;
  auto whole = static_cast<uint64_t>(magnitude);
  auto fraction =
      static_cast<uint64_t>(std::round((magnitude - static_cast<double>(whole)) * static_cast<double>(unit)));
  if (fraction == unit) {
    ++whole;
    fraction = 0;
  }

  char buffer[40];
  char* end = buffer;
  if (value < 0 && (whole != 0 || fraction != 0)) *end++ = '-';
  end = std::to_chars(end, buffer + 20, whole).ptr;
  if (fraction != 0) {
    char* point = end;
    end = std::to_chars(point, buffer + sizeof buffer, unit + fraction).ptr;  // the leading 1 keeps the zeros
    *point = '.';
    while (end[-1] == '0') --end;
  }
  return {buffer, end};
}

std::string formatCount(uint64_t count) {
  std::string text = std::to_string(count);
  for (size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, 1, ',');
  return text;
}

}  // namespace turtle
