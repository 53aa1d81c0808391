// Version 1.0's single board.
import { fetchPage, find, valuesOf, warning } from "./page.js";

let ticking = 0;

export function runSingleBoard() {
  document.addEventListener("click", (event) => {
    const { target } = event;
    if (target instanceof HTMLElement && target.id === "start" && target.parentElement) runClock(target.parentElement);
    if (target instanceof HTMLAnchorElement && target.matches(".studio a.button")) stayFullScreen(event, target.href);
  });
  document.addEventListener("submit", (event) => {
    const form = event.target;
    if (form instanceof HTMLFormElement && form.matches(".studio form"))
      stayFullScreen(event, form.action, { method: "POST", body: valuesOf(form) });
  });
}

/**
 * It counts from the time and not from the ticks, since a browser may delay those.
 * @param {HTMLElement} clock
 */
function runClock(clock) {
  const [digits, button, announcement] = clock.children;
  if (!(digits instanceof HTMLElement)) return;

  const length = 1000 * Number(clock.dataset.seconds);
  const end = Date.now() + length;
  button.textContent = "Start again";
  announcement.textContent = "";
  clearInterval(ticking);
  ticking = setInterval(() => {
    const left = Math.max(0, end - Date.now());
    digits.textContent = `${Math.ceil(left / 1000)}`;
    digits.style.setProperty("--gone", `${360 * (1 - left / length)}deg`);
    if (left > 0) return;

    clearInterval(ticking);
    announcement.textContent = "Time is up.";
    if (!document.activeElement?.matches("input")) find("[name=answer1]", HTMLElement)?.focus();
  }, 100);
}

/**
 * Loading a page ends full screen, so in full screen the next one is fetched and put in place.
 * @param {Event} event
 * @param {string} address
 * @param {RequestInit} [posting]
 */
async function stayFullScreen(event, address, posting) {
  if (!document.fullscreenElement) return;

  event.preventDefault();
  const reply = await fetchPage(address, posting);
  if (!reply) {
    document.querySelector("main > [role=alert]")?.remove();
    document.querySelector("main")?.prepend(warning("The service does not answer. Try again when it is back."));
    return;
  }

  const { response, page } = reply;
  clearInterval(ticking);
  if (!posting) history.pushState(null, "", response.url);
  document.title = page.title;
  document.body.replaceWith(page.body);
  find("[autofocus]", HTMLElement)?.focus();
}
