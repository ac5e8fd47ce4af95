// Draws the PNG icons from public/icon.svg. Needs ImageMagick, which keeps them to a few kB each.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.js";

const rounded = readFileSync("public/icon.svg", "utf8");
// Android and iOS cut their own corners, so theirs fill the square.
const square = rounded.replace(/ rx="\d+"/, "");
/** @type {[string, number, string][]} */
const ICONS = [
  ["icon-192", 192, rounded],
  ["icon-512", 512, rounded],
  ["icon-maskable", 512, square],
  ["apple-touch-icon", 180, square],
];

const browser = await chromium.launch(launchOptions());
for (const [name, size, svg] of ICONS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<style>*{margin:0;display:block}style,head{display:none}</style>${svg}`);
  const input = await page.screenshot({ omitBackground: true });
  execFileSync("convert", ["png:-", "-strip", "+dither", "-colors", "12", `PNG8:public/${name}.png`], {
    input,
  });
}
await browser.close();
