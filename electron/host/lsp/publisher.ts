import type { Connection, Diagnostic } from 'vscode-languageserver';
import { advised } from '../../../shared/language/advice';
import type { CustomNotifications } from '../../../shared/protocol/lsp';
import { toDiagnostic } from './convert';
import type { ServedFiles } from './served-files';

/** After this long at work, waiting requests get their turn. */
const SLICE_MILLISECONDS = 10;
/** More would only bury the first ones. */
const MOST_PER_FILE = 500;

/** Keeps the editor's diagnostics up to date, a few files at a time and the edited one first. */
export class Publisher {
  private queue: string[] = [];
  private readonly withProblems = new Set<string>();
  private readonly finished = new Set<string>();
  private timer: NodeJS.Timeout | null = null;

  constructor(
    private readonly connection: Connection,
    private readonly files: ServedFiles,
    private readonly reportsOutlines: boolean,
  ) {}

  schedule(paths: readonly string[]): void {
    const isOpen = (path: string): boolean => this.files.documentAt(path) !== undefined;
    const all = [...new Set([...paths, ...this.queue.reverse()])];
    // The queue is taken from its end.
    this.queue = [...all.filter(isOpen), ...all.filter((path) => !isOpen(path))].reverse();
    this.timer ??= setTimeout(() => void this.work());
  }

  stop(): void {
    this.queue = [];
  }

  private async work(): Promise<void> {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    for (let path = this.queue.pop(); path !== undefined; path = this.queue.pop()) {
      await this.publish(path);
      if (performance.now() > deadline) break;
    }
    this.timer = this.queue.length > 0 ? setTimeout(() => void this.work()) : null;
    if (this.timer !== null || this.finished.size === 0) return;
    const changed: CustomNotifications['joop/outlineChanged'] = {
      uris: [...this.finished].map((path) => this.files.uriOf(path)),
    };
    this.finished.clear();
    void this.connection.sendNotification('joop/outlineChanged', changed);
  }

  private async publish(path: string): Promise<void> {
    const { files } = this;
    const version = files.documentAt(path)?.version;
    const diagnostics = files.has(path) ? await this.diagnose(path) : [];
    const hadProblems = this.withProblems.delete(path);
    if (diagnostics.length > 0) this.withProblems.add(path);
    if (this.reportsOutlines) this.finished.add(path);
    if (hadProblems || diagnostics.length > 0 || version !== undefined) {
      void this.connection.sendDiagnostics({ uri: files.uriOf(path), version, diagnostics });
    }
  }

  private async diagnose(path: string): Promise<Diagnostic[]> {
    try {
      const found = this.files.ask(path, (service) => service.diagnostics(path)) ?? [];
      const shown = await advised(found.slice(0, MOST_PER_FILE), this.files.languageOf(path));
      return shown.map((finding) => toDiagnostic(finding, this.files));
    } catch (error) {
      // One file that defeats the analysis must not end the service of all the others.
      this.connection.console.error(`${path} could not be analysed: ${String(error)}`);
      return [];
    }
  }
}
