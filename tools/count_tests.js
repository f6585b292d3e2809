// Prints how many tests each suite ran, from the reports that tools/test leaves. Fails if one failed or ran nothing.
//
//   node tools/count_tests.js FOLDER SUITE...
import fs from "node:fs";
import path from "node:path";

/** @typedef {{passed: number, failed: number, skipped: number}} Count */

/**
 * @param {string} text
 * @param {RegExp} pattern Its first group is a number.
 */
const sum = (text, pattern) => [...text.matchAll(pattern)].reduce((total, match) => total + Number(match[1]), 0);

/**
 * CTest sees one test in each Catch2 program, so the test cases are counted from what the programs printed.
 * @param {string} report
 * @returns {Count}
 */
function countCatch2(report) {
  const programs = report.split("<testcase ").slice(1);
  const crashed = programs.filter((text) => !/status="run"|^test cases:.* failed/m.test(text)).length;
  return {
    passed: sum(report, /^All tests passed \(.* in (\d+) test/gm) + sum(report, /^test cases:.*?(\d+) passed/gm),
    failed: sum(report, /^test cases:.*?(\d+) failed/gm) + crashed,
    skipped: sum(report, /^test cases:.*?(\d+) skipped/gm),
  };
}

/**
 * @param {string} report
 * @returns {Count}
 */
function countTap(report) {
  return {
    passed: sum(report, /^# pass (\d+)/gm),
    failed: sum(report, /^# (?:fail|cancelled) (\d+)/gm),
    skipped: sum(report, /^# skipped (\d+)/gm),
  };
}

/** @param {Count} count */
const describe = ({ passed, failed, skipped }) =>
  `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ""}`;

const [folder, ...suites] = process.argv.slice(2);
const total = { passed: 0, failed: 0, skipped: 0 };
for (const suite of suites) {
  const read = (/** @type {string} */ extension) => {
    const file = path.join(folder, suite + extension);
    return fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
  };
  const junit = read(".xml");
  const count = junit ? countCatch2(junit) : countTap(read(".tap"));
  if (count.passed + count.failed === 0) count.failed = 1;
  console.log(`  ${suite.padEnd(10)} ${describe(count)}`);
  total.passed += count.passed;
  total.failed += count.failed;
  total.skipped += count.skipped;
}
console.log(describe(total));
process.exitCode = total.failed === 0 ? 0 : 1;
