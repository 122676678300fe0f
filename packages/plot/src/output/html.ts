import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathOf } from "../libraries.js";
import { topLevel, type Drawing } from "../render/view.js";
import { STACKS } from "../themes/fonts.js";
import { fontFaces } from "./font-faces.js";
import { escapeMarkup } from "./markup.js";
import { TILED, assignRoles } from "./roles.js";

const STYLE = `
body { margin: 0 }
#tooltip { position: fixed; padding: 6px 8px; border: 1px solid #ccc; border-radius: 3px; background: #fff;
  color: #000; font: 12px/1.4 ${STACKS.sans}; max-width: 30em; white-space: pre-wrap; pointer-events: none }
${TILED.map((name) => `g[class*=" ${name}"]`).join(", ")} { shape-rendering: crispEdges }`;

const SCRIPT = `
const tip = document.getElementById("tooltip");
function tooltip(_handler, event, _item, text) {
  tip.hidden = !text;
  if (!text) return;
  tip.textContent = text;
  const beside = (at, size, room) => Math.max(0, at + 12 + size > room ? at - 12 - size : at + 12) + "px";
  tip.style.left = beside(event.clientX, tip.offsetWidth, innerWidth);
  tip.style.top = beside(event.clientY, tip.offsetHeight, innerHeight);
}
const { spec } = vegaLite.compile(JSON.parse(document.getElementById("spec").textContent));
(${String(assignRoles)})(spec);
new vega.View(vega.parse(spec), { renderer: "svg", container: "#plot", hover: true, tooltip }).runAsync();`;

/** The browser build of a library. Its package exports only the schema that lies beside it. */
function bundleOf(name: "vega" | "vega-lite"): string {
  const code = readFileSync(
    join(dirname(pathOf(`${name}/${name}-schema.json`)), `${name}.min.js`),
    "utf8",
  );
  return code.replace(/^\/\/# sourceMappingURL=.*$/m, "").replaceAll("</script", "<\\/script");
}

/** A page that holds the figure and all the code that draws it. */
export function htmlPage(drawing: Drawing): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(drawing.description)}</title>
<style>${STYLE}
${fontFaces(drawing.fonts)}</style>
<div id="plot"></div>
<div id="tooltip" role="tooltip" hidden></div>
<script id="spec" type="application/json">${JSON.stringify(topLevel(drawing)).replaceAll("<", "\\u003c")}</script>
<script>${bundleOf("vega")}</script>
<script>${bundleOf("vega-lite")}</script>
<script>${SCRIPT}</script>
</html>
`;
}

/** The same page as an element of another, with some slack for the reader's fonts. */
export function htmlFrame(drawing: Drawing): string {
  const [width, height] = [Math.ceil(drawing.width) + 40, Math.ceil(drawing.height) + 40];
  const title = escapeMarkup(drawing.description);
  return `<iframe title="${title}" sandbox="allow-scripts" width="${width}" height="${height}" style="border: 0" srcdoc="${escapeMarkup(htmlPage(drawing))}"></iframe>`;
}
