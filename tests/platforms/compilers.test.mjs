// Builds everything with the newest compilers, with warnings as errors. The `macos` suite does so with Clang 14.
import assert from "node:assert/strict";
import path from "node:path";
import test from "node:test";
import { root, workspace } from "../cli/harness.mjs";
import { fromConda, needsConda } from "./conda.mjs";
import { assertSameBytes } from "./same_bytes.mjs";

// These compilers bring their own C library, and do not look where Debian keeps SDL.
const multiarch = "x86_64-linux-gnu";
const systemSdl = `-idirafter /usr/include/${multiarch} -idirafter /usr/include`;
const linking = (prefix) => `-Wl,-rpath,${prefix}/lib -L${prefix}/lib -Wl,--allow-shlib-undefined`;

function checkCompiler(t, name, { c, cxx, flags = "", linkerFlags = "" }) {
  const { run } = workspace(t);
  const build = path.join(root, "build", name);
  const must = (program, ...args) => {
    const { status, out, err } = run(program, args, { cwd: root, timeout: 3_600_000 });
    assert.equal(status, 0, (out + err).slice(-4000));
    assert.doesNotMatch(out + err, /warning: /);
  };
  const settings = { LIBRARY_ARCHITECTURE: multiarch, C_COMPILER: c, CXX_COMPILER: cxx, CXX_FLAGS: flags, EXE_LINKER_FLAGS: linkerFlags, COMPILE_WARNING_AS_ERROR: "ON" };
  must("cmake", "--preset", "native", "-B", build, ...Object.entries(settings).map(([key, value]) => `-DCMAKE_${key}=${value}`));
  must("cmake", "--build", build, "--parallel", process.env.TURTLE_JOBS ?? "2");
  must("ctest", "--test-dir", build, "--output-on-failure", "--parallel", process.env.TURTLE_JOBS ?? "2");
  assertSameBytes(t, [path.join(build, "bin/turtle")]);
}

test("GCC 15 gives no warning, and the same bytes", needsConda, (t) => {
  const prefix = fromConda("gxx=15");
  checkCompiler(t, "gcc-15", { c: `${prefix}/bin/gcc`, cxx: `${prefix}/bin/g++`, flags: systemSdl, linkerFlags: linking(prefix) });
});

test("Clang 21 with libc++ gives no warning, and the same bytes", needsConda, (t) => {
  const prefix = fromConda("clangxx=21", "libcxx-devel=21");
  const flags = `-stdlib=libc++ ${systemSdl}`;
  checkCompiler(t, "clang-21", { c: `${prefix}/bin/clang`, cxx: `${prefix}/bin/clang++`, flags, linkerFlags: linking(prefix) });
});
