// A refusal is moved beside the control that it is about, brought into view, and given the focus.
import { findAll } from "./page.js";

const BOXES = "input[type=text], input[type=number], input[type=date], input[type=file], textarea";

/** Places the refusals that are on the page, and any that come with a part that is swapped in later. */
export function placeRefusals() {
  placeNewRefusal();
  document.addEventListener("shown", placeNewRefusal);
}

function placeNewRefusal() {
  const refusal = findAll(".refusal", HTMLElement).find((one) => !one.id);
  if (!refusal) return;

  clearRefusal(refusal);
  refusal.id = "refusal";
  const form = findAll("form", HTMLFormElement).find((one) => one.dataset.key && one.dataset.key === refusal.dataset.form);
  const control = controlOf(refusal, form);
  if (control) {
    (control.closest("fieldset, .field, label") ?? control).after(refusal);
    control.setAttribute("aria-invalid", "true");
    control.setAttribute("aria-describedby", refusal.id);
  } else if (form && !form.contains(refusal)) {
    form.append(refusal);
  }

  reveal(refusal);
  document.dispatchEvent(new Event("refused"));
  refusal.removeAttribute("autofocus");
  // A browser scrolls to the address's fragment, or to where it was before, after the scripts have run.
  const show = () => {
    (control ?? refusal).focus({ preventScroll: true });
    refusal.scrollIntoView({ block: "center" });
  };
  show();
  if (document.readyState !== "complete") addEventListener("load", () => setTimeout(show), { once: true });
}

/**
 * Takes away the refusal that was placed before, once what it spoke of has been sent again.
 * @param {HTMLElement} [except]
 */
export function clearRefusal(except) {
  const old = document.getElementById("refusal");
  if (old !== except) old?.remove();
  for (const control of document.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

/**
 * The control that the refusal names, or else a box of the form that was sent: its only one, or the one whose text is quoted.
 * @param {HTMLElement} refusal
 * @param {HTMLFormElement | undefined} form
 */
function controlOf(refusal, form) {
  const controls = findAll("input:not([type=hidden]), select, textarea", HTMLElement, form ?? document);
  for (const name of refusal.dataset.controls?.split(" ") ?? []) {
    const named = controls.filter((control) => name && control.getAttribute("name") === name);
    if (named.length > 0) return named.find((control) => control.matches(":checked")) ?? named[0];
  }

  const boxes = form ? findAll(BOXES, HTMLElement, form) : [];
  if (boxes.length === 1) return boxes[0];

  return boxes.find((box) => box instanceof HTMLInputElement && box.value !== "" && refusal.textContent?.includes(`'${box.value.trim()}'`));
}

/**
 * Opens whatever is folded around an element.
 * @param {HTMLElement} element
 */
function reveal(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) fold.open = true;
  const opener = element.closest("[data-opened-by]")?.getAttribute("data-opened-by");
  const tick = opener && document.getElementById(opener);
  if (tick instanceof HTMLInputElement) tick.checked = true;
}
