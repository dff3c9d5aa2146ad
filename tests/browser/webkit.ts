// Drives WebKitGTK, which has Safari's engine. Playwright drives only its own build of WebKit, so
// this speaks the few commands of WebDriver that the test needs.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import type { TestContext } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { scratchFolder } from "../package/workspace.ts";

/** Repeats `attempt` until it succeeds, and throws its last error if it never does. */
async function eventually<T>(attempt: () => Promise<T>) {
  const deadline = Date.now() + 120_000;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Opens a browser, which closes when the test ends. */
export async function launchWebKit(t: TestContext, programs: { driver: string; xvfb: string }) {
  const xvfb = spawn(programs.xvfb, ["-displayfd", "1", "-screen", "0", "1366x900x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [display] = await once(xvfb.stdout, "data");
  const port = await freePort();
  const driver = spawn(programs.driver, [`--port=${port}`], {
    stdio: "ignore",
    env: {
      ...process.env,
      HOME: scratchFolder(),
      DISPLAY: `:${String(display).trim()}`,
      GDK_BACKEND: "x11",
      // There is no GPU.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
      WEBKIT_DISABLE_DMABUF_RENDERER: "1",
    },
  });

  let base = `http://127.0.0.1:${port}`;
  const send = async (path: string, body?: object, method = body ? "POST" : "GET") => {
    const response = await fetch(base + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path} ${JSON.stringify(body)}: ${JSON.stringify(value)}`);
    return value;
  };
  t.after(async () => {
    await send("", undefined, "DELETE").catch(() => undefined);
    driver.kill();
    xvfb.kill();
  });
  await eventually(() => send("/status"));
  base += `/session/${(await send("/session", { capabilities: {} })).sessionId}`;

  const find = async (xpath: string) => {
    const element = await eventually(() => send("/element", { using: "xpath", value: xpath }));
    return `/element/${Object.values(element)[0]}`;
  };
  return {
    find,
    open: (url: string) => send("/url", { url }),
    enterFrame: () => send("/frame", { id: 0 }),
    click: async (xpath: string) => send(`${await find(xpath)}/click`, {}),
    /** Runs a function without arguments in the page, and gives its awaited result. */
    evaluate: <T>(action: () => T): Promise<Awaited<T>> =>
      send("/execute/sync", { script: `return (${action})()`, args: [] }),
  };
}
