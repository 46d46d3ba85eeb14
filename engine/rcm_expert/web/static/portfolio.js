// The portfolio follows the terms as they are typed. Without this script, each step loads a page.
"use strict";

{
  const PAUSE_MS = 400;
  const terms = document.getElementById("terms");
  const outcome = document.getElementById("outcome");
  const news = document.getElementById("news");
  let latest = 0;
  let pause;

  // What is on screen is about to go, so it can no longer be approved or saved.
  const outdate = () => {
    clearTimeout(pause);
    outcome.ariaBusy = "true";
    for (const button of outcome.querySelectorAll("form button")) button.disabled = true;
    return ++latest;
  };

  const showErrors = (page) => {
    for (const field of terms.querySelectorAll("input")) {
      const about = `about-${field.name}`;
      field.ariaInvalid = page.getElementById(field.id).getAttribute("aria-invalid");
      document.getElementById(about).replaceWith(page.getElementById(about));
    }
  };

  // The focus and any typed text outlive the swap.
  const showOutcome = (page) => {
    const focused = outcome.querySelector(":focus");
    const fields = [...outcome.querySelectorAll("input[id]")];
    outcome.replaceChildren(...page.getElementById("outcome").childNodes);
    for (const { id, value } of fields) document.getElementById(id)?.setAttribute("value", value);
    if (focused) document.getElementById(focused.id)?.focus();
    outcome.ariaBusy = null;
    const said = outcome.querySelector("[data-answer]") ?? outcome.querySelector("[data-news]");
    news.textContent = said.textContent;
  };

  const show = async (address) => {
    const turn = outdate();
    try {
      const response = await fetch(address);
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      if (turn !== latest) return;
      if (response.status === 202) {
        outcome.querySelector("progress")?.remove();
        outcome.prepend(page.querySelector("progress"));
        return show(address);
      }
      if (!page.getElementById("outcome")) return location.assign(address);
      for (const old of document.querySelectorAll("main > .notice")) old.remove();
      showErrors(page);
      showOutcome(page);
      outcome.classList.remove("stale");
      history.replaceState(null, "", address);
    } catch {
      if (turn === latest) outcome.classList.add("stale");
    }
  };

  const showTyped = () => show(`${terms.action}?${new URLSearchParams(new FormData(terms))}`);

  terms.addEventListener("input", () => {
    outdate();
    pause = setTimeout(showTyped, PAUSE_MS);
  });
  terms.addEventListener("submit", (event) => {
    event.preventDefault();
    showTyped();
  });
  outcome.addEventListener("click", (event) => {
    const link = event.target.closest("[data-follow]");
    if (!link || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (!outcome.ariaBusy) show(link.pathname + link.search);
  });
}
