// The sheet in its frame. Only its content is replaced, so that it keeps its place.
const frame = document.getElementById("sheet");
const PAPER = 790; // px, with its margins
let shown = "";

function fit() {
  frame.contentDocument.documentElement.style.zoom = Math.min(1.2, (frame.clientWidth - 20) / PAPER);
}

export const sheetReady = new Promise((resolve) => {
  frame.addEventListener("load", resolve, { once: true });
  frame.src = "/frame";
}).then(() => new ResizeObserver(fit).observe(frame));

export function showSheet(html) {
  if (html === shown) return;
  shown = html;
  const page = frame.contentDocument;
  const fresh = new DOMParser().parseFromString(html, "text/html");
  const { scrollX, scrollY } = frame.contentWindow;
  const styles = [...fresh.querySelectorAll("head style")].map((style) => style.textContent).join("\n");
  if (page.getElementById("styles").textContent !== styles) page.getElementById("styles").textContent = styles;
  page.body.replaceChildren(...fresh.body.childNodes);
  frame.contentWindow.scrollTo(scrollX, scrollY);
}
