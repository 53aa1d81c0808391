// Every page works without this file, except for the studio's clock and its two views keeping in step.
"use strict";

// Find: count the matches as the criteria change.
const criteria = document.getElementById("criteria");
if (criteria) {
  const count = document.getElementById("count");
  let waiting, asking;
  criteria.addEventListener("input", () => {
    clearTimeout(waiting);
    waiting = setTimeout(recount, 200);
  });

  async function recount() {
    asking?.abort();
    asking = new AbortController();
    const given = [...new FormData(criteria)].filter(([name, value]) => value && name !== "sort");
    try {
      const url = `${location.origin}/api/v1/puzzles?${new URLSearchParams([...given, ["limit", "0"]])}`;
      const reply = await (await fetch(url, { signal: asking.signal })).json();
      count.className = reply.detail ? "warning" : "";
      count.textContent = reply.detail || reply.note ? "Nothing matches these yet. Press Find to see why." : (reply.total === null
        ? "Press Find to search."
        : `${reply.total.toLocaleString("en")} ${reply.total === 1 ? "puzzle matches" : "puzzles match"}. Press Find to see.`);
    } catch (error) {
      if (error.name !== "AbortError") count.textContent = "The service does not answer.";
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
