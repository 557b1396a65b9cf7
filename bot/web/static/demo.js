// The demonstration's samples and its clock.
import { newId, post, serverTime } from "./server.js";

async function press(button, path, body) {
  if (button.ariaDisabled) return;
  button.ariaDisabled = "true";
  await post(path, body).catch(() => null);
  // Long enough for the next step to arrive, so that a double click sends one message.
  setTimeout(() => (button.ariaDisabled = null), 500);
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  if (!button) return;
  const { speaker, text, skipTo, skipMinutes, chapterNext } = button.dataset;
  if (text) press(button, "sample", { id: newId(), speaker, text });
  if (skipTo) press(button, "skip", { to_milliseconds: Number(skipTo) });
  if (skipMinutes) press(button, "skip", { to_milliseconds: Math.round(serverTime() + skipMinutes * 60000) });
  if (chapterNext) {
    const chapter = document.querySelector(`[name="chapter"][value="${chapterNext}"]`);
    chapter.checked = true;
    chapter.focus();
  }
});
