// The Worker page redraws its progress while there is any, unless the keyboard is in it.
import { fetchPage, setText } from "./page.js";

const MILLISECONDS_BETWEEN = 1500;

export function followProgress() {
  setTimeout(refresh, MILLISECONDS_BETWEEN);
}

async function refresh() {
  const shown = document.querySelector("#progress[data-refresh]");
  if (!shown) return;

  if (!shown.contains(document.activeElement)) {
    const fresh = (await fetchPage(location.pathname))?.page.getElementById("progress");
    setText("#link", fresh ? "" : "The service does not answer, so this may be out of date. Waiting for it to come back…");
    if (fresh) shown.replaceWith(fresh);
  }

  followProgress();
}
