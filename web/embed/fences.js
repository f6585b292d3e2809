// This module turns the code blocks that Markdown tools make of `turtle-LANGUAGE` fences into playgrounds.
// docs/markdown.md has the rules, and what each tool writes.
import { isLinkKey } from "./attributes.js";
import { showAuthorError, TAG } from "./element.js";

/* global LANGUAGE_PATTERN */

// Some tools give the language as a bare class, and there only these names count: a page may have `turtle-logo`.
const FENCE_CLASS = RegExp(`^(?:(?:language|lang|highlight)-turtle-([\\w-]+)|turtle-(${LANGUAGE_PATTERN}|goal))$`, "i");
const WRAPPER_CLASS = /highlight|sourceCode/;
// Not any attribute: a fence may come from someone who may not write HTML.
const ELEMENT_KEYS = ["title", "height", "id", "sandbox"];
const SETTING = /([^\s=]+)(?:=(?:"((?:\\.|[^"\\])*)"|'([^']*)'|(\S*)))?/g;

/** @typedef {{block: Element, language: string, text: string}} Fence */

/**
 * @param {Element} node may have a fence's class: the code, its <pre>, or a wrapper of that
 * @returns {Fence[]} one or none
 */
function readFence(node) {
  const match = [...node.classList].map((name) => FENCE_CLASS.exec(name)).find(Boolean);
  // With line numbers, the program is in the last <pre> of a wrapper.
  const pre = node.closest("pre") ?? (match?.[1] ? [...node.querySelectorAll("pre")].pop() : undefined);
  // In a platform's editor, the teacher is still writing it.
  if (!match || !pre || pre.isContentEditable) return [];
  let block = node.contains(pre) ? node : pre;
  while (block.parentElement?.childElementCount === 1 && WRAPPER_CLASS.test(block.parentElement.className)) {
    block = block.parentElement;
  }
  const code = /** @type {Element} */ ((pre.querySelector("code") ?? pre).cloneNode(true));
  for (const number of code.querySelectorAll(".linenos")) number.remove();
  return [{ block, language: (match[1] ?? match[2]).toLowerCase(), text: code.textContent ?? "" }];
}

/**
 * @param {HTMLElement} element
 * @param {string} line the rest of the #turtle line
 * @returns {string[]} what is wrong with it
 */
function applySettings(element, line) {
  const problems = [];
  for (const [, key, quoted, singleQuoted, bare = ""] of line.matchAll(SETTING)) {
    const name = key.toLowerCase();
    if (!isLinkKey(name) && !ELEMENT_KEYS.includes(name)) problems.push(`it has no key "${key}"`);
    else if (/^["']/.test(bare)) problems.push(`the quotation mark after ${key}= is not closed`);
    else element.setAttribute(name, quoted?.replace(/\\(["\\])/g, "$1") ?? singleQuoted ?? bare);
  }
  return problems;
}

/**
 * @param {Fence} fence
 * @param {Fence | undefined} goal
 */
function replace({ block, language, text }, goal) {
  const element = document.createElement(TAG);
  element.setAttribute("format", language);
  if (block.id) element.id = block.id;
  const [line = "", settings = ""] = /^\s*#turtle(?![^\s])(.*)\n?/.exec(text) ?? [];
  const [problem] = applySettings(element, settings);
  if (problem) showAuthorError(element, `The #turtle line of this program has a mistake: ${problem}.`);
  element.textContent = text.slice(line.length);
  if (goal) element.setAttribute("goal", goal.text);
  goal?.block.remove();
  block.replaceWith(element);
}

/**
 * @param {Element} first
 * @param {Element} second
 */
function directlyBefore(first, second) {
  let node = first.nextSibling;
  while (node instanceof Comment || (node instanceof Text && !node.data.trim())) node = node.nextSibling;
  return node === second;
}

function replaceAll() {
  const found = [...document.querySelectorAll('[class*="turtle-" i]')].flatMap(readFence);
  // A tool may put the class on both the <pre> and the <code>.
  const fences = found.filter(({ block }, index) => !found[index - 1]?.block.contains(block));
  fences.forEach((fence, index) => {
    const next = fences[index + 1];
    const hasGoal = next?.language === "goal" && directlyBefore(fence.block, next.block);
    if (fence.language !== "goal") replace(fence, hasGoal ? next : undefined);
  });
}

/** Now, and whenever the page gets more, as it does when it renders its Markdown in the browser. */
export function replaceFences() {
  replaceAll();
  new MutationObserver((changes) => {
    const added = changes.flatMap((change) => [...change.addedNodes]);
    if (added.some((node) => node instanceof Element && (node.closest("pre") || node.querySelector("pre")))) replaceAll();
  }).observe(document.documentElement, { childList: true, subtree: true });
}
