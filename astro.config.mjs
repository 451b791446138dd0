import { satteri } from "@astrojs/markdown-satteri";
import mdx from "@astrojs/mdx";
import sitemap from "@astrojs/sitemap";
import { defineConfig } from "astro/config";
import { glossaryPlugin } from "./src/features/guides/glossary-plugin.ts";
import { snippetPlugin } from "./src/ui/code/snippet-plugin.ts";
import { hosting } from "./src/ui/hosting.ts";

const { site, base } = hosting(process.env);

// These pages are marked `noindex`.
const INNER_CHOOSER_STEP = /\/choose\/./;

export default defineConfig({
  site,
  base,
  outDir: "dist/site",
  trailingSlash: "always",
  devToolbar: { enabled: false },
  build: { inlineStylesheets: "never" },
  markdown: {
    syntaxHighlight: false,
    processor: satteri({ mdastPlugins: [glossaryPlugin(), snippetPlugin] }),
  },
  integrations: [mdx(), sitemap({ filter: (page) => !INNER_CHOOSER_STEP.test(page) })],
  vite: { worker: { format: "es" } },
});
