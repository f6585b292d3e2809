// This script shows which exercises of the course are solved. Each playground stores its own work.

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {Element | null} playground */
const isSolved = (playground) => /** @type {{ solved?: boolean } | null} */ (playground)?.solved === true;

/**
 * Puts a hidden tick at the end of a heading or a link.
 * @param {Element | null} parent
 */
function addTick(parent) {
  const tick = Object.assign(document.createElement("span"), { className: "tick", hidden: true });
  tick.setAttribute("role", "img");
  tick.setAttribute("aria-label", "solved");
  parent?.append(tick);
  return tick;
}

const exercises = [...document.querySelectorAll(".exercise turtle-playground")].map((playground) => {
  const heading = `to-${playground.id}`;
  return { playground, ticks: [byId(heading), document.querySelector(`a[href="#${heading}"]`)].map(addTick) };
});
const unsolvedVerdict = [...byId("verdict").childNodes];

function showProgress() {
  for (const { playground, ticks } of exercises) {
    for (const tick of ticks) tick.hidden = !isSolved(playground);
  }

  const solved = exercises.filter(({ playground }) => isSolved(playground)).length;
  const finished = solved === exercises.length;
  const count = finished ? `All ${solved} solved!` : `${solved} of ${exercises.length} solved`;
  // A screen reader speaks every write to the count, even of the same words.
  if (byId("count").textContent !== count) byId("count").textContent = count;
  Object.assign(byId("bar"), { max: exercises.length, value: solved });
  byId("finished").hidden = !finished;

  const triangle = isSolved(byId("triangle"));
  byId("verdict").classList.toggle("solved", triangle);
  byId("verdict").replaceChildren(
    ...(triangle ? ["That is the triangle: three turns of 120 degrees make 360."] : unsolvedVerdict),
  );
}

showProgress();
byId("progress").hidden = false;
document.addEventListener("score", showProgress);
