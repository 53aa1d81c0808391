// A tick in Find's results changes the shortlist without leaving the page.
import { fetchPage, find, valuesOf, warning } from "./page.js";

export function tickShortlist() {
  const results = find("form.results", HTMLFormElement);
  const status = find("#shortlist", HTMLElement);
  if (!results || !status) return;

  /**
   * A tick changes only once the service has answered that it is saved.
   * @param {HTMLButtonElement} tick
   * @param {URLSearchParams} values
   */
  const send = async (tick, values) => {
    const reply = await fetchPage(results.action, { method: "POST", body: values });
    if (!reply) return tick.after(warning("The service does not answer, so the shortlist was not changed."));

    const { response, page } = reply;
    const link = response.ok ? page.querySelector("#shortlist a") : null;
    if (!link) return tick.after(warning(page.querySelector("[role=alert], main p")?.textContent ?? "The shortlist was not changed."));

    status.replaceChildren(link);
    tick.name = values.has("add") ? "remove" : "add";
    tick.ariaChecked = String(values.has("add"));
  };

  // Each answer brings the whole list, so two ticks that were sent together would lose one.
  let last = Promise.resolve();
  results.addEventListener("submit", (event) => {
    const tick = event.submitter;
    if (!(tick instanceof HTMLButtonElement)) return;

    event.preventDefault();
    results.querySelector("[role=alert]")?.remove();
    const values = valuesOf(results, tick);
    values.set("back", "link");
    last = last.then(() => send(tick, values));
  });

  // The second click of a double click would take the puzzle off again.
  results.addEventListener("click", (event) => {
    if (event.detail > 1 && event.target instanceof Element && event.target.closest("button")) event.preventDefault();
  });
}
