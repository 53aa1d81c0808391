// The Worker page redraws its progress while there is any.
import { fetchPage, keepingState, setText } from "./page.js";

const MILLISECONDS_BETWEEN = 1500;

// A click is lost if its button is replaced between the press and the release.
let isPressed = false;

export function followProgress() {
  document.addEventListener("pointerdown", () => (isPressed = true));
  for (const end of ["pointerup", "pointercancel"]) document.addEventListener(end, () => setTimeout(() => (isPressed = false)));
  setTimeout(refresh, MILLISECONDS_BETWEEN);
}

async function refresh() {
  const shown = document.querySelector("#progress[data-refresh]");
  if (!shown) return;

  const fresh = (await fetchPage("/worker"))?.page.getElementById("progress");
  setText("#link", fresh ? "" : "The service does not answer, so this may be out of date. Waiting for it to come back…");
  if (fresh && !isPressed) keepingState(shown, fresh, () => shown.replaceWith(fresh));
  setTimeout(refresh, MILLISECONDS_BETWEEN);
}
