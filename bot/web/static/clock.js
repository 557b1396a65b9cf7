// The clock and the countdowns. They show railway time, whatever this device's own clock and zone say.
import { serverTime } from "./server.js";

const timeZone = "Europe/Vilnius";
const FORMATS = {
  time: new Intl.DateTimeFormat("lt", { timeZone, timeStyle: "medium" }),
  date: new Intl.DateTimeFormat(document.documentElement.lang === "lt" ? "lt" : "en-GB", {
    timeZone,
    weekday: "long",
    month: "long",
    day: "numeric",
  }),
};
const SOON_MINUTES = 30;

export const timeOfDay = (milliseconds) => FORMATS.time.format(milliseconds);

function duration(minutes, units) {
  const hours = Math.floor(minutes / 60);
  if (hours >= 48) return `${Math.floor(hours / 24)} ${units.days}`;
  const rest = `${minutes % 60} ${units.minutes}`;
  return hours ? `${hours} ${units.hours} ${rest}` : rest;
}

function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export function tick() {
  const now = serverTime();
  for (const clock of document.querySelectorAll("[data-clock]")) write(clock, FORMATS[clock.dataset.clock].format(now));
  for (const timer of document.querySelectorAll("[data-timer]")) {
    const ahead = (timer.dataset.moment - now) / 60000;
    const down = ["ends", "starts"].includes(timer.dataset.timer);
    const minutes = Math.max(0, down ? Math.ceil(ahead) : Math.floor(-ahead));
    const seconds = Math.max(0, Math.floor(-ahead * 60));
    write(timer, down || minutes ? duration(minutes, timer.dataset) : `${seconds} s`);
    timer.classList.toggle("soon", timer.dataset.timer === "ends" && minutes <= SOON_MINUTES);
  }
}
