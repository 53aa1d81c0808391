// A page with a part called #live has that part replaced in place, so that it keeps its focus, its sound and full screen.
import { BOXES, draftKey, dropDrafts, keepDraft, restoreDrafts } from "./drafts.js";
import { abortAfter, fetchPage, find, findAll, request, setText, submitterOf, valuesOf, warning } from "./page.js";

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLButtonElement} Control */

/** @type {Promise<unknown>} */
let requests = Promise.resolve();

// Each request that fails ends a run of taps, since those queued behind it would make other steps than were meant.
let failures = 0;

// A click is lost if its button is replaced between the press and the release, so a new page waits for this.
let released = Promise.resolve();

const MILLISECONDS_BETWEEN = { watched: 200, idle: 2000 };

export function livePart() {
  return find("#live", HTMLElement);
}

/** @param {() => boolean} [isNeeded] Asked when its turn comes. */
export function refreshLive(isNeeded = () => true) {
  return inTurn(async () => isNeeded() && show((await fetchInTurn(location.pathname + location.search)).page, true));
}

export function keepLive() {
  const live = livePart();
  if (!live) return;

  restoreDrafts(live);
  document.addEventListener("input", ({ target }) => {
    const isBox = target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
    if (isBox && target.closest("#live") && target.matches(BOXES)) keepDraft(target);
  });
  document.addEventListener("pointerdown", () => {
    released = new Promise((resolve) => {
      for (const end of ["pointerup", "pointercancel"]) document.addEventListener(end, () => setTimeout(resolve, 30), { once: true });
      setTimeout(resolve, 1000);
    });
  });

  let isSending = false;
  document.addEventListener("submit", async (event) => {
    const [form, submitter] = [event.target, submitterOf(event)];
    if (!(form instanceof HTMLFormElement) || !form.closest("#live")) return;
    event.preventDefault();

    if (form.method === "get") {
      const failuresSoFar = failures;
      inTurn(() => (failures === failuresSoFar ? tap(submitter) : Promise.reject(new Error("An earlier tap was lost."))));
    } else if (!isSending) {
      const unsaved = form.matches(".check, .verdict") ? unsavedDeclarations() : null;
      const [sent, button] = unsaved ? [unsaved, unsaved.querySelector("button")] : [form, submitter];
      const [key, values] = [draftKey(sent), valuesOf(sent, button)];
      isSending = true;
      await inTurn(() => post(sent.getAttribute("action") ?? "", key, values));
      isSending = false;
    }
  });

  if (live.dataset.news) watch(live.dataset.news);
}

/** The form of declarations, if it shows a number that is not the saved one. No verdict may be given until that is saved. */
function unsavedDeclarations() {
  return findAll("[data-saved]", HTMLInputElement).find((box) => box.value.trim() !== box.dataset.saved)?.form ?? null;
}

/**
 * Runs requests one at a time, so that an older answer cannot land after a newer one.
 * @param {() => Promise<unknown>} request
 */
function inTurn(request) {
  requests = requests.then(request).then(
    () => setText("#link", ""),
    () => {
      failures++;
      setText("#link", "The service does not answer. What is shown still stands: try again when it is back.");
    },
  );
  return requests;
}

/**
 * For a request that has its turn. If the service does not answer, the turn fails, and inTurn says so.
 * @param {string} address
 * @param {RequestInit} [options]
 */
async function fetchInTurn(address, options) {
  const reply = await fetchPage(address, options);
  if (!reply) throw new Error("The service does not answer.");
  return reply;
}

/**
 * @param {Document} page
 * @param {boolean} keepsFocus
 */
async function show(page, keepsFocus) {
  await released;
  const [old, fresh, focused] = [livePart(), find("#live", HTMLElement, page), document.activeElement];
  if (!old) return;
  if (!fresh) return old.replaceChildren(page.querySelector("[role=alert]") ?? "");

  const isSameMoment = old.dataset.moment === fresh.dataset.moment;
  for (const details of old.querySelectorAll("details[id][open]")) fresh.querySelector(`#${details.id}`)?.setAttribute("open", "");
  old.replaceWith(fresh);
  restoreDrafts(fresh);

  const twin = keepsFocus && focused && (isSameMoment || focused.closest("[data-lasting]")) ? twinOf(focused, fresh) : undefined;
  (twin && !twin.disabled ? twin : find("[autofocus]", HTMLElement, fresh))?.focus({ preventScroll: !fresh.dataset.moment });

  setText("#announcer", find("[data-announce]", HTMLElement, fresh)?.innerText ?? "");
  document.dispatchEvent(new Event("shown"));
}

/**
 * The control of a fresh part that stands for one of the old.
 * @param {Element} old
 * @param {HTMLElement} fresh
 */
function twinOf(old, fresh) {
  const controls = /** @type {Control[]} */ (findAll("input[type=text], input[type=number], select, button", HTMLElement, fresh));
  return controls.find((control) =>
    old.id
      ? control.id === old.id
      : control.name === old.getAttribute("name") && (control.type !== "submit" || control.value === (old.getAttribute("value") ?? "")),
  );
}

/**
 * @param {string} action
 * @param {string} key That of the form's drafts.
 * @param {URLSearchParams} values
 */
async function post(action, key, values) {
  let { response, page } = await fetchInTurn(action, { method: "POST", body: values });

  // A restart changes the secret that forms carry.
  if (response.status === 403) {
    const secret = find("[name=form-secret]", HTMLInputElement, (await fetchInTurn(location.pathname)).page);
    values.set("form-secret", secret?.value ?? "");
    ({ response, page } = await fetchInTurn(action, { method: "POST", body: values }));
  }

  if (response.ok) dropDrafts(key, values);
  if (page.getElementById("live")) await show(page, !response.ok);
  else livePart()?.prepend(page.querySelector("[role=alert]") ?? "");
}

/**
 * The button is looked up when its turn comes, so that quick taps each build on the last.
 * @param {HTMLElement | null} button
 */
async function tap(button) {
  const current = button && document.getElementById(button.id);
  if (!(current instanceof HTMLButtonElement) || !current.form) return;

  const address = `${current.form.getAttribute("action")}?${valuesOf(current.form, current)}`;
  const { response, page } = await fetchInTurn(address);
  if (response.status === 429 || response.status >= 500) throw new Error(response.statusText);
  await show(page, true);
  history.replaceState(null, "", address);
}

/**
 * Asks again and again which version the game is at. A stream would hold one of the six connections that a browser allows a site.
 * @param {string} address
 */
async function watch(address) {
  for (let wasCut = false; ;) {
    const isIdle = wasCut || document.hidden || livePart()?.dataset.over !== undefined;
    await new Promise((resolve) => setTimeout(resolve, isIdle ? MILLISECONDS_BETWEEN.idle : MILLISECONDS_BETWEEN.watched));

    const reply = await request(address, { signal: abortAfter(10_000) });
    if (reply?.response.status === 404) return sayDeleted();

    const version = reply?.text;
    if (!reply?.response.ok) {
      wasCut = true;
      setText("#link", "Waiting for the service to come back…");
    } else if (wasCut || version !== livePart()?.dataset.version) {
      const mustFetch = wasCut;
      wasCut = false;
      await refreshLive(() => mustFetch || version !== livePart()?.dataset.version);
    }
  }
}

function sayDeleted() {
  livePart()?.replaceChildren(warning("This game has been deleted."));
  setText("#link", "");
}
