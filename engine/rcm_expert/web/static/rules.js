// The rule editor: the caret's line, a jump to a fault's line, and a word before edits are lost.
"use strict";

const editor = document.querySelector(".editor textarea");

if (editor) {
  const showLine = () => {
    const line = editor.value.slice(0, editor.selectionStart).split("\n").length;
    document.getElementById("caret").textContent = `Line ${line}`;
  };
  for (const type of ["keyup", "click", "focus"]) editor.addEventListener(type, showLine);

  for (const link of document.querySelectorAll("[data-line]")) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      const lines = editor.value.split("\n").slice(0, link.dataset.line);
      const end = lines.join("\n").length;
      editor.setSelectionRange(end - lines.at(-1).length, end);
      editor.focus();
      editor.scrollTop = (lines.length - 5) * parseFloat(getComputedStyle(editor).lineHeight);
    });
  }

  let sent = false;
  editor.form.addEventListener("submit", () => (sent = true));
  window.addEventListener("beforeunload", (event) => {
    if (!sent && editor.value !== editor.defaultValue) event.preventDefault();
  });
}
