// What has been typed and not sent outlasts a reload or a restart, as long as the game stays where it is.
import { keep, recall } from "./kept.js";
import { findAll } from "./page.js";

/** @typedef {HTMLInputElement | HTMLSelectElement} Box */

export const BOXES = "input[type=text], input[type=number], select";

/**
 * The name under which a form's drafts are kept. One that is marked data-lasting does not depend on where the game is.
 * @param {HTMLFormElement} form
 */
export function draftKey(form) {
  const live = form.closest("#live");
  return `${location.pathname} ${form.closest("[data-lasting]") || !(live instanceof HTMLElement) ? "" : live.dataset.moment}`;
}

/**
 * The boxes of a lasting form mean nothing apart, so all are kept, and none can go back to its first value by itself.
 * @param {Box} box
 */
export function keepDraft(box) {
  if (!box.form) return;
  const key = draftKey(box.form);
  const boxes = box.closest("[data-lasting]") ? boxesIn(box.form) : [box];
  keep(key, JSON.stringify({ ...read(key), ...Object.fromEntries(boxes.map((one) => [draftName(one), one.value])) }));
}

/**
 * @param {string} key
 * @param {URLSearchParams} sent
 */
export function dropDrafts(key, sent) {
  const unsent = Object.entries(read(key)).filter(([name]) => !sent.has(name.replace(/ over .*/, "")));
  keep(key, JSON.stringify(Object.fromEntries(unsent)));
}

/** @param {HTMLElement} live */
export function restoreDrafts(live) {
  for (const box of boxesIn(live)) {
    const draft = box.form ? read(draftKey(box.form))[draftName(box)] : undefined;
    if (draft === undefined) continue;
    box.value = draft;
    box.closest("details")?.setAttribute("open", "");
  }
}

/**
 * A draft belongs to the saved value that it was typed over. If another window saves a new one, the box shows that instead.
 * @param {Box} box
 */
function draftName(box) {
  return box.dataset.saved === undefined ? box.name : `${box.name} over ${box.dataset.saved}`;
}

/** @param {HTMLElement} within */
function boxesIn(within) {
  return /** @type {Box[]} */ (findAll(BOXES, HTMLElement, within));
}

/**
 * @param {string} key
 * @returns {Record<string, string | undefined>}
 */
function read(key) {
  return JSON.parse(recall(key) ?? "{}");
}
