import { setTimeout as sleep } from 'node:timers/promises';
import { BrowserWindow, dialog, nativeImage, nativeTheme, screen } from 'electron';
import * as v from 'valibot';
import { productName } from '../../package.json';
import type { Appearance } from '../../shared/protocol/shell';
import { productPath } from '../product/paths';
import type { Storage } from '../host/storage/storage';
import { PAGE_URL } from './security';
import { placeWindow, SMALLEST, WINDOW_FILE, WINDOW_STATE } from './window-state';

/** The renderer's `--surface`, shown until its first paint. */
const BACKGROUND = { light: '#ffffff', dark: '#1b1d25' };
/** How long a page with nothing unsaved may take over closing. */
const CLOSE_MILLISECONDS = 2000;
/** A page that is slow to start, or fails to, is shown as it is this long after it has loaded. */
const LONGEST_HIDDEN_MILLISECONDS = 1000;
/** Decoding the icon would hold up the page's first requests. */
const ICON_DELAY_MILLISECONDS = 1000;
/** A page that is silent for this long is taken to hang. */
const HANG_MILLISECONDS = 5000;
/** A page that crashes more often than this within a minute would only go on crashing. */
const CRASH_LIMIT = 5;

/**
 * By default V8 optimizes dozens of the editor's functions during the first keys, on more threads
 * than a small machine has cores, and the typing stutters. Only far hotter code gains from it.
 */
const OPTIMIZE_LATE = '--js-flags=--invocation-count-for-turbofan=100000';

/** The one window: its place and looks, its close guard, and its recovery from a crash. */
export class StudioWindow {
  readonly native: BrowserWindow;
  /** Asks the page to pass its close guard. Null while there is no page to ask. */
  askToClose: (() => void) | null = null;
  private readonly startsMaximized: boolean;
  private hasShown = false;
  private edited = false;
  private closeTimer: NodeJS.Timeout | undefined;
  private crashTimes: number[] = [];

  constructor(private readonly storage: Storage) {
    const state = v.parse(WINDOW_STATE, storage.read(WINDOW_FILE));
    const screens = screen.getAllDisplays().map(({ workArea }) => workArea);
    const { bounds, wasOffScreen } = placeWindow(state.bounds, screens);
    if (wasOffScreen) {
      storage.notices.push('The window was last on a screen that is gone, so it has been moved.');
    }
    nativeTheme.themeSource = state.theme;
    this.startsMaximized = state.maximized;

    this.native = new BrowserWindow({
      ...bounds,
      minWidth: SMALLEST.width,
      minHeight: SMALLEST.height,
      title: productName,
      // A page that can be seen runs no script while it waits for the graphics process.
      show: false,
      paintWhenInitiallyHidden: false,
      backgroundColor: BACKGROUND[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'],
      webPreferences: {
        preload: productPath('dist', 'preload', 'preload.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        webviewTag: false,
        spellcheck: false,
        additionalArguments: [OPTIMIZE_LATE],
        zoomFactor: state.zoom,
        // Backups and a program's output must keep their pace behind other windows.
        backgroundThrottling: false,
      },
    });

    this.native.on('close', (event) => this.guardClose(event));
    this.native.webContents.on('render-process-gone', () => this.recover());
    this.native.webContents.once('did-stop-loading', () => {
      setTimeout(() => this.show(), LONGEST_HIDDEN_MILLISECONDS);
    });
    this.load();
  }

  /** Only the first call counts, so that a reload leaves the window as it is. */
  show(): void {
    if (this.hasShown || this.native.isDestroyed()) return;
    this.hasShown = true;
    if (this.startsMaximized) this.native.maximize();
    this.native.show();
    setTimeout(() => this.native.isDestroyed() || this.showIcon(), ICON_DELAY_MILLISECONDS);
  }

  setAppearance({ theme, zoom }: Appearance): void {
    nativeTheme.themeSource = theme;
    this.native.webContents.setZoomFactor(zoom);
    this.storage.remember(WINDOW_FILE, { theme, zoom });
  }

  setEdited(edited: boolean): void {
    this.edited = edited;
    if (edited) clearTimeout(this.closeTimer);
    if (process.platform === 'darwin') this.native.setDocumentEdited(edited);
  }

  comeForward(): void {
    if (this.native.isDestroyed()) return;
    if (this.native.isMinimized()) this.native.restore();
    this.native.focus();
  }

  /** Without asking. What is unsaved is in the backups. */
  close(): void {
    if (this.native.isDestroyed()) return;
    this.storage.remember(WINDOW_FILE, {
      bounds: this.native.getNormalBounds(),
      maximized: this.native.isMaximized(),
    });
    this.native.destroy();
  }

  private load(): void {
    // It fails only when a reload or the window's closing overtakes it.
    this.native.loadURL(PAGE_URL).catch(() => undefined);
  }

  /** Only a checkout has the file. An installed IDE gets its icon from the system. */
  private showIcon(): void {
    const icon = nativeImage.createFromPath(productPath('build', 'icons', 'icon.png'));
    if (process.platform !== 'darwin' && !icon.isEmpty()) this.native.setIcon(icon);
  }

  private guardClose(event: Electron.Event): void {
    event.preventDefault();
    clearTimeout(this.closeTimer);
    if (this.askToClose === null) return void setImmediate(() => this.close());
    this.askToClose();
    if (this.edited) void this.offerToCloseIfHung();
    else this.closeTimer = setTimeout(() => this.close(), CLOSE_MILLISECONDS);
  }

  /** The close guard is the page's, so a page that hangs would keep the window open for ever. */
  private async offerToCloseIfHung(): Promise<void> {
    const answers = this.native.webContents.executeJavaScript('true').catch(() => true);
    if (await Promise.race([answers, sleep(HANG_MILLISECONDS, false)])) return;
    if (this.native.isDestroyed()) return;
    const { response } = await dialog.showMessageBox(this.native, {
      type: 'warning',
      message: 'The window is not responding.',
      detail: 'Unsaved text comes back at the next start, all but the last few seconds of it.',
      buttons: ['Wait', 'Close anyway'],
      cancelId: 0,
    });
    if (response === 1) this.close();
  }

  private recover(): void {
    if (this.native.isDestroyed()) return;
    const now = Date.now();
    this.crashTimes = [...this.crashTimes.filter((time) => now - time < 60_000), now];
    if (this.crashTimes.length > CRASH_LIMIT) return this.close();
    this.storage.notices.push('The window crashed and has been opened again, with unsaved text.');
    // Chromium is still tidying up after the old process.
    setTimeout(() => this.native.isDestroyed() || this.load(), 100);
  }
}
