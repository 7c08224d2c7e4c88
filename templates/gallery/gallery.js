// Search, filters and copying. Without this script every problem is still listed and linked.
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

for (const button of all(".copy")) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    const code = button.previousElementSibling;
    getSelection().selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = "Copied";
    } catch {
      button.textContent = "Selected"; // the browser keeps the clipboard to itself
    }
    setTimeout(() => (button.textContent = "Copy"), 1500);
  });
}

const form = document.getElementById("filters");
if (form) {
  const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").replace(/[-/_]/g, " ").toLowerCase();
  const cards = all(".card").map((card) => {
    const topic = card.closest("section").dataset.topic;
    const shown = all("h3, .facts li, .summary, .fault, code", card).map((each) => each.textContent);
    return { card, topic, text: folded([topic, card.dataset.keywords, ...shown].join(" ")) };
  });

  const filter = () => {
    const { words, level, topic } = Object.fromEntries(new FormData(form));
    const wanted = folded(words).split(/\s+/);
    for (const each of cards) {
      each.card.hidden = !(
        (!level || each.card.dataset.level === level) &&
        (!topic || `${each.topic}/`.startsWith(`${topic}/`)) &&
        wanted.every((word) => each.text.includes(word))
      );
    }
    for (const section of all("main section")) section.hidden = !section.querySelector(".card:not([hidden])");
    const count = cards.filter((each) => !each.card.hidden).length;
    const total = `${cards.length} problem${cards.length === 1 ? "" : "s"}`;
    document.getElementById("count").textContent = count < cards.length ? `${count} of ${total}` : total;
    document.getElementById("nothing").hidden = count > 0;
  };

  const tray = document.getElementById("chosen");
  const gather = () => {
    const lines = all(".choose input:checked").map((box) => box.value);
    tray.hidden = !lines.length;
    tray.querySelector("code").textContent = ["questions:", ...lines].join("\n  ");
  };

  // Choices outlast a visit to a problem's page, wherever the browser lets a local page store them.
  const inputs = all("input");
  const key = `problemsmith gallery ${location.pathname}`;
  const identity = (input) => `${input.name} ${input.value}`;
  const save = () => {
    const checked = inputs.filter((input) => input.checked).map(identity);
    try {
      sessionStorage.setItem(key, JSON.stringify({ words: form.words.value, checked }));
    } catch {}
  };
  try {
    const { words, checked } = JSON.parse(sessionStorage.getItem(key));
    form.words.value = words;
    for (const input of inputs) if (checked.includes(identity(input))) input.checked = true;
  } catch {}

  for (const each of [form, ...all(".choose")]) each.hidden = false;
  form.addEventListener("submit", (event) => event.preventDefault());
  for (const event of ["input", "pageshow"]) addEventListener(event, () => [filter, gather, save].forEach((step) => step()));
}
