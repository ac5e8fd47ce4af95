// Installs the package outside the checkout, in each way that people do, and uses it. The git installs take the last commit.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

const scratch = mkdtempSync(join(tmpdir(), "chipwise-package-"));
after(() => rmSync(scratch, { recursive: true }));

// As from a user's shell, without what `npm run` adds.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
env.PATH = env.PATH.split(":")
  .filter((folder) => !folder.includes("node_modules"))
  .join(":");
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

const PROGRAM = `
import { type Job, machines, materials, planCut } from "chipwise";
const job: Job = {
  machine: machines.find(({ id }) => id === "shapeoko-makita")!,
  material: materials.find(({ id }) => id === "hardwood")!,
  tool: { shape: "flat", substrate: "carbide", diameterMm: 6.35, flutes: 3, fluteLengthMm: 19, shankMm: 6.35, stickoutMm: 25 },
  operation: "slot",
};
// @ts-expect-error The types are real, not any.
const wrong: string = planCut(job).cut.rpm;
console.log(Math.round(planCut(job, { rpm: 10000, chipThicknessMm: 0.04 }).cut.feedMmMin));
`;

async function expectServing(command) {
  const server = spawn(command, ["--port", "0"], { cwd: scratch, env, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [line] = await once(server.stdout, "data", { signal: AbortSignal.timeout(20_000) });
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
    assert.match(await (await fetch(url)).text(), /<title>Chipwise/);
    assert.equal((await fetch(`${url}sw.js`)).status, 200);
  } finally {
    server.kill();
  }
}

run(".", "npm", "pack", "--pack-destination", scratch);
const [tarball] = run(scratch, "ls").split("\n");
const SOURCES = { tarball: join(scratch, tarball), git: `git+${pathToFileURL(resolve("."))}` };

for (const [name, source] of Object.entries(SOURCES)) {
  test(`from ${name}, in a project: it serves, and imports with types`, async () => {
    const project = join(scratch, name);
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{"type":"module"}');
    writeFileSync(join(project, "plan.ts"), PROGRAM);
    run(project, "npm", "install", "--no-audit", source);
    run(project, resolve("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "plan.ts");
    // 0.04 mm × 3 flutes × 10,000 rpm.
    assert.equal(run(project, "node", "plan.js").trim(), "1200");
    await expectServing(join(project, "node_modules/.bin/chipwise"));
  });

  test(`from ${name}, globally: it serves, also when installed over itself`, async () => {
    const prefix = join(scratch, `${name}-global`);
    for (let time = 0; time < 2; time++) {
      run(scratch, "npm", "install", "--global", "--no-audit", "--prefix", prefix, source);
      await expectServing(join(prefix, "bin/chipwise"));
    }
  });
}
