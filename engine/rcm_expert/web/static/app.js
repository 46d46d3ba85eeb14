// What every page shares: single keys, confirmations, and parts that keep themselves up to date.
"use strict";

const POLL_MS = 1500;
const RELOAD_MS = 1000;
const IN_USE = ":is(input, select):focus, :is(a, button):active";

// data-key="y": that key presses the control, unless the user is typing.
document.addEventListener("keydown", (event) => {
  const typing = event.target.closest("input:not([type=radio], [type=checkbox]), textarea, select");
  if (typing || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  const control = document.querySelector(`[data-key="${CSS.escape(event.key.toLowerCase())}"]`);
  if (control) {
    event.preventDefault();
    control.click();
  }
});

// data-confirm="Sure?": ask before the form is sent. Any form is sent only once.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.ariaBusy || (form.dataset.confirm && !confirm(form.dataset.confirm))) {
    event.preventDefault();
  } else if (form.method === "post" && !event.defaultPrevented) {
    form.ariaBusy = "true";
    setTimeout(() => (form.ariaBusy = null), 3000);
  }
});

// data-confirm on a link: ask before it is followed.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-confirm]");
  if (link && !confirm(link.dataset.confirm)) event.preventDefault();
});

// data-back: return to the form as it was typed.
document.addEventListener("click", (event) => {
  if (event.target.closest("[data-back]") && history.length > 1) {
    event.preventDefault();
    history.back();
  }
});

// data-poll="/address": show what that address returns, except while a control inside is in use.
for (const part of document.querySelectorAll("[data-poll]")) {
  let shown = null;
  const refresh = async () => {
    try {
      const response = await fetch(part.dataset.poll);
      const html = await response.text();
      part.classList.toggle("stale", !response.ok);
      if (response.status === 200 && html !== shown && !part.querySelector(IN_USE)) {
        const focused = part.querySelector(":focus")?.id;
        part.innerHTML = shown = html;
        if (focused) document.getElementById(focused)?.focus();
      }
    } catch {
      part.classList.add("stale");
    }
    setTimeout(refresh, POLL_MS);
  };
  setTimeout(refresh, POLL_MS);
}

// data-reload: the page is waiting for work. A meta refresh would only scroll to a #fragment.
if (document.querySelector("[data-reload]")) setTimeout(() => location.reload(), RELOAD_MS);

document.querySelector("[aria-invalid]")?.focus();
