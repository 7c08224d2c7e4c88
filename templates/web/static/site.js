// Small comforts. Every page works without them.
"use strict";
(() => {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const announce = (text) => (document.getElementById("announcer").textContent = text);

  for (const element of all("[data-scripted]")) element.hidden = false;

  const zone = document.getElementById("timezone");
  if (zone && !zone.value) zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone;

  // Maths or a table that is wider than the screen must scroll by keyboard too.
  function reachWideThings() {
    for (const element of all(".working, .problem table, .scroll")) {
      if (element.scrollWidth > element.clientWidth) element.tabIndex = 0;
    }
  }
  reachWideThings();
  for (const name of ["load", "resize", "swapped", "toggle"]) addEventListener(name, reachWideThings, true);

  const filter = document.getElementById("filter");
  filter?.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  filter?.addEventListener("input", () => {
    const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
    for (const group of all("[data-group]")) {
      const items = all("[data-item]", group);
      for (const item of items) {
        const text = `${group.dataset.group} ${item.textContent}`.toLowerCase();
        item.hidden = !words.every((word) => text.includes(word));
      }
      group.hidden = items.every((item) => item.hidden);
      if (words.length) group.open = true;
    }
  });

  // Problems take their places in the order in which they are ticked.
  document.addEventListener("change", ({ target }) => {
    if (target.name !== "problem") return;
    const place = (box) => box.form.elements[`order:${box.value}`];
    const ticked = all("[name=problem]:checked");
    place(target).value = "";
    if (target.checked) place(target).value = Math.max(...ticked.map((box) => +place(box).value)) + 1;
    document.getElementById("chosen").textContent = `${ticked.length} ticked`;
  });

  for (const link of navigator.clipboard ? all("[data-copy]") : []) {
    link.firstChild.textContent = "Copy link";
    link.addEventListener("click", async (event) => {
      event.preventDefault();
      await navigator.clipboard.writeText(link.href);
      announce((link.firstChild.textContent = "Copied"));
    });
  }

  document.addEventListener("submit", (event) => {
    const form = event.target;
    const question = event.submitter?.dataset.confirm;
    if (question && !confirm(question)) return event.preventDefault();
    if (!form.dataset.slow) return;
    if (form.hasAttribute("aria-busy")) return event.preventDefault();
    form.setAttribute("aria-busy", "true");
    form.querySelector("[role=status]").textContent = form.dataset.slow;
  });
  addEventListener("pageshow", () => all("form[aria-busy]").forEach((form) => form.removeAttribute("aria-busy")));
})();
