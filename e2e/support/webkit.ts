import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { expect } from '@playwright/test';
import { findWebKit } from '../../scripts/browsers.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** The system's WebKit, through the few WebDriver commands that its test needs. Playwright drives only its own build. */
export async function launchWebKit(folder: string) {
  const port = await freePort();
  const homes = { XDG_DATA_HOME: folder, XDG_CACHE_HOME: folder, XDG_CONFIG_HOME: folder };
  // In a process group of its own, so that the display, the driver and the browser end together.
  const driver = spawn('xvfb-run', ['--auto-servernum', findWebKit(), `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, ...homes, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });
  const stop = () => void process.kill(-driver.pid!);
  async function send(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  let session: string;
  try {
    await expect(() => send('/status')).toPass({ timeout: 30_000 });
    session = `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
    await send(`${session}/timeouts`, { implicit: 30_000 });
    await send(`${session}/window/rect`, { width: 1280, height: 900 });
  } catch (error) {
    stop();
    throw error;
  }
  async function act(xpath: string, action: string, body: object) {
    const [id] = Object.values(await send(`${session}/element`, { using: 'xpath', value: xpath }));
    await send(`${session}/element/${id}/${action}`, body);
  }
  const keys = (actions: object[]) => send(`${session}/actions`, { actions: [{ type: 'key', id: 'keys', actions }] });
  const strokes = (text: string) =>
    [...text.replaceAll('\n', '\uE007')].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
  const run = (script: string, ...args: unknown[]) => send(`${session}/execute/sync`, { script, args });
  return {
    run,
    goto: (url: string) => send(`${session}/url`, { url }),
    reload: () => send(`${session}/refresh`, {}),
    click: (text: string) => act(`//*[self::button or self::a][.="${text}" and not(@disabled)]`, 'click', {}),
    fill: (xpath: string, text: string) => act(xpath, 'value', { text }),
    type: (text: string) => keys(strokes(text)),
    pressWithControl: (key: string) =>
      keys([{ type: 'keyDown', value: '\uE009' }, ...strokes(key), { type: 'keyUp', value: '\uE009' }]),
    textOf: (selector: string): Promise<string> =>
      run('return [...document.querySelectorAll(arguments[0])].map((each) => each.textContent).join(" ")', selector),
    close: () => send(session, undefined, 'DELETE').finally(stop),
  };
}
