// This service worker keeps one whole release of the site for use offline.
//
// Everything that a page loads is in a folder named after its contents, so a page can only ever get the files it was
// built with. The addresses that stay the same (the pages and embed.js) are asked of the server first.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/** Filled in by tools/site/release.js. @type {{id: string, appFolder: string, files: string[]}} */
const RELEASE = JSON.parse("__RELEASE__");

// Several copies of the site may share an origin, and with it the names of caches.
const CACHE_PREFIX = `turtle-playground ${worker.registration.scope} `;
const CACHE = CACHE_PREFIX + RELEASE.id;

// A network that is connected but dead should not keep a learner from the stored copy for longer.
const NETWORK_TIMEOUT_MS = 3000;

/** @param {string} file */
const addressOf = (file) => new URL(file, worker.registration.scope).href;

/** @param {string} file */
async function download(file) {
  const response = await fetch(addressOf(file), { cache: file.startsWith(RELEASE.appFolder) ? "default" : "reload" });
  if (!response.ok) throw new Error(`${file}: the server answered ${response.status}`);
  const body = await response.blob();
  if (file.endsWith(".html") && !(await body.text()).includes(RELEASE.id)) {
    throw new Error(`${file} belongs to another release`);
  }
  // A new response, because one that was redirected may not answer a navigation.
  return new Response(body, { headers: response.headers });
}

/** Stores the release whole or not at all. If it fails, the browser tries again on a later visit. */
async function install() {
  const responses = await Promise.all(RELEASE.files.map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(RELEASE.files.map((file, index) => cache.put(addressOf(file), responses[index])));
  await worker.skipWaiting();
}

async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  // The newest of them stays, for a page of that release that is still loading.
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @param {string} file
 */
async function currentOrStored(request, file) {
  const stored = await caches.match(addressOf(file), { cacheName: CACHE, ignoreVary: true });
  const current = fetch(request, { cache: "no-cache" });
  if (!stored) return current;
  /** @type {Promise<Response>} */
  const tooSlow = new Promise((resolve) => setTimeout(resolve, NETWORK_TIMEOUT_MS, stored));
  const usable = current.then((response) => (response.status >= 500 ? stored : response)).catch(() => stored);
  return Promise.race([usable, tooSlow]);
}

/**
 * @param {Request} request
 * @param {string} file
 */
async function storedOrCurrent(request, file) {
  return (await caches.match(addressOf(file), { ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  if (request.method !== "GET" || !address.startsWith(worker.registration.scope)) return;
  const file = address.slice(worker.registration.scope.length);
  if (/^app-[0-9a-f]+\//.test(file)) event.respondWith(storedOrCurrent(request, file));
  else if (RELEASE.files.includes(file)) event.respondWith(currentOrStored(request, file));
});
