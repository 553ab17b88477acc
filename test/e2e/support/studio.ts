import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import {
  _electron,
  chromium,
  expect,
  type Browser,
  type ElectronApplication,
  type Page,
} from '@playwright/test';
import { ROOT } from '../../../build/paths.js';
import { findChromium } from '../../support/chromium';
import {
  environmentWithHome,
  makeTemporaryFolder,
  removeFolder,
  writeFiles,
  type Files,
} from '../../support/folders';
import { descendantsOf, stillAlive } from '../../support/processes';
import { startServer } from '../../support/server';

export const isElectron = process.env.JOOP_TEST_WINDOW === 'electron';

/** The real IDE, with a home folder and a project folder of its own. */
export class Studio {
  private readonly sandbox = makeTemporaryFolder();
  readonly home = `${this.sandbox}/home`;
  /** Settings, backups and the like. */
  readonly data = `${this.home}/data`;
  /** A test may change it before `open`, to try an odd name. */
  project = `${this.sandbox}/project`;
  /** A test may set it before `open`, to try a packaged IDE instead of the checkout. */
  executablePath: string | undefined;
  /** The latest start's page. */
  page!: Page;
  /** Errors that the page did not catch. A test with any of them fails. */
  readonly pageErrors: string[] = [];
  private electron: ElectronApplication | null = null;
  private main: ChildProcess | null = null;
  private readonly orphans: number[] = [];
  private browser: Browser | null = null;

  /** Only where `isElectron`. */
  get app(): ElectronApplication {
    if (this.electron === null) throw new Error('Electron is not running.');
    return this.electron;
  }

  /** The process that hosts the runs. */
  get processId(): number {
    return this.main!.pid!;
  }

  path(name: string): string {
    return `${this.project}/${name}`;
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  write(files: Files): void {
    writeFiles(this.project, files);
  }

  /** Writes these files to the project, and starts the IDE on it. */
  open(files: Files): Promise<Page> {
    this.write(files);
    return this.start(this.project);
  }

  /** With no path, the IDE restores the last project or shows its welcome page. */
  async start(path?: string): Promise<Page> {
    const env = environmentWithHome(this.home);
    const operands = path === undefined ? [] : [path];
    if (isElectron) {
      const { executablePath } = this;
      const args = executablePath === undefined ? [ROOT, ...operands] : operands;
      this.electron = await _electron.launch({ executablePath, args, env, colorScheme: null });
      this.main = this.electron.process();
      this.page = await this.electron.firstWindow();
    } else {
      const server = await startServer(['serve', ...operands], env);
      const browser = await chromium.launch({ executablePath: findChromium()! });
      this.main = server.process;
      this.browser = browser;
      const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
      this.page = await context.newPage();
      await this.page.goto(server.url, { waitUntil: 'commit' });
    }
    this.page.on('pageerror', (error) => this.pageErrors.push(error.stack ?? error.message));
    await this.page.waitForFunction(
      () => performance.getEntriesByName('editor-painted').length > 0,
    );
    return this.page;
  }

  /** Makes the native open and save dialogs answer with this path, or cancel. Electron only. */
  async answerDialogs(path: string | null): Promise<void> {
    await this.app.evaluate(({ dialog }, filePath) => {
      const canceled = filePath === null;
      dialog.showOpenDialog = async () => ({ canceled, filePaths: canceled ? [] : [filePath] });
      dialog.showSaveDialog = async () => ({ canceled, filePath: filePath ?? '' });
    }, path);
  }

  /** As the window's close button does, guard and all. Electron only. */
  async requestClose(): Promise<void> {
    await this.app.evaluate(({ BrowserWindow }) => {
      setImmediate(() => BrowserWindow.getAllWindows()[0].close());
    });
  }

  /** Closes an IDE that has nothing unsaved, and waits until it has gone. */
  async quit(): Promise<void> {
    const exited = once(this.main!, 'exit');
    if (isElectron) {
      await this.requestClose();
    } else {
      await this.page.goto('about:blank');
      this.main!.kill();
    }
    await exited;
    await this.kill();
  }

  /** Ends the IDE's main process with SIGKILL, and leaves its other processes to notice. */
  async kill(): Promise<void> {
    const { main } = this;
    if (main?.exitCode === null && main.signalCode === null) {
      if (process.platform !== 'win32') this.orphans.push(...descendantsOf(main.pid!));
      await Promise.all([once(main, 'exit'), main.kill('SIGKILL')]);
    }
    await this.browser?.close();
    this.electron = this.browser = this.main = null;
  }

  async dispose(): Promise<void> {
    await this.kill();
    // Until they have ended, they may write to the folder that is about to go.
    if (this.orphans.length > 0) await expect.poll(() => stillAlive(this.orphans)).toEqual([]);
    removeFolder(this.sandbox);
  }
}
