// These tests check that each kind of mistake at the bridge between C++ and JavaScript is a compile error.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { siteFolder } from "../browser/harness.mjs";
import { root } from "./support.mjs";

const build = path.dirname(siteFolder);

/** `cases` are pairs of lines, a right one and a wrong one. Exactly the wrong ones must be in the compiler's errors. */
function checkCases(t, { name, head, cases, compile }) {
  const folder = fs.mkdtempSync(path.join(build, "bridge-test-"));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  const lines = [...head, ...cases.flat()];
  fs.writeFileSync(path.join(folder, name), lines.join("\n"));
  const [program, ...args] = compile(path.join(folder, name));
  const { stdout, stderr } = spawnSync(program, args, { cwd: root, encoding: "utf8" });
  const errors = (stdout + stderr).matchAll(/cases\.\w+[:(](\d+)\S* error/g);
  const refused = new Set(Array.from(errors, ([, line]) => lines[line - 1]));
  assert.deepEqual(refused, new Set(cases.map(([, wrong]) => wrong)));
}

test("TypeScript refuses JavaScript that breaks the contract", (t) =>
  checkCases(t, {
    name: "cases.js",
    head: [
      `import { Engine } from "${root}web/bridge/engine.js";`,
      "const e = new Engine();",
      'const serve = (/** @type {Partial<Engine["imports"]>} */ some) => some;',
    ],
    cases: [
      ['e.call("seek", 0);', 'e.call("seak", 0);'],
      ['e.call("resize", 1, 1, 1);', 'e.call("resize", 1, 1);'],
      ['e.call("stepBy", 1);', 'e.call("stepBy", "1");'],
      ['e.call("copy", true).trim();', 'e.call("settled").trim();'],
      ['e.call("report").title;', 'e.call("report").titel;'],
      ['e.call("pressButton", "left", true);', 'e.call("pressButton", 0, true);'],
      ['e.call("tapKey", "LeftArrow");', 'e.call("tapKey", "ArrowLeft");'],
      ["serve({ unixTime: () => 1 });", 'serve({ unixTime: () => "1" });'],
      ["serve({ erase: (key) => key.trim() });", "serve({ erase: (key) => key.toFixed() });"],
      ["serve({ keys: () => [] });", "serve({ keyz: () => [] });"],
      ["e.imports = { ...e.imports, pickFile() {} };", "e.imports = { pickFile() {} };"],
    ],
    compile(file) {
      const project = path.join(path.dirname(file), "tsconfig.json");
      fs.writeFileSync(project, JSON.stringify({ extends: path.join(root, "tsconfig.json"), include: [file] }));
      return [process.execPath, "node_modules/typescript/bin/tsc", "--project", project];
    },
  }));

test("the compiler refuses C++ that breaks the contract", (t) =>
  checkCases(t, {
    name: "cases.cpp",
    head: ['#include "web/wasm/contract.hpp"', "using namespace turtle::web;"],
    cases: [
      ["void exports::draw() {}", "void exports::drawn() {}"],
      ["void exports::resize(int, int, float) {}", "void exports::resize(int, int) {}"],
      ["void exports::seek(double) {}", "void exports::seek(bool) {}"],
      ["js::Flag exports::settled() { return true; }", "js::Number exports::goalMet() { return 1; }"],
      ["js::Number exports::maxSourceBytes() { return 1; }", "js::Flag exports::saveDrafts() { return 1; }"],
      ["js::Point a{.x = 1, .y = 2};", "js::Point b{.x = 1, .z = 2};"],
      ['js::Option c{.key = "", .value = ""};', 'js::Option d{.key = ""};'],
      ["js::Name<js::Role> e = js::Role::Tab;", "js::Name<js::Role> f = js::EventName::Goal;"],
      ["js::Name<js::Role> g = js::Role::Text;", "js::Name<js::Role> h = 2;"],
      ["void i() { imports::pickFile(); }", "void j() { imports::pickFiles(); }"],
      ['void k() { imports::write("a", "b"); }', 'void l() { imports::write("a"); }'],
      ['void m() { imports::copyText("a", 1); }', 'void n() { imports::copyText("a", true); }'],
      ["double o = imports::unixTime();", "double p = imports::pageAddress();"],
    ],
    compile: (file) => ["em++", "-std=c++20", "-fsyntax-only", "-sUSE_SDL=0", "-I.", `-I${build}/generated`, file],
  }));
