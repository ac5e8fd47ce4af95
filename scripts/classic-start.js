// Chromium keeps compiled code for a classic script in the offline cache, but compiles a module anew at every start.
// The bundler splits only modules, so the two that the first screen needs are joined into a classic script afterwards.
import { Script } from "node:vm";

/** The global through which the modules that load later reach the classic script's exports. */
const SHARED = "chipwiseStart";

/** Turns `a as b,c` into `a:b,c:c`, or with `flip` into `b:a,c:c`. @param {string} list @returns {string} */
const pairs = (list, flip = false) =>
  list
    .split(",")
    .map((item) => item.split(" as "))
    .map(([from, to = from]) => (flip ? `${to}:${from}` : `${from}:${to}`))
    .join(",");

/** Takes what a minified module imports from `app` or `core` from the global. @param {string} code @returns {string} */
const withSharedImports = (code) =>
  code.replace(
    /import\{([^}]*)\}from"\.\/(?:assets\/)?(app|core)-[\w-]+\.js";/g,
    (_, list, name) => `const{${pairs(list)}}=${SHARED}.${name};`,
  );

/** @param {{ name: string, code: string }} chunk @returns {string} */
function asStatement({ name, code }) {
  const body = code
    .replace(/export\{([^}]*)\};?\s*$/, (_, list) => `return{${pairs(list, true)}}`)
    .replaceAll("import.meta", "importMeta");
  return `${SHARED}.${name}=(()=>{${body}})();`;
}

/** @returns {import("vite").Plugin} */
export function classicStartPlugin() {
  return {
    name: "chipwise-classic-start",
    config: () => ({
      build: {
        modulePreload: {
          resolveDependencies: (_, files) => files.filter((file) => !/\b(app|core)-/.test(file)),
        },
      },
    }),
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
        const [app, core, worker] = ["app", "core", "import-worker"].map((wanted) =>
          chunks.find(({ name }) => name === wanted),
        );
        const html = bundle["index.html"];
        if (!app || !core || !worker || html?.type !== "asset") return this.error("a first file is missing");
        for (const chunk of chunks) chunk.code = withSharedImports(chunk.code);

        // The import worker loads the same file for its core, and has no document.
        const page = `if(self.document){const importMeta={url:document.currentScript.src};${asStatement(app)}}`;
        app.code = `"use strict";self.${SHARED}={};${asStatement(core)}${page}`;
        worker.code = `import"./${app.fileName}";${worker.code}`;
        delete bundle[core.fileName];
        try {
          new Script(app.code);
        } catch (error) {
          this.error(`the start may import from no other chunk than core (${error})`);
        }

        // Holding the first frame until the script has run saves drawing empty ones.
        html.source = String(html.source).replace('type="module" crossorigin', 'defer blocking="render"');
      },
    },
  };
}
