// This helper moves fingers through Chromium's own touch emulation.

const MOVES = 5;

/** Puts a finger on each of `starts` and moves it by the matching `shifts`. */
export async function swipe(page, starts, shifts) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  const at = (share) =>
    starts.map(({ x, y }, id) => ({ id, x: x + shifts[id].x * share, y: y + shifts[id].y * share }));
  await touch("touchStart", at(0));
  for (let move = 1; move <= MOVES; move++) await touch("touchMove", at(move / MOVES));
  await touch("touchEnd", []);
  await session.detach();
}

/** Rests a finger on a point until `wait` is over. */
export async function hold(page, point, wait) {
  const session = await page.context().newCDPSession(page);
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [point] });
  await wait();
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await session.detach();
}
