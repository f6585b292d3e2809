// This script fills embed-test.html with more playgrounds than a browser allows to run, and counts those that start.
const COUNT = 24;

for (let sides = 3; sides < 3 + COUNT; sides++) {
  const heading = document.createElement("h2");
  const playground = document.createElement("turtle-playground");
  heading.textContent = playground.title = `${sides} sides`;
  const attributes = { format: "script", step: "end", height: "360", "set.size": "fit" };
  for (const [name, value] of Object.entries(attributes)) playground.setAttribute(name, value);
  playground.textContent = `
    setthickness 4
    setcolorhex 5eead4
    repeat ${sides}
      forward ${Math.round(720 / sides)}
      right ${Number((360 / sides).toFixed(3))}`;
  document.querySelector("main")?.append(heading, playground);
}

let started = 0;
document.addEventListener("ready", () => {
  document.querySelector("output")?.replaceChildren(`${++started} of ${COUNT} have started`);
});
