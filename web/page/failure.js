// This module reports that the playground cannot run, on the page and to the lesson around it.

/** @param {string} cause */
export function showFailure(cause) {
  const root = document.documentElement;
  const [summary, detail] = ["failure-summary", "failure-detail"].map((id) => document.getElementById(id));
  if (summary && root.dataset.state === "ready") summary.textContent = "The playground has stopped.";
  if (detail) detail.textContent = cause;
  root.dataset.state = "failed";
  if (parent !== window) parent.postMessage({ turtle: 1, event: "failed", error: cause }, "*");
}
