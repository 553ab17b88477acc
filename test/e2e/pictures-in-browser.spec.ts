/** Canvases, charts and turtles in a real browser: in a packaged page, and served by a run. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { test as base, expect, type Page } from '@playwright/test';
import { JOOP } from '../../build/paths.js';
import { findChromium } from '../support/chromium';
import { makeTemporaryFolder, removeFolder, writeFiles, type Files } from '../support/folders';
import { colourAt, game, playSquare, SQUARE, TWO_CHARTS } from './support/pictures';

const executablePath = findChromium();

/** It stands in for the browser that a run opens, and only notes the address. */
const OPENER = `require('fs').writeFileSync('address', process.argv[2]);`;

class Project {
  readonly folder = makeTemporaryFolder();
  readonly children: ReturnType<typeof spawn>[] = [];

  constructor(private readonly page: Page) {}

  write(files: Files) {
    writeFiles(this.folder, { 'joopathon.json': '{"name":"demo"}', 'open.cjs': OPENER, ...files });
  }

  pack(format: string) {
    const output = `${this.folder}/demo.${format}`;
    const args = [JOOP, 'dist', this.folder, '--format', format, '-o', output];
    execFileSync(process.execPath, args, { stdio: 'pipe' });
    return output;
  }

  async openPage(files: Files) {
    this.write(files);
    await this.page.goto(pathToFileURL(this.pack('html')).href);
  }

  /** Starts Node, and visits the address that it opens. */
  async visit(args: string[]) {
    const env = { ...process.env, BROWSER: 'node open.cjs' };
    const child = spawn(process.execPath, args, { cwd: this.folder, env });
    this.children.push(child);
    let output = '';
    child.stdout.on('data', (data) => (output += data));
    const ended = once(child, 'close').then(([status]) => ({ status, output }));
    const file = `${this.folder}/address`;
    const address = () => (existsSync(file) ? readFileSync(file, 'utf8') : '');
    await expect.poll(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=\w{48}$/);
    await this.page.goto(address());
    return { address: address(), ended };
  }
}

const test = base.extend<{ project: Project }>({
  project: async ({ page }, use) => {
    const project = new Project(page);
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(project);
    for (const child of project.children) child.kill('SIGKILL');
    removeFolder(project.folder);
    expect(errors).toEqual([]);
  },
});

test.skip(executablePath === null, 'There is no Chromium on PATH.');
test.use({ launchOptions: { executablePath: executablePath ?? undefined } });

async function expectTwoCharts(page: Page) {
  await expect(page.getByRole('img')).toHaveAccessibleName('Chart: Growth. Line: 4 at 1, 6 at 2.');
  await page.getByRole('button', { name: 'Previous' }).click();
  await expect(page.getByRole('img')).toHaveAccessibleName(/Bars: 3 at <b>tea<\/b>, 5 at milk/);
}

test.describe('a packaged page', () => {
  test('plays a game, which may ask for a line first', async ({ page, project }) => {
    await project.openPage({ 'main.jp': SQUARE.replace('set x 20', 'set x (int (input))') });
    await page.getByRole('textbox', { name: 'Input' }).fill('20');
    await page.keyboard.press('Enter');
    await playSquare(page);
  });

  test('goes on with a game after a line of input', async ({ page, project }) => {
    const asking = 'if (== frames 30) do ( set last (input); ); += frames 1;';
    await project.openPage({ 'main.jp': SQUARE.replace('+= frames 1;', asking) });
    await expect(page.getByRole('status')).toHaveText('Waiting for input');
    await page.keyboard.type('asking\n');
    await expect(game(page)).toHaveAccessibleName('Square. x 20 after asking');
    await page.keyboard.press('ArrowRight');
    await expect(game(page)).toHaveAccessibleName('Square. x 70 after asking');
  });

  test('draws an image and plays a tone', async ({ page, project }) => {
    await page.addInitScript(() => {
      const { start } = OscillatorNode.prototype;
      OscillatorNode.prototype.start = function (when) {
        document.title = `${this.frequency.value} Hz`;
        start.call(this, when);
      };
    });
    await project.openPage({
      'joopathon.json': '{"name":"demo","assets":["lime.svg"]}',
      'lime.svg':
        '<svg xmlns="http://www.w3.org/2000/svg" width="5" height="5"><path d="M0 0H5V5H0" fill="lime"/></svg>',
      'main.jp': `from canvas import all; open 10 10; image "lime.svg" 5 5;
        while (frame) do ( if (key-down "Space") do ( tone 330 0.1; ); );`,
    });
    await colourAt(game(page), 0.75, 0.75).toBe('0 255 0');
    await colourAt(game(page), 0.25, 0.25).toBe('255 255 255');
    await game(page).press(' ');
    await expect(page).toHaveTitle('330 Hz');
  });

  test('turns among charts, which follow the theme', async ({ page, project }) => {
    await project.openPage({ 'main.jp': TWO_CHARTS });
    await expectTwoCharts(page);
    await colourAt(page.getByRole('img'), 0.5, 0.01).toBe('255 255 255');
    await page.emulateMedia({ colorScheme: 'dark' });
    await colourAt(page.getByRole('img'), 0.5, 0.01).toBe('26 28 35');
  });
});

test.describe('a run with no window', () => {
  test('serves a game behind a secret, until its page is closed', async ({ page, project }) => {
    project.write({ 'main.jp': SQUARE });
    const { address, ended } = await project.visit([JOOP, 'run']);
    await playSquare(page);
    expect((await fetch(address.replace(/\?.*/, ''))).status).toBe(403);
    await page.goto('about:blank');
    expect(await ended).toEqual({ status: 0, output: 'closed\n' });
  });

  test('ends once its charts have been delivered, and they stay', async ({ page, project }) => {
    project.write({ 'main.jp': TWO_CHARTS });
    const { ended } = await project.visit([JOOP, 'run']);
    expect((await ended).status).toBe(0);
    await expect(page.getByRole('status')).toHaveText('The program has ended');
    await expectTwoCharts(page);
  });

  test("shows a zip's turtle", async ({ page, project }) => {
    project.write({ 'main.jp': 'from turtle import all; pencolor "red"; goto 50 50;' });
    execFileSync('unzip', ['-q', project.pack('zip')], { cwd: project.folder });
    const { ended } = await project.visit(['demo.cjs']);
    const line = page.getByRole('img', { name: 'Drawing' }).locator('path');
    await expect(line).toHaveAttribute('stroke', 'red');
    expect((await ended).status).toBe(0);
  });
});
