// Not a module: it must run before the first paint, so that a dark cab gets no white flash.
(() => {
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const stored = () => {
    try {
      return localStorage.getItem("kartoju-theme");
    } catch {
      return null;
    }
  };
  const apply = () => (root.dataset.theme = stored() ?? (system.matches ? "dark" : "light"));
  apply();
  root.classList.toggle("framed", window !== top);
  system.addEventListener("change", apply);
  addEventListener("storage", apply);
  addEventListener("click", (event) => {
    if (!event.target.closest("[data-theme-switch]")) return;
    root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark";
    localStorage.setItem("kartoju-theme", root.dataset.theme);
  });
})();
