// Browsers keep navigator.clipboard from plain HTTP pages, so this copies the selection.
"use strict";

document.getElementById("copy").addEventListener("click", () => {
  document.getElementById("field-link").select();
  const copied = document.execCommand("copy");
  document.getElementById("copied").textContent = copied ? "Copied." : "It is selected: copy it now.";
});
