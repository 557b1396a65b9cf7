// What every signed-in page does.
// First, so that it records each region as the server wrote it.
import "./regions.js";
import { tick } from "./clock.js";
import * as composer from "./composer.js";
import { follow } from "./live.js";
import { post } from "./server.js";

function closeMenus(except) {
  for (const menu of document.querySelectorAll("details.menu[open]")) if (!menu.contains(except)) menu.open = false;
}

const NEAREST = { block: "nearest" };
const FOREMOST = ':is([data-region="attention"], [data-region="news"]) > article';
const identity = (each) => `${each.className} ${each.dataset.topic ?? each.querySelector("a").href}`;
let known = new Set([...document.querySelectorAll(FOREMOST)].map(identity));

/** A new order, alarm or reply must not arrive out of sight. One that was merely redrawn is not new. */
function drawAttention({ detail: added }) {
  const within = (selector) => added.filter((element) => element.parentElement.matches(selector));
  const foremost = [...document.querySelectorAll(FOREMOST)];
  const news = foremost.filter((each) => !known.has(identity(each)));
  known = new Set(foremost.map(identity));
  const pocket = document.body.matches(".pocket");
  news.find((each) => pocket || each.matches(".alarm"))?.scrollIntoView(NEAREST);
  if (news.some((each) => each.matches(".card.wait, .warn, .alarm")) && navigator.userActivation?.hasBeenActive) {
    navigator.vibrate?.([200, 100, 200]);
  }
  if (within('.chat [data-region="feed"]').some((note) => note.matches(".own") || note.querySelector(".taps"))) {
    document.querySelector(".chat .scroller").scrollTop = 0;
  }
  // On a narrow screen the messages lie below the work, and a tap's question would go unseen there.
  const questions = within('.chat [data-region="feed"]').filter((note) => note.querySelector('[data-command="forget"]'));
  if (questions.length) document.querySelector(".chat #composer").scrollIntoView(NEAREST);
}

document.addEventListener("click", async (event) => {
  closeMenus(event.target);
  const language = event.target.closest("[data-language]")?.dataset.language;
  if (language) {
    await post("language", { language });
    top.location.reload();
  } else if (event.target.closest("[data-sign-out]")) {
    await post("signout");
    location.assign("/");
  }
});
document.addEventListener("keydown", (event) => event.key === "Escape" && closeMenus(null));
document.addEventListener("kartoju:added", drawAttention);

tick();
setInterval(tick, 500);
if (document.body.dataset.live) follow();
if (document.getElementById("composer")) composer.open();
