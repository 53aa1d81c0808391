// Find shows each change in place. It fetches the page that the form or the link leads to, and swaps in what has changed.
import { fetchPage, find, findAll, keepingState, request, submitterOf, valuesOf } from "./page.js";
import { clearRefusal } from "./refusal.js";

// These only say what a download holds.
const NOT_OF_SEARCH = ["format", "rows"];
// These change which choices there are, so the form is drawn again too.
const OF_GAME = ["game", "operators", "min-used", "fractions"];

let asking = new AbortController();

export function findInPlace() {
  if (!document.getElementById("find")) return;

  let shownAddress = location.search;
  /** @type {typeof load} */
  const go = async (address, options) => {
    await load(address, options);
    shownAddress = location.search;
  };

  document.addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLInputElement || target instanceof HTMLSelectElement) || target.form?.id !== "criteria") return;
    if (NOT_OF_SEARCH.includes(target.name)) return;

    clearOpposite(target);
    go(addressOf(target.form), { isWhole: OF_GAME.includes(target.name) });
  });

  document.addEventListener("submit", async (event) => {
    const form = event.target;
    if (!(form instanceof HTMLFormElement) || form.id !== "criteria" || submitterOf(event)?.getAttribute("name")) return;

    event.preventDefault();
    const wasButton = document.activeElement?.matches("input, select") !== true;
    await go(addressOf(form), {});
    if (wasButton && !document.getElementById("refusal")) showResults();
  });

  document.addEventListener("click", async (event) => {
    const link = event.target instanceof Element ? event.target.closest("a[data-in-place]") : null;
    if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return;

    event.preventDefault();
    // The second click of a double click would land on the chip that has taken the first one's place.
    if (event.detail > 1) return;

    await go(link.href, { isWhole: true });
    if (link.id === "add-alternative") showFilters();
    else find("#count", HTMLElement)?.focus({ preventScroll: true });
    if (link.dataset.inPlace === "top") scrollTo(0, 0);
  });

  addEventListener("popstate", () => location.search !== shownAddress && go(location.href, { isWhole: true, isRevisit: true }));
  // On coming back from another page, a browser may put into the form what was last typed there, which the results are not of.
  addEventListener("pageshow", ({ persisted }) => persisted || setTimeout(() => find("#criteria", HTMLFormElement)?.reset()));
  countWhatIsLeft(asking.signal);
}

/** @param {HTMLFormElement} form */
function addressOf(form) {
  return `/find?${valuesOf(form)}`;
}

/**
 * A choice cannot be both wanted and left out.
 * @param {HTMLElement} control
 */
function clearOpposite(control) {
  const row = control.closest(".choice");
  for (const tick of row ? findAll("input", HTMLInputElement, row) : []) if (tick !== control) tick.checked = false;
}

/**
 * @param {string} address
 * @param {{ isWhole?: boolean, isRevisit?: boolean }} options Whether the form is replaced too, and whether the history has the address already.
 */
async function load(address, { isWhole = false, isRevisit = false }) {
  asking.abort();
  asking = new AbortController();
  const { signal } = asking;
  document.getElementById("find")?.setAttribute("aria-busy", "true");
  const wanted = new URL(address, location.origin);
  const reply = await fetchPage(wanted.pathname + wanted.search, { signal });
  if (signal.aborted) return;

  const [shown, fresh] = [document.getElementById("find"), reply?.page.getElementById("find")];
  if (!shown || !reply || !fresh) {
    const said = reply?.page.querySelector("[role=alert]")?.textContent ?? "The service does not answer.";
    return find("#count", HTMLElement)?.replaceChildren(`${said} The puzzles below are from before your change.`);
  }

  clearRefusal();
  if (isWhole) replaceWhole(shown, fresh);
  else replaceParts(shown, fresh);

  const { pathname, search } = new URL(reply.response.url);
  if (!isRevisit && search !== location.search) history.pushState(null, "", pathname + search);
  document.dispatchEvent(new Event("shown"));
  countWhatIsLeft(signal);
}

/**
 * @param {HTMLElement} shown
 * @param {HTMLElement} fresh
 */
function replaceWhole(shown, fresh) {
  const wasOpen = find("#show-filters", HTMLInputElement)?.checked ?? false;
  keepingState(shown, fresh, () => shown.replaceWith(fresh));
  const opener = find("#show-filters", HTMLInputElement);
  if (opener) opener.checked = wasOpen;
}

/**
 * The controls stay, so nothing that is being typed or clicked is lost. The count's own element stays too, so that a screen reader speaks it.
 * @param {HTMLElement} shown
 * @param {HTMLElement} fresh
 */
function replaceParts(shown, fresh) {
  const parts = new Map(findAll("[data-part]", HTMLElement, fresh).map((part) => [part.id, part]));
  for (const part of findAll("[data-part]", HTMLElement, shown)) part.replaceWith(parts.get(part.id) ?? part);

  const [count, freshCount] = [find("#count", HTMLElement, shown), find("#count", HTMLElement, fresh)];
  if (count && freshCount) {
    count.dataset.query = freshCount.dataset.query;
    count.replaceChildren(...freshCount.childNodes);
  }
  shown.removeAttribute("aria-busy");
}

function showResults() {
  const opener = find("#show-filters", HTMLInputElement);
  if (opener) opener.checked = false;
  find("#count", HTMLElement)?.focus({ preventScroll: true });
  scrollTo(0, 0);
}

function showFilters() {
  const opener = find("#show-filters", HTMLInputElement);
  if (opener) opener.checked = true;
  find(".facet input", HTMLElement)?.focus();
}

/**
 * Counts that take solving come after the page. They are asked for one at a time, so that a slow game does not fill the service's queue.
 * @param {AbortSignal} signal
 */
async function countWhatIsLeft(signal) {
  const count = find("#count", HTMLElement);
  const query = count?.dataset.query?.slice(1) ?? "";
  if (count?.querySelector("a")) {
    count.textContent = "Counting…";
    const reply = await request(`/find/count?${query}`, { signal });
    if (signal.aborted) return;

    count.textContent = reply?.text ?? "The service does not answer.";
  }

  if (document.querySelector(".refusal")) return;

  for (const facet of findAll(".facet fieldset", HTMLFieldSetElement)) {
    const isBegun = new URLSearchParams(location.search).has("or");
    if (!(await fillTallies(facet, `of=${facet.name}&${query}${isBegun ? "&or=true" : ""}`, signal))) return;
  }
}

/**
 * Fills an element's tallies, unless they came with the page. Returns whether it went well.
 * @param {HTMLElement} within
 * @param {string} query
 * @param {AbortSignal} [signal]
 */
async function fillTallies(within, query, signal) {
  const tallies = findAll(".tally", HTMLElement, within);
  if (tallies.some((tally) => tally.textContent)) return true;

  const reply = await request(`/find/facet?${query}`, { signal });
  if (!reply?.response.ok || signal?.aborted) return false;

  /** @type {Record<string, string>} */
  const counts = JSON.parse(reply.text);
  for (const tally of tallies) tally.textContent = counts[tally.dataset.value ?? ""] ?? "";
  return true;
}

export function countThemes() {
  const themes = find(".themes", HTMLElement);
  if (themes) fillTallies(themes, `of=theme&${themes.dataset.query?.slice(1)}`);
}
