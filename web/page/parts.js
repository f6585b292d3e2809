// The parts are the three objects that most of the page's modules need. main.js makes them.

/**
 * @typedef {object} Parts
 * @property {import("../bridge/engine.js").Engine} engine
 * @property {import("./loop.js").Loop} loop
 * @property {import("./mirror.js").Mirror} mirror
 */
