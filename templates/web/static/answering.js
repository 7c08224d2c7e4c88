// Posts a question's forms in the background, and shows how an answer is read as it is typed.
"use strict";
(() => {
  const work = document.getElementById("work");
  if (!work) return;
  const sentences = document.body.dataset;
  const byId = (id) => document.getElementById(id);
  const post = (url, form) =>
    fetch(url, { method: "POST", body: new URLSearchParams(new FormData(form)), headers: { "X-Fragment": "1" } });

  function say(line, text, isFault) {
    line.textContent = text;
    line.classList.toggle("fault", isFault);
  }

  function showMaths(line, maths) {
    const [before, after] = sentences.readAs.split("{maths}");
    line.innerHTML = maths;
    line.prepend(before);
    line.append(after);
  }

  // Each reading has a number, so that a slow reply cannot overwrite a newer one.
  const readings = new Map();
  function read(form, delay) {
    const part = form.dataset.part;
    const turn = (readings.get(part) ?? 0) + 1;
    readings.set(part, turn);
    const isLatest = () => readings.get(part) === turn;
    setTimeout(async () => {
      if (!isLatest()) return;
      const line = byId(`reading-${part}`);
      if (!new FormData(form).getAll("answer").join("").trim()) return say(line, "", false);
      const reply = await post(form.dataset.reading, form).catch(() => null);
      const found = reply?.ok ? await reply.json() : { readable: true, text: "" };
      if (!isLatest()) return;
      say(line, found.text, !found.readable);
      if (found.maths) showMaths(line, found.maths);
    }, delay);
  }

  // What is typed in other parts, and not yet submitted, outlives the swap.
  function swap(html, sent) {
    const drafts = [...work.querySelectorAll("[name=answer], [name=working]")].filter(
      (box) => box.form.dataset.part !== sent && (box.value !== box.defaultValue || box.checked !== box.defaultChecked),
    );
    const focused = document.activeElement?.id;
    const wasOpen = byId("part-step")?.open;
    const quantity = byId("step-quantity")?.value;
    work.innerHTML = html;
    if (wasOpen && byId("part-step")) {
      byId("part-step").open = true;
      byId("step-quantity").value = quantity;
    }
    for (const piece of work.querySelectorAll("template[data-into]")) {
      byId(piece.dataset.into).replaceChildren(piece.content);
    }
    for (const draft of drafts) {
      const box = byId(draft.id);
      if (!box || box.disabled) continue;
      [box.value, box.checked] = [draft.value, draft.checked];
      if (box.form.dataset.reading) read(box.form, 0);
    }
    document.dispatchEvent(new Event("swapped"));
    return focused;
  }

  function moveOn(part, isHint, focused) {
    const section = byId(`part-${part}`);
    const told = isHint
      ? [...section.querySelectorAll(".hint")].pop()
      : (section.querySelector("[data-note]") ?? byId(`verdict-${part}`));
    byId("announcer").textContent = told?.textContent ?? "";
    const open = "[name=answer]:not(:disabled)";
    const later = work.querySelector(`#part-${part} ~ .part ${open}`);
    const stay = byId(focused)?.matches(":not(:disabled)") ? byId(focused) : section.querySelector(open);
    const wentWell = section.classList.contains("solved");
    (stay ?? (wentWell ? (later ?? work.querySelector("#onward :is(button, a)")) : section)).focus();
  }

  // One at a time, so that replies are shown in the order in which they were marked.
  let queue = Promise.resolve();
  async function send(form, button) {
    const part = form.dataset.part;
    const isHint = button?.hasAttribute("data-hint");
    const line = byId(`reading-${part}`) ?? byId("announcer");
    try {
      const reply = await post(button?.getAttribute("formaction") ?? form.action, form);
      const text = await reply.text();
      if (!reply.ok && reply.status !== 422) {
        const ours = reply.headers.get("Content-Type")?.startsWith("text/plain");
        if (!ours) throw new Error(reply.statusText);
        return say(line, text, true);
      }
      const focused = swap(text, isHint ? null : part);
      if (part) moveOn(part, isHint, focused);
      else byId("solution").focus();
    } catch {
      say(line, sentences.noReply, true);
    } finally {
      form.removeAttribute("aria-busy");
    }
  }

  work.addEventListener("input", ({ target }) => target.form?.dataset.reading && read(target.form, 250));
  // Enter in a step's box moves on, so that half-done working does not use an attempt.
  work.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches(".step input")) return;
    event.preventDefault();
    const boxes = [...event.target.form.querySelectorAll("[name=working], [name=answer]")];
    boxes[boxes.indexOf(event.target) + 1].focus();
  });
  work.addEventListener("submit", (event) => {
    const form = event.target;
    if (!form.matches("[data-part], [data-solution]")) return;
    event.preventDefault();
    if (form.hasAttribute("aria-busy")) return;
    form.setAttribute("aria-busy", "true");
    readings.set(form.dataset.part, (readings.get(form.dataset.part) ?? 0) + 1);
    queue = queue.then(() => send(form, event.submitter));
  });
})();
