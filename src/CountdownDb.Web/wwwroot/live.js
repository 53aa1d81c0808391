// A page with a part called #live has that part replaced in place, so that it keeps its focus, its sound and full screen.
const live = () => document.getElementById("live");
const sayOfLink = (text) => (document.getElementById("link").textContent = text);
let requests = Promise.resolve(), isSending = false;

// What has been typed and not sent outlasts a reload or a restart, as long as the game stays where it is.
const drafts = {
  key: () => `${location.pathname} ${live().dataset.moment}`,
  read: (key = drafts.key()) => JSON.parse(sessionStorage.getItem(key) ?? "{}"),
  keep: (name, value) => sessionStorage.setItem(drafts.key(), JSON.stringify({ ...drafts.read(), [name]: value })),
  drop(key, sent) {
    const unsent = Object.entries(drafts.read(key)).filter(([name]) => !sent.has(name));
    sessionStorage.setItem(key, JSON.stringify(Object.fromEntries(unsent)));
  },
  restore() {
    const kept = drafts.read();
    for (const input of live().querySelectorAll("input[type=text]")) input.value = kept[input.name] ?? input.value;
  },
};

// One at a time, so that an older answer cannot land after a newer one.
function inTurn(request) {
  requests = requests.then(request).then(() => sayOfLink(""), () => sayOfLink("The service does not answer. Nothing is lost: try again when it is back."));
  return requests;
}

async function fetchPage(url, options) {
  const response = await fetch(new URL(url, location.origin), options);
  return { response, page: new DOMParser().parseFromString(await response.text(), "text/html") };
}

function show(page, keepsFocus) {
  const [old, fresh, focused] = [live(), page.getElementById("live"), document.activeElement];
  if (!fresh) return old.replaceChildren(page.querySelector("[role=alert]") ?? "");

  const isSameMoment = old.dataset.moment === fresh.dataset.moment;
  for (const details of old.querySelectorAll("details[id][open]")) fresh.querySelector(`#${details.id}`)?.setAttribute("open", "");
  old.replaceWith(fresh);
  drafts.restore();

  const twin = (element) => (focused.id ? element.id === focused.id : element.name === focused.name && (element.type !== "submit" || element.value === focused.value));
  const same = keepsFocus && isSameMoment && [...fresh.querySelectorAll("input[type=text], input[type=number], select, button")].find(twin);
  (same && !same.disabled ? same : fresh.querySelector("[autofocus]"))?.focus({ preventScroll: !fresh.dataset.moment });

  const announcer = document.getElementById("announcer");
  if (announcer) announcer.textContent = fresh.querySelector("[data-announce]").innerText;
  document.dispatchEvent(new Event("shown"));
}

const refreshLive = (isNeeded = () => true) => inTurn(async () => isNeeded() && show((await fetchPage(location.pathname)).page, true));

async function post(action, values) {
  const key = drafts.key();
  let { response, page } = await fetchPage(action, { method: "POST", body: values });

  // A restart changes the secret that forms carry.
  if (response.status === 403) {
    values.set("form-secret", (await fetchPage(location.pathname)).page.querySelector("[name=form-secret]").value);
    ({ response, page } = await fetchPage(action, { method: "POST", body: values }));
  }

  if (response.ok) drafts.drop(key, values);
  if (!page.getElementById("live")) return live().prepend(page.querySelector("[role=alert]"));
  show(page, !response.ok);
}

// The button is looked up when its turn comes, so that quick taps each build on the last.
async function tap(button) {
  const current = (button.id && document.getElementById(button.id)) || button;
  if (current.disabled || !current.form) return;
  const url = `${current.form.getAttribute("action")}?${new URLSearchParams(new FormData(current.form, current))}`;
  show((await fetchPage(url)).page, true);
  history.replaceState(null, "", url);
}

if (live()) {
  drafts.restore();
  document.addEventListener("input", ({ target }) => target.matches("#live input[type=text]") && drafts.keep(target.name, target.value));
  document.addEventListener("submit", (event) => {
    const { target: form, submitter } = event;
    event.preventDefault();
    if (form.method === "get") return inTurn(() => tap(submitter));
    if (isSending) return;

    const values = new URLSearchParams(new FormData(form, submitter));
    isSending = true;
    inTurn(() => post(form.getAttribute("action"), values)).then(() => (isSending = false));
  });
}

if (live()?.dataset.events) {
  let wasCut = false;
  (function listen(address) {
    const events = new EventSource(address);
    events.onmessage = ({ data }) => {
      const mustFetch = wasCut;
      wasCut = false;
      refreshLive(() => mustFetch || data !== live().dataset.version);
    };

    // The browser tries again by itself, unless it was answered with an error.
    events.onerror = () => {
      wasCut = true;
      sayOfLink("Waiting for the service to come back…");
      if (events.readyState === EventSource.CLOSED) setTimeout(listen, 3000, address);
    };
  })(new URL(live().dataset.events, location.origin));
}
