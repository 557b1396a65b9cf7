// Requests to the server, and its clock.
const { base, csrf, now } = document.body.dataset;
const PATIENCE_MS = 8000;

let offset = Number(now) - Date.now();

export const serverTime = () => Date.now() + offset;

export function setServerTime(milliseconds) {
  offset = milliseconds - Date.now();
}

export function post(path, body = {}) {
  return fetch(`${base}/${path}`, {
    method: "POST",
    headers: { "Content-Type": "application/json", Accept: "application/json", "X-CSRF-Token": csrf },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
}

export function newId() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
