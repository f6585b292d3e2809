// Runs the command line for 64-bit ARM, with its NEON instructions, under qemu.
import path from "node:path";
import test from "node:test";
import { root } from "../cli/harness.mjs";
import { assertSameBytes } from "./same_bytes.mjs";

test("every example gives the same bytes on ARM", (t) => {
  assertSameBytes(t, ["qemu-aarch64", path.join(root, "build/arm/bin/turtle")]);
});
