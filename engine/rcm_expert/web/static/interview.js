// The next question appears at once, so the second half of a double press must not answer it.
"use strict";

const SETTLE_MS = 450;
const root = document.documentElement;
let unsavedTask = false;
root.dataset.ready = "no";

addEventListener("pageshow", () => {
  root.dataset.ready = "no";
  setTimeout(() => (root.dataset.ready = "yes"), SETTLE_MS);
});

// A single key presses its control by clicking it, so this holds back both.
addEventListener("click", (event) => {
  if (root.dataset.ready === "no" && event.target.closest("button, [data-key]")) event.preventDefault();
}, true);

addEventListener("submit", (event) => {
  if (event.target.matches(".task")) unsavedTask = false;
});
addEventListener("input", (event) => {
  if (event.target.closest(".task")) unsavedTask = true;
});
addEventListener("beforeunload", (event) => {
  if (unsavedTask) event.preventDefault();
});

// What is typed next must go into the note, and not press the single keys.
addEventListener("click", (event) => {
  const details = event.target.closest("summary")?.parentElement;
  const note = details?.querySelector("[name=note]");
  if (note) {
    event.preventDefault();
    details.open = !details.open || !event.isTrusted;
    note.focus();
  }
});
addEventListener("keydown", (event) => {
  if (event.key === "Escape") document.activeElement.blur();
});
