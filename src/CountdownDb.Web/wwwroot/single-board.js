// Version 1.0's single board: its clock, which counts from the time and not from the ticks, since a browser may delay those.
let ticking;
function runClock(clock) {
  const [digits, button, announcement] = clock.children;
  const length = 1000 * clock.dataset.seconds, end = Date.now() + length;
  button.textContent = "Start again";
  announcement.textContent = "";
  clearInterval(ticking);
  ticking = setInterval(() => {
    const left = Math.max(0, end - Date.now());
    digits.textContent = Math.ceil(left / 1000);
    digits.style.setProperty("--gone", `${360 * (1 - left / length)}deg`);
    if (left > 0) return;
    clearInterval(ticking);
    announcement.textContent = "Time is up.";
    if (!document.activeElement.matches("input")) document.querySelector("[name=answer1]")?.focus();
  }, 100);
}

// Loading a page ends full screen, so in full screen the next one is fetched and put in place.
async function stayFullScreen(event, url, options) {
  if (!document.fullscreenElement) return;
  event.preventDefault();
  clearInterval(ticking);
  const page = await load(url, options);
  document.title = page.title;
  document.body.replaceWith(page.body);
  document.querySelector("[autofocus]")?.focus();
}

document.addEventListener("click", (event) => {
  const { target } = event;
  if (target.id === "start") runClock(target.parentElement);
  if (target.matches(".studio a.button")) stayFullScreen(event, target.href);
});
document.addEventListener("submit", (event) => {
  if (event.target.matches(".studio form")) stayFullScreen(event, event.target.action, { method: "POST", body: new URLSearchParams(new FormData(event.target)) });
});
