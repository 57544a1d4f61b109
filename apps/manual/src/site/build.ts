// Builds the manual into the folder given as the argument, which must be manual/ in the demo's site.
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import Eleventy from "@11ty/eleventy";
import { build } from "vite";
import { ROOT } from "../layout";
import { addressOf } from "./addresses";
import { collect } from "./collect";
import { frame } from "./frame";
import { chapters } from "./navigation";
import type { Page } from "./page";
import { searchIndex } from "./search-index";

if (!process.argv[2]) throw new Error("Name the folder to write, such as dist/manual");
const output = resolve(process.argv[2]);
const client = fileURLToPath(new URL("client", import.meta.url));

const contents = chapters();
const { pages, images } = collect(contents.flatMap(({ files }) => files));
const menu = contents.map(({ title, files }) => ({
  title,
  pages: files.flatMap((file) => pages.filter((page) => page.file === file)),
}));

await new Eleventy(relative(".", client), relative(".", output), {
  quietMode: true,
  configPath: false,
  config(site) {
    site.addTemplate("_includes/frame.11ty.js", {
      render: ({ shown, content }: { shown: () => Page; content: string }) => frame(shown(), content, menu),
    });
    for (const page of pages) {
      const permalink = addressOf(page.file);
      site.addTemplate(
        `${permalink}.11ty.js`,
        { render: () => page.html },
        { permalink, layout: "frame.11ty.js", shown: () => page },
      );
    }
    site.addTemplate("search.11ty.js", { render: () => searchIndex(pages) }, { permalink: "search.json" });
    for (const image of images) site.addPassthroughCopy({ [relative(".", join(ROOT, image))]: image });
  },
}).write();

await build({
  root: client,
  base: "./",
  configFile: false,
  logLevel: "warn",
  build: {
    outDir: output,
    emptyOutDir: false,
    // An inlined font would be a data: URL, which the policy refuses.
    assetsInlineLimit: 0,
    rolldownOptions: {
      input: join(client, "main.ts"),
      output: { entryFileNames: "assets/[name].js", assetFileNames: "assets/[name][extname]" },
    },
  },
});
