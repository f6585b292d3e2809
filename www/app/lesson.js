// Tells the learner, on the lesson's own page, whether the exercise is solved.
const verdict = /** @type {HTMLElement} */ (document.getElementById("verdict"));
const unsolved = [...verdict.childNodes];

document.getElementById("triangle")?.addEventListener("goal", (event) => {
  const { goalMet } = /** @type {CustomEvent} */ (event).detail;
  verdict.classList.toggle("solved", goalMet);
  verdict.replaceChildren(...(goalMet ? ["That is the triangle: three turns of 120 degrees make 360."] : unsolved));
});
