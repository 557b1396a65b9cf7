// Words and taps wait here until the server has answered. Each keeps one id, so a repeat counts once.
import { newId, post } from "./server.js";

const RETRY_MS = 2000;
const QUIET_MS = 1500;
// After this the world has moved on, so only its sender may send it again.
const TRYING_MS = 10 * 60000;
const { base, person } = document.body.dataset;
const PREFIX = `kartoju-unsent:${base}:${person}:`;
const list = document.getElementById("unsent");

const waiting = new Map();
let report;
let busy = false;

/** Storage may be full or switched off; the page's own memory still holds the message. */
function stored(use) {
  try {
    use(localStorage);
  } catch {}
}

function forget(item) {
  waiting.delete(item.body.id);
  stored((storage) => storage.removeItem(PREFIX + item.body.id));
  show();
}

function describe(item) {
  const element = document.getElementById("unsent-item").content.firstElementChild.cloneNode(true);
  element.dataset.id = item.body.id;
  element.querySelector("q").textContent = item.label;
  element.querySelector("[data-give-up]").onclick = () => forget(item);
  element.querySelector("[data-again]").onclick = () => {
    item.until = Date.now() + TRYING_MS;
    flush();
  };
  return list.appendChild(element);
}

function show() {
  for (const element of [...list.children]) if (!waiting.has(element.dataset.id)) element.remove();
  for (const [id, item] of waiting) {
    if (!item.failed && Date.now() - item.sent < QUIET_MS) continue;
    const element = [...list.children].find((each) => each.dataset.id === id) ?? describe(item);
    element.classList.toggle("resting", Date.now() > item.until);
  }
}

/** False if it must be tried again. */
async function deliver(item) {
  try {
    const waited = Math.max(0, Date.now() - item.sent) / 1000;
    const response = await post(item.path, { ...item.body, waited_seconds: waited });
    // With 401 and 403 it waits for its sender to sign in again.
    if (response.status >= 500 || [401, 403, 408].includes(response.status)) return false;
    // Anything but our own JSON, such as a hotspot's sign-in page, is no answer.
    const answer = await response.json();
    forget(item);
    report(item, response.ok, answer);
    return true;
  } catch {
    return false;
  }
}

/** In order: a later message never overtakes one that is still being tried. */
async function flush() {
  show();
  if (busy) return;
  busy = true;
  for (const item of waiting.values()) {
    if (Date.now() > item.until || (await deliver(item))) continue;
    item.failed = true;
    break;
  }
  busy = false;
  show();
}

export function send(path, body, label) {
  const same = (item) => item.path === path && JSON.stringify({ ...item.body, id: "" }) === JSON.stringify({ ...body, id: "" });
  const earlier = [...waiting.values()].find(same);
  // Typing it again while it waits is the same message.
  const item = earlier ?? { path, body: { ...body, id: newId() }, label, sent: Date.now() };
  item.until = Date.now() + TRYING_MS;
  waiting.set(item.body.id, item);
  stored((storage) => storage.setItem(PREFIX + item.body.id, JSON.stringify(item)));
  flush();
}

export function open(onAnswer) {
  report = onAnswer;
  stored((storage) => {
    const keys = Object.keys(storage).filter((key) => key.startsWith(PREFIX));
    const items = keys.map((key) => JSON.parse(storage.getItem(key))).sort((a, b) => a.sent - b.sent);
    for (const item of items) waiting.set(item.body.id, item);
  });
  setInterval(flush, RETRY_MS);
  addEventListener("online", flush);
  flush();
}
