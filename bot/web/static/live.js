// Follows the page's event stream, and says loudly when it has lost it.
import { tick, timeOfDay } from "./clock.js";
import { update } from "./regions.js";
import { post, serverTime, setServerTime } from "./server.js";

// The server sends something every 2 seconds.
const SILENCE_MS = 7000;
const RETRY_MS = 1500;
const banner = document.getElementById("lost");
const title = document.title;
// A browser opens only six connections to one server. So the demonstration's frames keep no stream open: each
// fetches one update whenever the page around it hears of a change.
const framed = window !== top;

let source;
let heardAt = Date.now();
let currentAt = serverTime();
let shown = 0;
let told = 0;
let reported = 0;
let retry;

function setLost(lost) {
  document.body.dataset.state = lost ? "lost" : "live";
  banner.hidden = !lost;
  if (lost) banner.querySelector("time").textContent = timeOfDay(currentAt);
  const pressing = document.querySelectorAll('[data-region="attention"] .card').length;
  const mark = lost ? `${banner.querySelector("b").textContent} ` : pressing ? `(${pressing}) ` : "";
  if (document.title !== mark + title) document.title = mark + title;
}

async function reportSeen() {
  if (document.hidden || told <= reported) return;
  const seq = told;
  const response = await post("seen", { seq }).catch(() => null);
  if (response?.ok) reported = Math.max(reported, seq);
}

function receive(event) {
  const { now, seq, told: lastTold, regions } = JSON.parse(event.data);
  heardAt = Date.now();
  setServerTime((currentAt = now));
  if (Object.keys(regions).length) {
    const added = update(regions, tick);
    document.dispatchEvent(new CustomEvent("kartoju:added", { detail: added }));
  }
  [shown, told] = [seq, lastTold];
  setLost(false);
  reportSeen();
  if (framed) source.close();
  for (const frame of Array.from(window.frames)) frame.postMessage({ now, seq });
}

function hearFromAround({ source: sender, data: { now, seq } }) {
  if (sender !== parent) return;
  const minute = (milliseconds) => Math.floor(milliseconds / 60000);
  if (seq > shown || minute(now) > minute(currentAt)) return connect();
  heardAt = Date.now();
  currentAt = now;
}

function connect() {
  clearTimeout(retry);
  source?.close();
  source = new EventSource(document.body.dataset.live);
  source.addEventListener("update", receive);
  source.addEventListener("reload", () => location.reload());
  source.addEventListener("error", recover);
}

async function recover() {
  source.close();
  heardAt = Date.now();
  setLost(true);
  clearTimeout(retry);
  retry = setTimeout(connect, RETRY_MS);
  // An event stream does not tell why it failed, and a session that has ended will not come back.
  const response = await post("seen", { seq: 0 }).catch(() => null);
  if ([401, 403].includes(response?.status)) location.reload();
}

export function follow() {
  connect();
  setInterval(() => Math.abs(Date.now() - heardAt) > SILENCE_MS && recover(), 500);
  // Closed by hand, or leaving the page would flash the alarm.
  addEventListener("pagehide", () => source.close());
  addEventListener("pageshow", (event) => event.persisted && recover());
  document.addEventListener("visibilitychange", reportSeen);
  if (framed) addEventListener("message", hearFromAround);
}
