#include "shell/ui/storage/record.hpp"

#include "core/source/text.hpp"

namespace turtle::ui {

std::string writeRecord(std::string_view heading, const Options& fields, std::string_view body) {
  std::string stored(heading);
  stored += '\n';
  for (const Option& field : fields.items()) stored += printable(field.key + ' ' + field.value) + '\n';
  stored += '\n';
  return stored.append(body);
}

std::optional<Record> readRecord(std::string_view heading, std::string_view stored) {
  if (takeUntil(stored, '\n') != heading) return std::nullopt;
  Record record;
  for (std::string_view line = takeUntil(stored, '\n'); !line.empty(); line = takeUntil(stored, '\n')) {
    const std::string_view key = takeUntil(line, ' ');
    record.fields.setExactly(key, trim(line));
  }
  record.body = stored;
  return record;
}

}  // namespace turtle::ui
