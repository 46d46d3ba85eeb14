// The study's long forms, its quick estimates, and its pickers for long lists.
"use strict";

// A link to one group of a long form lands on that group.
const askedFor = document.querySelector("[data-asked-for]");
askedFor?.querySelector("input, select, textarea")?.focus({ preventScroll: true });
askedFor?.scrollIntoView();

// Each estimate is saved by itself, so ask before figures typed into another are lost.
const estimates = [...document.querySelectorAll("form.estimate")];
const isEdited = (form) => [...form.elements].some((box) => box.type === "text" && box.value !== box.defaultValue);
for (const form of estimates) {
  form.addEventListener("submit", () => {
    const losesSome = estimates.some((other) => other !== form && isEdited(other));
    form.dataset.confirm = losesSome ? "The figures typed for other actions will not be saved. Go on?" : "";
  });
}

// A box with data-find suggests records as the user types.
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
