import { defineConfig, type Plugin } from "vite";

/** No other origin, no inline script or style, and no `eval` or `new Function`. The manual has it too. */
export const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'";

/** Puts the policy in the page, so that it holds on any static host. The dev server needs inline styles. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`),
};

export default defineConfig({
  base: "./",
  appType: "mpa",
  plugins: [contentSecurityPolicy],
  // An inlined font would be a data: URL, which the policy refuses.
  build: { assetsInlineLimit: 0 },
  worker: { format: "es" },
  server: { host: "localhost" },
  // A worker takes its policy from its own response, not from the page.
  preview: { host: "localhost", headers: { "Content-Security-Policy": POLICY } },
});
