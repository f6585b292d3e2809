// judged() runs a whole comparison, and gives its findings as one text.
#pragma once

#include "core/compare/compare.hpp"
#include "tests/unit/support/pictures.hpp"

namespace turtle::test {

struct Judged {
  Verdict verdict;
  std::string text;  // the findings, a line each, or the failure
};

inline Judged judged(const std::shared_ptr<const Compilation>& program, std::string theirs) {
  const auto job = startComparison(program, std::move(theirs));
  finishInSlices(*job);
  if (!job->verdict()) return {{}, "failure: " + job->verdict().error()};
  Judged result{*job->verdict(), {}};
  for (const std::string& finding : result.verdict.findings) result.text += finding + '\n';
  return result;
}

}  // namespace turtle::test
