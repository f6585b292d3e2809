// This script keeps a page in sync with the release on the server. The build puts it inline at the top of every page,
// because it has to run when the page's other files are gone.
(() => {
  const { root, waitFor } = /** @type {HTMLScriptElement} */ (document.currentScript).dataset;

  // A page from the browser's cache may name files that a newer release has removed. Reloading fetches the new page.
  const reloadOnce = (/** @type {Event} */ event) => {
    const { target } = event;
    const address = target instanceof Element && (target.getAttribute("src") ?? target.getAttribute("href"));
    if (!address || !/(^|\/)app-[0-9a-f]+\//.test(address)) return;
    const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    // A script that is asked for later must not take the page away from its user.
    if (!visit || visit.type === "reload" || document.readyState === "complete") return;
    event.stopImmediatePropagation();
    location.reload();
  };
  if (location.protocol === "file:") return;
  addEventListener("error", reloadOnce, true);

  const keepForOffline = async () => {
    try {
      const registration = await navigator.serviceWorker.register(`${root}service-worker.js`);
      if (registration.active) await registration.update();
    } catch {
      // Offline, on plain HTTP or in a sandboxed frame. The page works without it.
    }
  };
  if (!waitFor) return addEventListener("load", keepForOffline);
  // The rest of the site must not compete with the program for a slow line.
  new PerformanceObserver((entries, observer) => {
    if (!entries.getEntries().some(({ name }) => name.endsWith(waitFor))) return;
    observer.disconnect();
    keepForOffline();
  }).observe({ type: "resource", buffered: true });
})();
