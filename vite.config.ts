import { readFileSync } from "node:fs";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";
import { compileHintPlugin, pagePlugin } from "./scripts/build-plugins.js";
import { chunkOf, WORKER } from "./scripts/chunks.js";
import { classicStartPlugin } from "./scripts/classic-start.js";

export default defineConfig({
  // Relative addresses let the build run under any sub-path.
  base: "./",
  build: {
    outDir: "dist/app",
    modulePreload: { polyfill: false },
    rolldownOptions: {
      // As a second entry, the worker shares its code with the app instead of carrying a copy.
      input: { app: "index.html", "import-worker": WORKER },
      preserveEntrySignatures: false,
      output: {
        entryFileNames: ({ name }) => (name === "app" ? "assets/app-[hash].js" : "[name].js"),
        codeSplitting: {
          includeDependenciesRecursively: false,
          groups: [{ name: chunkOf, debugName: "stages" }],
        },
      },
    },
  },
  plugins: [
    pagePlugin(),
    classicStartPlugin(),
    compileHintPlugin(),
    VitePWA({
      manifest: JSON.parse(readFileSync("manifest.webmanifest", "utf8")),
      injectRegister: false,
      includeManifestIcons: false,
      workbox: {
        globPatterns: ["**/*.{js,css,html,svg,png}"],
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
    }),
  ],
  test: { include: ["tests/**/*.test.ts"], testTimeout: 120_000 },
});
