import { defineConfig } from "tsup";

// The version is inlined, so that the folder runs wherever it is copied. What few commands need is in chunks of its own.
export default defineConfig({ entry: ["src/main.ts"], format: "esm", platform: "node", target: "node20", clean: true });
