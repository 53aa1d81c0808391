// Find counts the matches, and what each choice would give, as the criteria change.
import { find, findAll, request, valuesOf } from "./page.js";

// These change how the matches are shown, and not how many there are.
const NO_CRITERIA = ["sort", "view", "seed", "format", "rows"];

export function countMatches() {
  const criteria = find("#criteria", HTMLFormElement);
  const count = find("#count", HTMLElement);
  if (!criteria || !count) return;

  const facets = findAll(".facet", HTMLFieldSetElement, criteria);
  let counted = criteriaOf(asDrawn(criteria));
  let waiting = 0;
  let asking = new AbortController();

  /**
   * @param {string} nextStep Words to add if anything matches.
   * @param {AbortSignal} signal
   */
  const recount = async (nextStep, signal) => {
    const slow = setTimeout(() => (count.textContent = "Counting…"), nextStep ? 300 : 0);
    const reply = await request(`/find/count?${counted}`, { signal });
    clearTimeout(slow);
    if (reply) {
      count.className = reply.response.ok ? "" : "warning";
      count.textContent = reply.response.headers.has("Has-Matches") ? reply.text + nextStep : reply.text;
    } else if (!signal.aborted) {
      count.textContent = "The service does not answer.";
    }
  };

  const follow = () => {
    if (criteriaOf(criteria) === counted) return;

    counted = criteriaOf(criteria);
    asking.abort();
    asking = new AbortController();
    const signal = asking.signal;
    for (const facet of facets) showCounts(facet, {});
    document.querySelector(".results")?.classList.add("stale");
    clearTimeout(waiting);
    waiting = setTimeout(() => recount(" Press Find to see.", signal).then(() => countChoices(facets, counted, signal)), 200);
  };
  criteria.addEventListener("input", follow);

  // On going back, a browser puts into the form what was last typed there, which the page's counts are not of.
  addEventListener("pageshow", () => setTimeout(follow));

  // Counts that take solving come after the page.
  const signal = asking.signal;
  const uncounted = count.matches(".warning") ? [] : facets.filter((facet) => !("counted" in facet.dataset));
  (count.querySelector("a") ? recount("", signal) : Promise.resolve()).then(() => countChoices(uncounted, counted, signal));
}

/** @param {HTMLFormElement} form */
function criteriaOf(form) {
  return String(new URLSearchParams([...valuesOf(form)].filter(([name, value]) => value && !NO_CRITERIA.includes(name))));
}

/** @param {HTMLFormElement} form */
function asDrawn(form) {
  const copy = document.importNode(form, true);
  copy.reset();
  return copy;
}

/**
 * One facet at a time, so that a slow game does not fill the service's queue. It stops at the first that fails.
 * @param {HTMLFieldSetElement[]} facets
 * @param {string} criteria
 * @param {AbortSignal} signal
 */
async function countChoices(facets, criteria, signal) {
  for (const facet of facets) {
    const reply = await request(`/find/facet?of=${facet.name}&${criteria}`, { signal });
    if (!reply?.response.ok) return;

    showCounts(facet, JSON.parse(reply.text));
  }
}

/**
 * @param {HTMLFieldSetElement} facet
 * @param {Record<string, string>} counts By the value of each tick.
 */
function showCounts(facet, counts) {
  for (const tick of findAll("input", HTMLInputElement, facet))
    tick.parentElement?.querySelector(".tally")?.replaceChildren(counts[tick.value] ?? "");
}
