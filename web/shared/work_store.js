// This module stores work on the learner's device, and finds it again after the teacher has changed the lesson. The
// element uses the lesson's storage, and a plain iframe its own. Nothing here ever erases a record.
import { asOffer, readStored, readWork, VERSION } from "./work.js";

/**
 * Where an exercise is. The names of these fields are stored.
 * @typedef {object} Site
 * @property {string} page
 * @property {string} query the rest of the page's address, which may or may not make it another page
 * @property {string} id given by the teacher, or empty
 * @property {number} twin a number that differs between identical exercises on one page
 * @property {number} position among the page's embeds
 * @property {number} [frames] how many the page has; for a plain iframe, which cannot see its neighbours
 */
/** @typedef {Site & import("./work.js").Identity} Place */
/** @typedef {import("./work.js").Work} Work */
/** @typedef {{place: Place, work: Work}} WorkRecord */

const PREFIX = `turtle-work ${VERSION} `;

/** @param {Place} place */
export const keyOf = ({ page, query, id, twin, exercise }) => PREFIX + JSON.stringify([page, query, id, twin, exercise]);

/** @param {URL | Location} address */
export const pathOf = ({ pathname }) => pathname.replace(/\/index\.html$/, "/");

/**
 * @param {unknown} stored
 * @returns {WorkRecord[]} one, or none if it is damaged
 */
export function readRecord(stored) {
  const record = readStored(stored);
  const work = readWork(record?.work);
  return work && typeof record?.place?.exercise === "string" ? [{ place: record.place, work }] : [];
}

/** @param {string} page */
export function storedRecords(page) {
  const start = PREFIX + JSON.stringify([page]).replace(/]$/, ",");
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(start));
    return keys.flatMap((key) => readRecord(localStorage.getItem(key)));
  } catch {
    return [];
  }
}

/**
 * @param {Place} place
 * @param {Work} work
 * @returns {string | undefined} a message for the learner if it fails
 */
export function storeWork(place, work) {
  try {
    localStorage.setItem(keyOf(place), JSON.stringify({ version: VERSION, place, work }));
    return undefined;
  } catch (error) {
    const cause = error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
    return `Your work is not being kept: this browser's storage is ${cause}. Copy your program before you leave.`;
  }
}

/**
 * Calls back when another tab may have stored work, also while this page was in the browser's Back list.
 * @param {() => void} onChange
 */
export function watchStore(onChange) {
  window.addEventListener("storage", ({ key }) => key?.startsWith(PREFIX) && onChange());
  window.addEventListener("pageshow", ({ persisted }) => persisted && onChange());
}

/**
 * How likely it is that `place` is `old` after a change to the lesson. 0 or less if it is not.
 * @param {Place} old
 * @param {Place} place
 */
function similarity(old, place) {
  const sameId = old.id !== "" && old.id === place.id;
  const sameGoal = old.goal !== "" && old.goal === place.goal;
  const sameExercise = old.exercise === place.exercise;
  if (old.query !== place.query) return Number(sameExercise && old.id === place.id && old.twin === place.twin);
  if (old.id && place.id && !sameId && !sameExercise) return 0;

  if (place.frames !== undefined && !sameId) {
    // In a page with as many frames as before, a record at another position is a neighbour's.
    const reshaped = old.frames !== place.frames;
    if (reshaped ? !sameExercise && !sameGoal : old.position !== place.position) return 0;
    // Often the browser tells only the lesson's site, on whose other pages other exercises are in this position.
    if (!sameGoal && (old.goal || place.goal) && !/\/\/.*\/./.test(place.page)) return 0;
  }
  const matches = [old.format === place.format, old.starter === place.starter, sameGoal, sameId];
  const distance = Math.min(Math.abs(old.position - place.position), 99);
  return matches.reduce((sum, match, rank) => sum + Number(match) * 2 ** rank, 0) - distance / 100;
}

/**
 * The work for `place`: its own, or else that of a removed exercise, if `place` is the most similar of `places`.
 * @param {WorkRecord[]} records
 * @param {Place} place
 * @param {Place[]} places all that are known to be on the page
 * @returns {Work | undefined}
 */
export function chooseWork(records, place, places = [place]) {
  const own = records.find((record) => keyOf(record.place) === keyOf(place));
  if (own) return own.work;
  const present = new Set(places.map(keyOf));
  const orphans = records.filter(({ place: old, work }) => {
    if (present.has(keyOf(old)) || !(work.shown || work.earlier.length > 0)) return false;
    const successor = places.reduce((best, other) => (similarity(old, other) > similarity(old, best) ? other : best));
    return successor === place && similarity(old, place) > 0;
  });
  const [found] = orphans.sort((a, b) => b.work.time - a.work.time);
  const onlyMoved = found?.place.exercise === place.exercise && found.place.query === place.query;
  return found && (onlyMoved ? found.work : asOffer(found.work));
}
