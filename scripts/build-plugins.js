import { createHash } from "node:crypto";

/** blob: lets the length of a picked sound file be read. @param {string} styleHash @returns {string} */
const policy = (styleHash) =>
  `default-src 'none'; script-src 'self'; worker-src 'self'; style-src 'self' 'sha256-${styleHash}'; img-src 'self'; manifest-src 'self'; media-src blob:; base-uri 'none'; form-action 'none'`;

/**
 * Finishes index.html: the first screen's styles go inline, which saves a request before the first paint, and the content
 * security policy goes in the page, where it holds on any static host.
 * @returns {import("vite").Plugin}
 */
export function pagePlugin() {
  return {
    name: "chipwise-page",
    enforce: "post",
    generateBundle(_, bundle) {
      const page = bundle["index.html"];
      const link =
        page?.type === "asset"
          ? /<link rel="stylesheet"[^>]*href="\.\/([^"]+)">/.exec(String(page.source))
          : null;
      const sheet = bundle[link?.[1] ?? ""];
      if (!link || page?.type !== "asset" || sheet?.type !== "asset")
        return this.error("the page or its styles are missing");
      const styles = String(sheet.source).trim();
      const meta = `<meta http-equiv="Content-Security-Policy" content="${policy(createHash("sha256").update(styles).digest("base64"))}" />`;
      page.source = String(page.source)
        .replace("<title>", `${meta}\n    <title>`)
        .replace(link[0], () => `<style>${styles}</style>`);
      delete bundle[sheet.fileName];
      for (const file of Object.values(bundle))
        if (file.type === "chunk") file.viteMetadata?.importedCss.delete(sheet.fileName);
    },
  };
}

/**
 * Asks V8 to compile the wizard's code while it loads, off the main thread. The hint must be the first line.
 * @returns {import("vite").Plugin}
 */
export function compileHintPlugin() {
  return {
    name: "chipwise-compile-hint",
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        for (const file of Object.values(bundle))
          if (file.type === "chunk" && ["app", "plan"].includes(file.name))
            file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
      },
    },
  };
}
