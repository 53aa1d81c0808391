// The shortlist changes without leaving the page, both by a tick beside a puzzle and on its own page.
import { fetchPage, find, findAll, keepingState, submitterOf, valuesOf, warning } from "./page.js";

export function changeShortlistInPlace() {
  // Each answer brings the whole list, so two changes that were sent together would lose one.
  let last = Promise.resolve();
  document.addEventListener("submit", (event) => {
    const [form, button] = [event.target, submitterOf(event)];
    if (!(form instanceof HTMLFormElement) || !form.matches(".results, .reordering") || !(button instanceof HTMLButtonElement)) return;

    event.preventDefault();
    document.querySelector("[data-of-shortlist]")?.remove();
    const values = valuesOf(form, button);
    if (form.matches(".results")) values.set("back", "link");
    last = last.then(() => send(form, button, values));
  });

  // The second click of a double click would undo the first.
  document.addEventListener("click", (event) => {
    if (event.detail > 1 && event.target instanceof Element && event.target.closest(".results button, .reordering button"))
      event.preventDefault();
  });

  document.addEventListener("change", ({ target }) => {
    if (target instanceof Element && target.closest(".planning")) last = last.then(showPlan);
  });

  // The form may have been filled in before this script ran, or by the browser on the way back to the page.
  addEventListener("pageshow", () => (last = last.then(showPlan)));
}

/**
 * The page changes only once the service has answered that the list is saved.
 * @param {HTMLFormElement} form
 * @param {HTMLButtonElement} button
 * @param {URLSearchParams} values
 */
async function send(form, button, values) {
  const reply = await fetchPage(form.getAttribute("action") ?? "", { method: "POST", body: values });
  if (!reply) return refuse(button, "The service does not answer, so the shortlist was not changed.");

  const { response, page } = reply;
  const link = response.ok ? page.getElementById("shortlist") : null;
  if (!link) return refuse(button, page.querySelector("[role=alert]")?.textContent ?? "The shortlist was not changed.");

  document.getElementById("shortlist")?.replaceChildren(link.textContent ?? "");
  if (form.matches(".results")) {
    button.name = values.has("add") ? "remove" : "add";
    button.setAttribute("aria-checked", String(values.has("add")));
  } else {
    showList(page);
    await showPlan();
  }
}

/**
 * @param {HTMLElement} button
 * @param {string} sentence
 */
function refuse(button, sentence) {
  const said = warning(sentence);
  said.dataset.ofShortlist = "";
  (button.closest(".card-tools") ?? button).after(said);
  said.scrollIntoView({ block: "nearest" });
}

/**
 * Replaces the list, and leaves what has been typed for the pack.
 * @param {Document} page
 */
function showList(page) {
  for (const part of findAll("[data-part]", HTMLElement)) {
    const fresh = page.getElementById(part.id);
    if (fresh) keepingState(part, fresh, () => part.replaceWith(fresh));
  }

  const planning = document.getElementById("planning");
  if (planning) planning.hidden = !document.querySelector(".shortlist");
  if (document.activeElement === document.body) find("#listed button:not(:disabled)", HTMLElement)?.focus({ preventScroll: true });
}

/** Says how many episodes the form would make as it stands. */
async function showPlan() {
  const planning = find(".planning", HTMLFormElement);
  if (!planning) return;

  const layout = [...valuesOf(planning)].filter(([name]) => name === "show" || name === "rounds");
  const fresh = (await fetchPage(`/shortlist?${new URLSearchParams(layout)}`))?.page.getElementById("plan");
  document.getElementById("plan")?.replaceChildren(fresh?.textContent ?? "");
}
