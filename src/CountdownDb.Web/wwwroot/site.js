// Every page works without this file, except for the studio's clock and its two views keeping in step.
"use strict";

// Find: count the matches as the criteria change.
const criteria = document.getElementById("criteria");
if (criteria) {
  const count = document.getElementById("count");
  let waiting, asking;
  criteria.addEventListener("input", () => {
    clearTimeout(waiting);
    const given = new URLSearchParams([...new FormData(criteria)].filter(([name, value]) => value && name !== "sort"));
    waiting = setTimeout(recount, 200, `/find/count?${given}`, " Press Find to see.");
  });

  // A count that takes solving comes after the page.
  if (count.querySelector("a")) recount(count.querySelector("a").getAttribute("href"), "");

  async function recount(address, nextStep) {
    asking?.abort();
    asking = new AbortController();
    const slow = setTimeout(() => (count.textContent = "Counting…"), nextStep ? 300 : 0);
    try {
      const reply = await fetch(new URL(address, location.origin), { signal: asking.signal });
      const sentence = await reply.text();
      count.className = reply.ok ? "" : "warning";
      count.textContent = reply.headers.has("Has-Matches") ? sentence + nextStep : sentence;
    } catch (error) {
      if (error.name !== "AbortError") count.textContent = "The service does not answer.";
    } finally {
      clearTimeout(slow);
    }
  }
}

// A file that is too large is refused here, before it is sent.
for (const input of document.querySelectorAll("input[data-most]")) {
  input.addEventListener("change", () => {
    input.setCustomValidity(input.files[0]?.size > input.dataset.most ? input.dataset.tooLarge : "");
    input.reportValidity();
  });
}

// Worker: redraw the progress while there is any, unless the keyboard is in it.
async function refresh() {
  const shown = document.querySelector("#progress[data-refresh]");
  if (!shown) return;
  setTimeout(refresh, 1500);
  if (!shown.contains(document.activeElement)) shown.replaceWith((await load(location.pathname)).getElementById("progress"));
}

async function load(url, options) {
  const response = await fetch(new URL(url, location.origin), options);
  if (!options && document.fullscreenElement) history.pushState(null, "", response.url);
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

setTimeout(refresh, 1500);
