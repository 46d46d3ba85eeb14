// Pickers for long lists: a box with data-find suggests records as the user types.
"use strict";

for (const box of document.querySelectorAll("[data-find]")) {
  const names = new Map();
  const several = box.closest(".several");
  const hint = box.parentElement.querySelector("small");

  const suggest = async () => {
    const typed = box.value;
    const response = await fetch(`${box.dataset.find}?${new URLSearchParams({ q: typed })}`);
    const found = response.ok ? await response.json() : [];
    if (typed !== box.value) return;
    for (const [id, name] of found) names.set(id, name);
    // A browser hides suggestions that lack the typed text, so those carry it.
    const shown = (name) => (name.toLowerCase().includes(typed.toLowerCase()) ? name : `${name}: ${typed}`);
    box.list.replaceChildren(...found.map(([id, name]) => new Option(shown(name), id)));
  };

  const accept = () => {
    const name = names.get(box.value);
    if (hint && !several) hint.textContent = name ?? "";
    if (!name || !several) return;
    const tick = Object.assign(document.createElement("input"), {
      type: "checkbox", name: box.name, value: box.value, checked: true,
    });
    const label = document.createElement("label");
    label.append(tick, name);
    box.parentElement.before(label);
    box.value = "";
  };

  box.addEventListener("focus", suggest);
  box.addEventListener("input", suggest);
  box.addEventListener("change", accept);
}
