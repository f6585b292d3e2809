// These tests cover opening and saving files, and programs that never end.
import assert from "node:assert/strict";
import test from "node:test";

import { useSite } from "./harness.mjs";
import { EMPTY, ENDLESS, PROGRAMS } from "./programs.mjs";

const site = useSite({ webgl: false });

/** Drops a file of `size` spaces, or of `text`, and tells whether the page read it. */
function drop(app, file) {
  return app.frame.evaluate(({ name, text, size }) => {
    const dropped = new File([text ?? new Uint8Array(size).fill(32)], name);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(dropped);
    let read = false;
    const { arrayBuffer } = Blob.prototype;
    Blob.prototype.arrayBuffer = function () {
      read = true;
      return arrayBuffer.call(this);
    };
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    return read;
  }, file);
}

test("a picked .bin file selects its language, and is saved as the same bytes", async (t) => {
  const app = await site.open(t, { link: EMPTY });
  const bytes = Buffer.from("0000280afffe8005", "hex");
  await app.openFile("lab.bin", bytes);
  await app.stateWhere(({ format }) => format === "binary");
  assert.deepEqual(await app.download(() => app.click("save")), { name: "lab.bin", bytes });
});

test("a UTF-16 file named .txt is read, and its language found", async (t) => {
  const app = await site.open(t, { link: EMPTY });
  await app.openFile("anything.txt", Buffer.from(`\ufeff${PROGRAMS.vm.replaceAll("\n", "\r\n")}`, "utf16le"));
  assert.equal((await app.stateWhere(({ format }) => format === "vm")).code, PROGRAMS.vm);
});

test("a dropped file is opened, and one over the limit is refused unread", async (t) => {
  const app = await site.open(t, { link: EMPTY });
  assert.equal(await drop(app, { name: "a.json", text: PROGRAMS.ludus }), true);
  await app.stateWhere(({ format }) => format === "ludus");

  assert.equal(await drop(app, { name: "huge.turtle", size: (16 << 20) + 1 }), false);
  await app.says(/huge\.turtle was not opened: it is larger than 16 MiB/);
  assert.equal(await app.code(), PROGRAMS.ludus);
});

test("markup and format strings in a file's name and text stay text", async (t) => {
  const app = await site.open(t, { link: EMPTY });
  const hostile = '"><img src=x onerror=alert(1)>%s%n##';
  await app.openFile(`${hostile}.turtle`, `<script>alert(1)</script> %s%n\n`);
  await app.says(/<script>/);
  assert.ok((await app.page.title()).includes(hostile));

  await app.click("share");
  const snippet = await app.control("share-snippet").inputValue();
  const parsed = await app.page.evaluate((html) => {
    const { body } = new DOMParser().parseFromString(html, "text/html");
    return { tags: [...body.querySelectorAll("*")].map((node) => node.tagName), title: body.firstChild.title };
  }, snippet);
  assert.deepEqual(parsed.tags, ["IFRAME"]);
  assert.ok(parsed.title.includes(hostile));
  assert.equal(await app.page.locator("#stage img, #stage script, #announcer *").count(), 0);
});

test("an endless program ends at the step limit, and can be edited while it runs", async (t) => {
  const app = await site.open(t, { link: ENDLESS });
  const { steps, diagnostics } = await app.state();
  assert.equal(steps, 20_000_000);
  assert.deepEqual(
    diagnostics.map(({ severity }) => severity),
    ["error"],
  );

  await app.frame.getByRole("button", { name: "Keep going" }).click();
  await app.enter("exit");
  assert.equal((await app.state()).steps, 1);
});

test("runaways end in a picture or a clear error, and the page goes on", async (t) => {
  const app = await site.open(t, { link: EMPTY });
  const errorOf = async (format, code) => {
    const { diagnostics } = await app.call("load", { format, code });
    assert.ok(diagnostics.length <= 101);
    return diagnostics.find(({ severity }) => severity === "error")?.message ?? "";
  };
  assert.match(await errorOf("script", "block a\n  call a\ncall a"), /1,000/);
  assert.match(await errorOf("ludus", "[".repeat(1_000_000)), /1,000/);
  assert.match(await errorOf("script", "oops\n".repeat(500_000)), /oops/);
  assert.equal(await errorOf("script", "setthickness 1e12\nforward 1e12\narc 1e15 50"), "");

  const huge = await app.send({ call: "load", format: "script", code: "", options: { size: "99999x99999" } });
  assert.match(huge.error, /16,384/);
  assert.equal((await app.call("load", { format: "script", code: "forward 1" })).steps, 1);
});
