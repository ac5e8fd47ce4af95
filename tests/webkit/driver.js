// Just enough WebDriver to work WebKitGTK, which Playwright cannot drive.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { findOnPath } from "../../scripts/chromium.js";

export const missing = ["WebKitWebDriver", "xvfb-run"].find((name) => !findOnPath(name));

/** Tries until `attempt` gives something, for 30 seconds at most. */
export async function until(what, attempt) {
  let cause;
  for (const end = Date.now() + 30_000; Date.now() < end; await sleep(200)) {
    const result = await attempt().catch((error) => {
      cause = error;
    });
    if (result) return result;
  }
  throw new Error(`never saw ${what}`, { cause });
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function launchWebKit() {
  const port = await freePort();
  const driver = spawn("xvfb-run", ["-a", "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  const kill = () => process.kill(-driver.pid);
  async function send(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  try {
    await until("the driver", () => send("/status"));
    const { sessionId } = await send("/session", { capabilities: {} });
    const command = (path, body, method) => send(`/session/${sessionId}${path}`, body, method);
    return {
      command,
      evaluate: (script) => command("/execute/sync", { script: `return ${script}`, args: [] }),
      /** Clicks the first button or link that starts with this text, in the dialog if one is open. */
      tap: (text) =>
        until(text, async () => {
          const value = `(//*[self::button or self::a][starts-with(normalize-space(), "${text}")])[1]`;
          const [id] = Object.values(
            await command("/element", {
              using: "xpath",
              value: `(//dialog//button[.="${text}"] | ${value}[not(//dialog)])`,
            }),
          );
          await command(`/element/${id}/click`, {});
          return true;
        }),
      close: () => command("", undefined, "DELETE").finally(kill),
    };
  } catch (error) {
    kill();
    throw error;
  }
}
