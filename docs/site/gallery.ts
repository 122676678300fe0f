import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT } from "./paths.js";

const PLOTS = "examples/gallery/plots";

function read(file: string): { name: string; title: string; code: string } {
  const [comment, ...code] = readFileSync(join(ROOT, PLOTS, file), "utf8").split("\n");
  return {
    name: basename(file, ".ts"),
    title: comment.replaceAll(/^\/\*\* | \*\/$/g, ""),
    code: code.join("\n"),
  };
}

function thumbnail(file: string, index: number): string {
  const { name, title } = read(file);
  return [
    '<div class="thumbnail">',
    `\`\`\`ts hidden\nimport plot${index} from "../${PLOTS}/${name}.js";\nplot${index};\n\`\`\``,
    `[${title}](#${name})`,
    "</div>",
  ].join("\n\n");
}

function section(file: string, index: number): string {
  const { name, title, code } = read(file);
  return [
    `## ${title} {#${name}}`,
    `\`\`\`ts hidden\nplot${index};\n\`\`\``,
    // Not "ts", as the file itself has just been run.
    `\`\`\`typescript\n${code}\`\`\``,
  ].join("\n\n");
}

/** A page with a thumbnail of each plot in the gallery, and then its picture and its code. */
export function galleryPage(): string {
  const files = readdirSync(join(ROOT, PLOTS)).sort();
  return [
    "# Gallery",
    `Each picture is drawn by the code under it, a file in \`${PLOTS}\`. The [guide to plots](./guide/plots.md) explains the grammar, and [Example data](./data.md) credits the tables.`,
    '<div class="thumbnails">',
    ...files.map(thumbnail),
    "</div>",
    ...files.map(section),
  ].join("\n\n");
}
