// Puts new HTML into a region. Elements that are unchanged stay, with their focus and their open menus.
const SETTLE_MS = 500;
const sources = new WeakMap();

for (const element of document.querySelectorAll("[data-region] > *")) sources.set(element, element.outerHTML);

function replace(region, html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  const spare = [...region.children];
  const wanted = [...template.content.children].map((fresh) => {
    const index = spare.findIndex((old) => sources.get(old) === fresh.outerHTML);
    if (index >= 0) return spare.splice(index, 1)[0];
    sources.set(fresh, fresh.outerHTML);
    return fresh;
  });
  const added = wanted.filter((element) => !element.isConnected);
  const focused = spare.find((old) => old.contains(document.activeElement));
  for (const old of spare) old.remove();
  wanted.forEach((element, index) => {
    if (region.children[index] !== element) region.insertBefore(element, region.children[index] ?? null);
  });
  if (focused) {
    const heir = added.find((element) => element.dataset.topic && element.dataset.topic === focused.dataset.topic);
    const target = heir ?? region;
    target.tabIndex = -1;
    target.focus({ preventScroll: true });
  }
  return added;
}

function positions() {
  const buttons = [...document.querySelectorAll("[data-region] [data-command]")];
  return new Map(buttons.map((button) => [button, `${button.offsetLeft} ${button.getBoundingClientRect().top}`]));
}

/** Returns the elements that are new. */
export function update(regions, afterwards) {
  const before = positions();
  const added = Object.entries(regions).flatMap(([name, html]) =>
    replace(document.querySelector(`[data-region="${name}"]`), html),
  );
  afterwards();
  // A button that has just slid under a finger is not the one that was aimed at.
  for (const [button, position] of positions()) {
    if (before.get(button) === position) continue;
    button.ariaDisabled = "true";
    setTimeout(() => (button.ariaDisabled = null), SETTLE_MS);
  }
  return added;
}
