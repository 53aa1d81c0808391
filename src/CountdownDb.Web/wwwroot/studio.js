// The board's sound is made here, so there is no file to fetch. A browser allows it only after a click or a key.
const sound = {
  button: document.getElementById("sound"),
  context: null,
  isWanted: sessionStorage.getItem("sound") !== "off",
  get isOn() { return this.isWanted && this.context?.state === "running" && !("muted" in live().dataset); },
  label() { this.button.textContent = "muted" in live().dataset ? "Muted by the host" : this.isOn ? "Mute" : "Turn the sound on"; },
  wake() {
    this.context ??= Object.assign(new AudioContext(), { onstatechange: () => this.label() });
    this.context.resume();
  },
  toggle() {
    this.isWanted = !this.isOn;
    sessionStorage.setItem("sound", this.isWanted ? "on" : "off");
    this.wake();
    this.label();
  },
  play(pitch, seconds) {
    if (!this.button || !this.isOn) return;
    const [tone, volume, now] = [new OscillatorNode(this.context, { frequency: pitch, type: "triangle" }), new GainNode(this.context), this.context.currentTime];
    volume.gain.setValueAtTime(0.3, now).exponentialRampToValueAtTime(0.001, now + seconds);
    tone.connect(volume).connect(this.context.destination);
    tone.start();
    tone.stop(now + seconds);
  },
};

// The clock counts from the time left when its page was made, so the two machines' own clocks need not agree.
let counting;
function countDown() {
  clearInterval(counting);
  const clock = document.querySelector("#live .clock");
  if (!clock) return;

  const [digits, end, isRunning] = [clock.firstElementChild, performance.now() + Number(clock.dataset.left), "running" in clock.dataset];
  const draw = () => {
    const left = isRunning ? Math.max(0, end - performance.now()) : Number(clock.dataset.left);
    const seconds = Math.ceil(left / 1000);
    digits.style.setProperty("--gone", `${360 * (1 - left / clock.dataset.length)}deg`);
    if (seconds === Number(digits.textContent)) return;

    digits.textContent = seconds;
    if (seconds > 0) return sound.play(seconds <= 5 ? 880 : 440 + 110 * (seconds % 2), 0.12);
    clearInterval(counting);
    for (const pitch of [220, 277, 330]) sound.play(pitch, 1.5);
    refreshLive();
  };
  draw();
  if (isRunning) counting = setInterval(draw, 100);
}

countDown();
document.addEventListener("shown", () => {
  countDown();
  if (sound.button) sound.label();
});

if (sound.button) {
  sound.wake();
  sound.label();
}

document.addEventListener("click", ({ target }) => {
  if (target.id === "full-screen") document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
  if (target.id === "sound") sound.toggle();
  else if (sound.button) sound.wake();
});

document.addEventListener("keydown", (event) => {
  const { target, key } = event;

  // A key that is held down must not run through a whole round.
  if (event.repeat && key === "Enter" && live()) return event.preventDefault();

  // Enter goes on to the next team's box, and sends the form only from the last.
  const boxes = [...(target.closest("[data-in-turn]")?.querySelectorAll("input") ?? [])];
  const next = boxes[boxes.indexOf(target) + 1];
  if (key === "Enter" && next) {
    event.preventDefault();
    next.focus();
    next.select();
  }

  if (target.matches("input, select, textarea") || event.ctrlKey || event.metaKey || event.altKey) return;
  if (sound.button && key.toUpperCase() === "M") return sound.toggle();
  [...document.querySelectorAll("[aria-keyshortcuts]")].find((button) => button.getAttribute("aria-keyshortcuts") === key.toUpperCase())?.click();
});
