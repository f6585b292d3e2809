// Runs the desktop program on an X server of its own, and operates it with real keys and clicks.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { bin, expectExit, square, workspace } from "../cli/harness.mjs";

const timeoutMs = 1000 * Number(process.env.TURTLE_PATIENCE ?? 60);
/** A place below the text. */
export const editor = [300, 450];

/** Waits for `probe` to give something, and returns that. */
export async function until(what, probe) {
  for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; await sleep(100)) {
    const found = await probe();
    if (found) return found;
  }
  assert.fail(`gave up waiting for ${what}`);
}

const running = (child) => child.exitCode === null && child.signalCode === null;

/** `space` is a workspace, which becomes the home folder. */
export async function openDesktop(space) {
  const screen = ["-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten", "tcp", "-noreset"];
  const server = spawn("Xvfb", [...screen, "-fbdir", space.folder], { stdio: ["ignore", "pipe", "ignore"] });
  const programs = [];
  space.beforeRemoval.push(async () => {
    for (const child of [...programs, server]) {
      if (!running(child)) continue;
      child.kill();
      await once(child, "exit");
    }
  });
  const [display] = await once(server.stdout, "data");

  // Nothing of the real desktop: no session bus, no settings, no drafts.
  for (const name of Object.keys(space.env)) {
    if (/^(XDG_|WAYLAND_|DBUS_|GTK_|GDK_|SDL_|TURTLE_SCALE)/.test(name)) delete space.env[name];
  }
  Object.assign(space.env, {
    DISPLAY: `:${display.toString().trim()}`,
    HOME: space.folder,
    LC_ALL: "C.UTF-8",
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    GSETTINGS_BACKEND: "memory",
    NO_AT_BRIDGE: "1",
    SDL_VIDEODRIVER: "x11",
  });

  const xdotool = (...args) => expectExit(space.run("xdotool", args.map(String)), 0).out.trim();
  const findWindow = (...query) => space.run("xdotool", ["search", "--onlyvisible", ...query]).out.split("\n")[0];
  // There is no window manager to hand out the focus.
  const focus = (id) => xdotool("windowfocus", "--sync", id);

  const clipboard = () => space.run("timeout", ["5", "xclip", "-selection", "clipboard", "-out"]).out;
  const dialog = () => findWindow("--name", "^(Save a file|Open a program)");

  async function start(args = [], { program = path.join(bin, "turtle-playground"), env = {}, playing = false } = {}) {
    const child = spawn(program, args, { cwd: space.folder, env: { ...space.env, ...env }, stdio: "ignore" });
    programs.push(child);
    const threads = `/proc/${child.pid}/task`;

    // How often the main thread has been woken, and the processor time of all threads.
    const activity = () => {
      const wakes = fs.readFileSync(`${threads}/${child.pid}/status`, "utf8").match(/ctxt_switches:\s+\d+/g);
      const fields = fs.readFileSync(`/proc/${child.pid}/stat`, "utf8").split(") ")[1].split(" ");
      return `${fields[0]} ${wakes} ${fields[11]} ${fields[12]}`;
    };
    const untilIdle = (quietMs = 400) =>
      until("the program to sleep", async () => {
        const before = activity();
        await sleep(quietMs);
        return before.startsWith("S") && activity() === before;
      });

    // SDL may replace its first window while it chooses a renderer, so the window is looked up each time.
    const id = () => findWindow("--pid", String(child.pid));
    const title = () => space.run("xdotool", ["getwindowname", id()]).out.trim();
    await until("the window", () => (assert.ok(running(child), "the program ended"), id() && title() !== ""));
    if (!playing) await untilIdle();
    focus(id());

    return {
      child,
      id,
      untilIdle,
      running: () => running(child),
      untilTitle: (pattern) => until(`the title ${pattern}`, () => pattern.test(title())),
      untilExit: () => until("the program to end", () => !running(child)).then(() => child.exitCode),
      keys: (...chords) => xdotool("key", "--delay", 40, ...chords),
      type: (text) => xdotool("type", "--delay", 20, "--", text.replaceAll("\n", "\r")),
      click: (x, y, button = 1) => xdotool("mousemove", "--window", id(), x, y, "sleep", 0.1, "click", button),
      /** As when the user comes back from another window. */
      refocus: () => xdotool("search", "--maxdepth", 0, "--name", "", "windowfocus", "sleep", 0.5, "windowfocus", id()),

      /** Waits until the editor holds `text`, and leaves it selected. */
      untilText(text) {
        this.click(...editor);
        return until(JSON.stringify(text), () => (this.keys("ctrl+a", "ctrl+c"), clipboard() === text));
      },

      /** Takes the name that the file dialog suggests. */
      async acceptDialog() {
        focus(await until("the file dialog", dialog));
        await until("the file dialog to close", () => !dialog() || void xdotool("sleep", 0.5, "key", "Return", "sleep", 1));
        focus(id());
      },

      /** Enters `name` in the file dialog, once that is open. */
      async chooseFile(name) {
        focus(await until("the file dialog", dialog));
        // GTK takes keys only some time after its window appears, and its completion can leave text after the caret.
        // So that is erased, and the name is read back.
        await until("the name in the file dialog", async () => {
          await sleep(700);
          xdotool("key", "ctrl+l", "ctrl+a");
          xdotool("type", "--delay", 20, space.at(name));
          xdotool("sleep", 0.3, "key", "shift+End", "Delete", "ctrl+a", "ctrl+c", "sleep", 0.1);
          return clipboard() === space.at(name);
        });
        await until("the file dialog to close", () => !dialog() || void xdotool("key", "Return", "sleep", 1));
        // The program may be ending by now.
        space.run("xdotool", ["windowfocus", id()]);
      },
    };
  }

  const state = space.at(".local/state/turtle-playground");
  return {
    start,
    /** Whether any stored file holds `text`. */
    stored: (text) =>
      fs.existsSync(state) &&
      fs.readdirSync(state).some((name) => !name.startsWith(".") && space.run("cat", [`${state}/${name}`]).out.includes(text)),
    /** The green of a pixel, from the server's frame buffer in XWD format. */
    brightnessAt(x, y) {
      const dump = space.read("Xvfb_screen0");
      const [headerBytes, rowBytes, colors] = [0, 48, 76].map((offset) => dump.readUInt32BE(offset));
      return dump[headerBytes + colors * 12 + y * rowBytes + x * 4 + 1];
    },
    clipboard,
    clipboardPicture: () => space.run("timeout", ["5", "xclip", "-selection", "clipboard", "-target", "image/png", "-out"]).bytes,
    async setClipboard(text) {
      const owner = spawn("xclip", ["-selection", "clipboard", "-quiet"], { env: space.env, stdio: ["pipe", "ignore", "ignore"] });
      programs.push(owner);
      owner.stdin.end(text);
      await until("the clipboard", () => this.clipboard() === text);
    },
  };
}

/** A workspace with `files`, and a desktop. */
export async function setUp(t, files = { "a.turtle": square }) {
  const space = workspace(t, files);
  const desktop = await openDesktop(space);
  const saved = async (window, chord, name) => {
    window.keys(chord);
    await window.chooseFile(name);
    await until(name, () => space.names().includes(name));
    await window.untilIdle();
    return space.read(name);
  };
  const rendered = (...args) => expectExit(space.turtle("render", "-o", "-", ...args), 0).bytes;
  return { ...space, desktop, saved, rendered };
}

/** Puts a stand-in for a program of the desktop first on the path, or with `alone` as the only one. */
export function standIn(at, name, script, { alone = false } = {}) {
  fs.mkdirSync(at("path"), { recursive: true });
  fs.writeFileSync(at(`path/${name}`), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { PATH: alone ? at("path") : `${at("path")}:${process.env.PATH}` };
}
