// This module forwards what a keyboard or an assistive tool does to the buttons, selects and sliders of the mirror.
import { stage } from "../page/environment.js";

/**
 * @param {import("../page/parts.js").Parts} parts
 * @param {import("./pointer.js").Pointer} pointer
 */
export function forwardActions({ engine, loop, mirror }, pointer) {
  /**
   * @param {Event} event
   * @param {import("../bridge/contract.js").Role[]} roles
   */
  function forward({ target }, roles) {
    const control = mirror.controlOf(target);
    if (!control || !roles.includes(control.role)) return;
    const node = /** @type {HTMLInputElement} */ (target);
    const accepted = control.enabled && !pointer.busy;
    if (accepted) loop.act(() => engine.call("operateControl", control.id, node.value));
    // A slider's control may take a few frames to arrive at the value, and the next arrow key starts from there.
    if (!accepted || control.role !== "slider") mirror.restore(node);
  }

  stage.addEventListener("click", (event) => {
    if (!pointer.madeClick(event)) forward(event, ["button", "toggle", "tab"]);
  });
  stage.addEventListener("input", (event) => forward(event, ["slider"]));
  stage.addEventListener("change", (event) => forward(event, ["select"]));
}
