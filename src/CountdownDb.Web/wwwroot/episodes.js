// The studio's list of episodes follows the pack that is chosen.
import { fetchPage, find, warning } from "./page.js";

export function listEpisodes() {
  const packs = find(".setup #pack", HTMLSelectElement);
  packs?.addEventListener("change", async () => {
    const chosen = packs.value;
    const reply = await fetchPage(`/studio?${new URLSearchParams({ pack: chosen })}`);
    const shown = document.getElementById("episodes");
    if (packs.value !== chosen) return;

    // The episodes of the pack that was chosen before must not stand beside this one.
    const fresh = reply?.page.getElementById("episodes");
    if (fresh) shown?.replaceWith(fresh);
    else shown?.replaceChildren(warning("The service does not answer, so this pack's episodes cannot be listed. Reload the page."));
  });
}
