import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from '@playwright/test';
import { DIST } from '../../build/paths.js';
import { BRIDGE_NAME, type Wire } from '../../shared/protocol/bridge';
import { expect, needsElectron, test } from './support';

/** Asks the host through the preload's bridge, as any script in the page could. */
function ask(page: Page, method: string, params: unknown): Promise<unknown> {
  const request = { jsonrpc: '2.0', id: `test ${method}`, method, params: [params] };
  return page.evaluate(
    ([name, request]) => {
      const wire: Wire = Reflect.get(window, name);
      return new Promise((resolve) => {
        wire.onMessage((text) => JSON.parse(text).id === request.id && resolve(JSON.parse(text)));
        wire.send('not JSON');
        wire.send(JSON.stringify(request));
      });
    },
    [BRIDGE_NAME, request] as const,
  );
}

/** A server of the test's own, which notes whether anything reaches it. */
async function listeningPost() {
  const server = createServer((_, response) => response.end()).listen(0, '127.0.0.1');
  await once(server.unref(), 'listening');
  const post = { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, visits: 0 };
  server.on('request', () => post.visits++);
  return post;
}

test('the page runs no inline script, and reaches no other origin', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': '' });
  const post = await listeningPost();
  const outcomes = await page.evaluate(async (url) => {
    const script = document.createElement('script');
    script.textContent = 'window.ran = true';
    document.head.append(script);
    const image = Object.assign(new Image(), { src: url });
    const attempts = await Promise.allSettled([fetch(url, { mode: 'no-cors' }), image.decode()]);
    return ['ran' in window, ...attempts.map(({ status }) => status)];
  }, post.url);
  expect([outcomes, post.visits]).toEqual([[false, 'rejected', 'rejected'], 0]);
});

test('opening a project runs none of it', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'import files; : files (write "ran.txt" "");' });
  await expect(page.locator('.cm-content')).toContainText('ran.txt');
  await studio.quit();
  expect(existsSync(studio.path('ran.txt'))).toBe(false);
});

test.describe('the desktop window', () => {
  needsElectron();

  test('is sandboxed and isolated, with a bridge of two functions', async ({ studio }) => {
    const page = await studio.open({ 'main.jp': '' });
    const preferences = await studio.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      webviewTag: false,
    });
    expect(page.url()).toBe('joop://studio/');
    const reach = await page.evaluate(
      (name) => [
        ['require', 'process', 'Buffer'].filter((global) => global in window),
        Object.keys(Reflect.get(window, name)),
      ],
      BRIDGE_NAME,
    );
    expect(reach).toEqual([[], ['send', 'onMessage']]);
  });

  test('cannot navigate, open windows, get permissions or use the network', async ({ studio }) => {
    const page = await studio.open({ 'main.jp': '' });
    const post = await listeningPost();
    expect(await page.evaluate((url) => window.open(url), post.url)).toBeNull();
    expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');

    const wasPrevented = await studio.app.evaluate(({ BrowserWindow }, url) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
      return new Promise((resolve) =>
        webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
      );
    }, post.url);
    expect(wasPrevented).toBe(true);

    // Beneath the page's own policy, the session refuses too.
    const failure = await studio.app.evaluate(
      ({ BrowserWindow }, url) => new BrowserWindow({ show: false }).loadURL(url).catch(String),
      post.url,
    );
    expect([failure, post.visits]).toEqual([expect.stringContaining('BLOCKED_BY_CLIENT'), 0]);
  });

  test('cannot read outside the project, or widen it without a dialog', async ({ studio }) => {
    const page = await studio.open({ 'main.jp': '' });
    expect(await ask(page, 'shell/choose', { kind: 'folder', path: studio.home })).toMatchObject({
      error: { message: expect.stringContaining('Unhandled method') },
    });
    expect(await ask(page, 'files/list', { path: studio.path('../home') })).toMatchObject({
      error: { data: 'outside' },
    });
    await studio.answerDialogs(studio.home);
    await ask(page, 'shell/pick', { kind: 'folder', title: 'Open' });
    await expect(ask(page, 'files/list', { path: studio.home })).resolves.toHaveProperty('result');
  });

  test('is the only one that the host listens to', async ({ studio }) => {
    const page = await studio.open({ 'main.jp': '' });
    await studio.app.evaluate(({ BrowserWindow, ipcMain }, preload) => {
      const webPreferences = { preload, sandbox: true };
      void new BrowserWindow({ show: false, webPreferences }).loadURL('joop://studio/');
      return new Promise<void>((resolve) => ipcMain.once('joop:message', () => resolve()));
    }, `${DIST}/preload/preload.cjs`);
    // Had the host taken the other window's line, it would have dropped this one.
    await expect(ask(page, 'files/list', { path: studio.project })).resolves.toHaveProperty(
      'result',
    );
  });
});
