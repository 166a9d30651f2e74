"use strict";
// Keeps the cases up to date, and sends what the planner asks for. The server writes all markup and all words.
{
  const BUSY_MS = 100;
  const IDLE_MS = 1000;
  const byId = id => document.getElementById(id);
  const { stage, more, offline } = byId("file").dataset;
  const form = byId("add");
  const shownParts = {};
  let answers = "";
  let timer = null;
  let turn = 0;
  let fields = [];

  const tell = text => (byId("message").textContent = text);

  // The keyboard's place and the opened details outlast a part's markup.
  function show(id, html) {
    if (shownParts[id] === html) {
      return;
    }
    const part = byId(id);
    const focused = part.contains(document.activeElement) ? document.activeElement.id : null;
    const opened = [...part.querySelectorAll("details[open]")].map(details => details.id);
    part.innerHTML = shownParts[id] = html;
    opened.map(byId).forEach(details => details && (details.open = true));
    if (focused !== null) {
      (byId(focused) ?? part.querySelector("button") ?? form?.querySelector("select"))?.focus({ preventScroll: true });
    }
  }

  async function refresh() {
    clearTimeout(timer);
    const own = ++turn;
    const state = await fetch(`state?answers=${encodeURIComponent(answers)}`)
      .then(reply => (reply.ok ? reply.json() : null)).catch(() => null);
    if (own !== turn) {
      return;
    }
    if (state && state.stage !== stage) {
      location.reload();
      return;
    }
    if (!state) {
      tell(offline);
    } else if (byId("message").textContent === offline) {
      tell("");
    }
    answers = state?.answers ?? answers;
    Object.entries(state?.parts ?? {}).forEach(([id, html]) => show(id, html));
    Object.entries(state?.progress ?? {}).forEach(([id, text]) => byId(id) && (byId(id).textContent = text));
    timer = setTimeout(refresh, document.querySelector("[id^=progress-]") && state ? BUSY_MS : IDLE_MS);
  }

  async function post(action, body = {}) {
    const reply = await fetch(action, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) })
      .catch(() => null);
    tell(reply ? await reply.text() : offline);
    await refresh();
    return reply?.ok;
  }

  async function offerFields() {
    const { item, field } = form;
    const [asked, chosen] = [item.value, field.value];
    const found = await fetch(`fields?item=${encodeURIComponent(asked)}`).then(reply => reply.json()).catch(() => []);
    if (item.value === asked) {
      fields = found;
      field.replaceChildren(...fields.map(one => new Option(one.label, one.name, false, one.name === chosen)));
      fitBoxes();
    }
  }

  function fitBoxes() {
    const { change, value, from, to } = form.elements;
    const field = fields[form.elements.field.selectedIndex];
    if (!field) {
      return;
    }
    [...change.options].forEach(option => (option.disabled = !field.changes.includes(option.value)));
    change.value = field.changes.includes(change.value) ? change.value : field.changes[0];
    value.disabled = !field.hasValue;
    from.disabled = to.disabled = !field.hasDates;
    byId("hint").textContent = field.hint;
  }

  function offerLimit(row) {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: more });
    button.ariaLabel = `${row.cells[0].textContent}: ${more}`;
    row.cells[0].append(button);
    row.addEventListener("click", async () => {
      await post(`limits/${row.dataset.limit}?stage=${stage}`);
      byId("whatif").scrollIntoView();
      byId("whatif").focus({ preventScroll: true });
    });
  }

  byId("whatif").tabIndex = -1;
  byId("whatif").addEventListener("click", event => event.target.dataset.post && post(event.target.dataset.post));
  document.querySelectorAll("tr[data-limit]").forEach(offerLimit);
  if (form) {
    form.item.addEventListener("change", offerFields);
    form.elements.field.addEventListener("change", fitBoxes);
    form.addEventListener("submit", async event => {
      event.preventDefault();

      // A double click must not make a change twice.
      if (form.ariaBusy === "true") {
        return;
      }
      form.ariaBusy = "true";
      if (await post("cases", Object.fromEntries(new FormData(form)))) {
        form.elements.case.value = "";
      }
      form.ariaBusy = "false";
    });
    offerFields();
  }

  // The cookie stands for the key from here on, so the key need not show in the address.
  history.replaceState(null, "", location.pathname + location.hash);
  refresh();
}
