// The entry of the site's embed.js, which defines <turtle-playground> and makes one of each code fence.
//
//   <script src="https://example.org/turtle/embed.js" defer></script>
//   <turtle-playground format="script">forward 100</turtle-playground>
//
// It is built into one classic script, not a module, so that a page on any origin can load it without CORS headers.
import { TAG, TurtlePlayground } from "./element.js";
import { replaceFences } from "./fences.js";

if (!customElements.get(TAG)) {
  customElements.define(TAG, TurtlePlayground);
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", replaceFences);
  else replaceFences();
}
