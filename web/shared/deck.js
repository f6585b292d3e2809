// These helpers find an element's place in a deck: a reveal.js presentation, which scales its slides and keeps those
// near the current one laid out.

/** @param {Element} element */
export const slidesAround = (element) => /** @type {HTMLElement | null} */ (element.closest(".reveal .slides"));

/**
 * True outside a deck too. A slide may be in a stack of slides.
 * @param {Element} element
 */
export function onCurrentSlide(element) {
  const waiting = ".reveal .slides > section:not(.present), .reveal .slides > section > section:not(.present)";
  return element.closest(waiting) === null;
}

/**
 * How much CSS transforms enlarge an element. In a deck, a slide's own transition does not count.
 * @param {HTMLElement} element
 */
export function scaleOf(element) {
  const scaled = slidesAround(element) ?? element;
  return scaled.getBoundingClientRect().width / scaled.offsetWidth || 1;
}

/**
 * Calls back when the slide or the scale may have changed.
 * @param {HTMLElement} element
 * @param {() => void} onChange
 * @param {AbortSignal} [signal] ends it
 */
export function watchDeck(element, onChange, signal) {
  element.ownerDocument.defaultView?.addEventListener("resize", onChange, { signal });
  const slides = slidesAround(element);
  if (!slides) return;
  const observer = new MutationObserver(onChange);
  observer.observe(slides, { attributeFilter: ["class", "style"], subtree: true });
  signal?.addEventListener("abort", () => observer.disconnect());
}
