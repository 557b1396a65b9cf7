// The box to type in, its preview, and the buttons that send commands.
import * as outbox from "./outbox.js";
import { post } from "./server.js";

const LONGEST = 4096;
const TYPING_MS = 250;
const form = document.getElementById("composer");
const box = form?.elements.text;
const notice = document.getElementById("notice");
const preview = document.getElementById("preview");

let typing;

function answered(item, taken, answer) {
  if (!taken) notice.textContent = answer.detail;
  else if (!answer.registered) notice.textContent = `${form.dataset.unregistered} ${item.label.slice(0, 200)}`;
  if (!taken && item.body.text && !box.value) box.value = item.body.text;
}

async function showPreview() {
  const text = box.value;
  const response = text.trim() ? await post("preview", { text }).catch(() => null) : null;
  const html = response?.ok ? await response.text() : "";
  if (box.value === text) preview.innerHTML = html;
}

function edited() {
  box.style.height = "";
  box.style.height = `${box.scrollHeight + 4}px`;
  if (!preview) return;
  clearTimeout(typing);
  // What was understood of other words must not pass for these.
  preview.classList.add("behind");
  typing = setTimeout(() => showPreview().then(() => preview.classList.remove("behind")), box.value ? TYPING_MS : 0);
}

function submit(event) {
  event.preventDefault();
  const text = box.value.trim();
  if (!text) return;
  // Not maxlength, which would cut a pasted text short without a word.
  notice.textContent = [...text].length > LONGEST ? form.dataset.tooLong : "";
  if (notice.textContent) return;
  outbox.send("say", { text }, text);
  box.value = "";
  edited();
}

function tap(event) {
  const button = event.target.closest("[data-command]");
  if (!button || button.ariaDisabled) return;
  const { command, args } = button.dataset;
  notice.textContent = "";
  outbox.send("tap", { command, args: JSON.parse(args) }, button.textContent.trim());
  button.closest("details.menu")?.removeAttribute("open");
  if (["relay", "sign_on"].includes(command) || args.includes("obstacle")) box.focus();
}

/** A form whose fields, joined, are one command's argument. */
function submitWords(event) {
  const { words: command } = event.target.dataset;
  if (!command) return;
  event.preventDefault();
  const text = [...new FormData(event.target).values()].join(" ").trim();
  outbox.send("tap", { command, args: [text] }, text);
}

export function open() {
  outbox.open(answered);
  form.addEventListener("submit", submit);
  box.addEventListener("input", edited);
  box.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing) submit(event);
  });
  document.addEventListener("click", tap);
  document.addEventListener("submit", submitWords);
}
