// These helpers tell what an iframe's sandbox forbids.

/** @param {string | null | undefined} sandbox the attribute, if the frame has one */
export const blocksDownloads = (sandbox) => sandbox != null && !/allow-downloads/i.test(sandbox);

/** Whether this page is in a sandbox without allow-same-origin. A page from a folder has no origin either. */
export const inOpaqueSandbox = () => window.origin === "null" && location.protocol !== "file:";
