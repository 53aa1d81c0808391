// What the other scripts share: typed ways into the page, and fetching another.

/**
 * The element that a selector finds, if it is of the expected kind.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} kind
 * @param {ParentNode} [within]
 * @returns {T | null}
 */
export function find(selector, kind, within = document) {
  const element = within.querySelector(selector);
  return element instanceof kind ? element : null;
}

/**
 * All such elements.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} kind
 * @param {ParentNode} [within]
 * @returns {T[]}
 */
export function findAll(selector, kind, within = document) {
  return [...within.querySelectorAll(selector)].flatMap((element) => (element instanceof kind ? [element] : []));
}

/**
 * Sets the text of an element, if the page has it.
 * @param {string} selector
 * @param {string} text
 */
export function setText(selector, text) {
  const element = document.querySelector(selector);
  if (element) element.textContent = text;
}

/**
 * What a form would send.
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} [button]
 */
export function valuesOf(form, button) {
  const values = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  // FormData can take the button itself, but browsers before 2023 silently ignore it.
  if (button instanceof HTMLButtonElement && button.name) values.append(button.name, button.value);
  return values;
}

/** @type {HTMLButtonElement | null} */
let lastClicked = null;
document.addEventListener("click", ({ target }) => (lastClicked = target instanceof Element ? target.closest("button") : null), true);

/**
 * The button that sent a form. Safari before 15.4 does not say, but there too a form is sent by a click, even when Enter is pressed.
 * @param {SubmitEvent} event
 */
export function submitterOf(event) {
  return event.submitter ?? (lastClicked?.form === event.target ? lastClicked : null);
}

/**
 * Replaces a part of the page, and carries over which folds are open and which control has the focus.
 * @param {Element} shown
 * @param {Element} fresh
 * @param {() => void} replace
 */
export function keepingState(shown, fresh, replace) {
  /** @param {Element} element */
  const identityOf = (element) =>
    element.id || `${element.tagName} ${element.getAttribute("name")} ${element.getAttribute("value")} ${element.textContent}`;

  const opened = [...shown.querySelectorAll("details[open] > summary")].map(identityOf);
  for (const summary of fresh.querySelectorAll("summary"))
    if (opened.includes(identityOf(summary))) summary.parentElement?.setAttribute("open", "");

  const focused = document.activeElement && shown.contains(document.activeElement) ? identityOf(document.activeElement) : null;
  replace();
  findAll("a, button, input, select, summary", HTMLElement, fresh)
    .find((control) => identityOf(control) === focused)
    ?.focus({ preventScroll: true });
}

/**
 * A signal that aborts after a time, which AbortSignal.timeout would give from Safari 16.
 * @param {number} milliseconds
 */
export function abortAfter(milliseconds) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), milliseconds);
  return controller.signal;
}

/**
 * Fetches an address of this service, whole. No other script calls fetch. It gives null where fetch would throw, as it does
 * while the service restarts, so the type check makes every caller say what happens then.
 * @param {string} address
 * @param {RequestInit} [options]
 * @returns {Promise<{ response: Response, text: string } | null>}
 */
export async function request(address, options) {
  try {
    // The page's own address may hold a password, which fetch refuses, so this starts from the origin.
    const response = await fetch(new URL(address, location.origin), options);
    return { response, text: await response.text() };
  } catch {
    return null;
  }
}

/**
 * Fetches a page of this service, or gives null if the service does not answer.
 * @param {string} address
 * @param {RequestInit} [options]
 */
export async function fetchPage(address, options) {
  const reply = await request(address, options);
  return reply && { response: reply.response, page: new DOMParser().parseFromString(reply.text, "text/html") };
}

/**
 * A paragraph that says what went wrong, which a screen reader speaks at once.
 * @param {string} sentence
 */
export function warning(sentence) {
  const paragraph = Object.assign(document.createElement("p"), { className: "warning", textContent: sentence });
  paragraph.setAttribute("role", "alert");
  return paragraph;
}
