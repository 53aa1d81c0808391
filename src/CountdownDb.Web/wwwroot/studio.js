// The studio's clock, its keys and full screen.
import { livePart, refreshLive } from "./live.js";
import { find, findAll } from "./page.js";
import { Sound } from "./sound.js";

/** @type {Sound | undefined} Only the board has one. */
let sound;
let counting = 0;

// Someone who moves with the Tab key means Enter to press what they have reached.
let hasTabbed = false;

export function runStudio() {
  const button = document.getElementById("sound");
  if (button) sound = new Sound(button);

  countDown();
  document.addEventListener("shown", () => {
    countDown();
    sound?.label();
    hasTabbed = false;
  });
  document.addEventListener("click", onClick);
  document.addEventListener("keydown", onKey);
}

// It counts from the time left when its page was made, so the two machines' own clocks need not agree.
function countDown() {
  clearInterval(counting);
  const clock = find("#live .clock", HTMLElement);
  const digits = clock?.firstElementChild;
  if (!clock || !(digits instanceof HTMLElement)) return;

  const [leftAtFirst, length, isRunning] = [Number(clock.dataset.left), Number(clock.dataset.length), "running" in clock.dataset];
  const end = performance.now() + leftAtFirst;
  const draw = () => {
    const left = isRunning ? Math.max(0, end - performance.now()) : leftAtFirst;
    const seconds = Math.ceil(left / 1000);
    digits.style.setProperty("--gone", `${360 * (1 - left / length)}deg`);
    if (seconds === Number(digits.textContent)) return;

    digits.textContent = `${seconds}`;
    if (seconds > 0) return sound?.play(seconds <= 5 ? 880 : 440 + 110 * (seconds % 2), 0.12);

    clearInterval(counting);
    for (const pitch of [220, 277, 330]) sound?.play(pitch, 1.5);
    refreshLive();
  };
  draw();
  if (isRunning) counting = setInterval(draw, 100);
}

/** @param {MouseEvent} event */
function onClick({ target }) {
  hasTabbed = false;
  const id = target instanceof Element ? target.id : "";
  if (id === "full-screen" && document.fullscreenElement) document.exitFullscreen();
  else if (id === "full-screen") document.documentElement.requestFullscreen();

  if (id === "sound") sound?.toggle();
  else sound?.wake();
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const { target, key } = event;
  if (!(target instanceof Element)) return;

  // A key that is held down must not run through a whole round.
  if (event.repeat && key === "Enter" && livePart()) return event.preventDefault();

  const next = key === "Enter" ? boxAfter(target) : undefined;
  if (next) {
    event.preventDefault();
    next.focus();
    next.select();
  }

  hasTabbed ||= key === "Tab";
  if (target.matches("input, select, textarea") || event.ctrlKey || event.metaKey || event.altKey) return;
  if (key === "Enter" && !hasTabbed && livePart()?.matches(".host")) return doNext(event);
  if (sound && key.toUpperCase() === "M") return sound.toggle();

  findAll("[aria-keyshortcuts]", HTMLElement)
    .find((button) => button.getAttribute("aria-keyshortcuts") === key.toUpperCase())
    ?.click();
}

/**
 * A link or a button that was last clicked keeps the focus, and must not take Enter from the game's next step.
 * @param {KeyboardEvent} event
 */
function doNext(event) {
  event.preventDefault();
  const next = find("#live [autofocus]", HTMLElement);
  next?.focus();
  if (next instanceof HTMLButtonElement) next.click();
}

/**
 * Enter goes on to the next team's box, and sends the form only from the last.
 * @param {Element} focused
 */
function boxAfter(focused) {
  const group = focused.closest("[data-in-turn]");
  const boxes = group ? findAll("input[type=text]", HTMLInputElement, group) : [];
  return boxes[boxes.findIndex((box) => box === focused) + 1];
}
