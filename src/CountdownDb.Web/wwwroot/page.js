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
  return new URLSearchParams([...new FormData(form, button)].map(([name, value]) => [name, String(value)]));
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
