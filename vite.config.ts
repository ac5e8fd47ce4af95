import { readFileSync } from "node:fs";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative addresses let the build run under any sub-path.
  base: "./",
  build: { outDir: "dist/app", modulePreload: { polyfill: false } },
  plugins: [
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
