// An element with data-if="name=one,other" is shown only while the control of that name has one of those values.
// With != it is shown for every other value. Without scripts, all are shown.
import { findAll, valuesOf } from "./page.js";

export function showWhatApplies() {
  const update = () => {
    for (const element of findAll("[data-if]", HTMLElement)) {
      const [, name, not, listed] = /^(.*?)(!?)=(.*)$/.exec(element.dataset.if ?? "") ?? [];
      const form = findAll("form", HTMLFormElement).find((one) => one.querySelector(`[name="${name}"]`));
      const value = (form && valuesOf(form).get(name)) ?? "";
      // A control that was refused stays in sight, so that it can be put right.
      element.hidden = listed.split(",").includes(value) === Boolean(not) && !element.querySelector(".refusal");
      // A choice that cannot be seen must not be sent either.
      if (element instanceof HTMLFieldSetElement) element.disabled = element.hidden;
    }
  };
  update();
  document.addEventListener("change", update);
  document.addEventListener("refused", update);
  addEventListener("pageshow", update);
}
