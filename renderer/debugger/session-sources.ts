import type { Text } from '@codemirror/state';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { documents } from '../editor/documents.svelte';
import type { TextDocument } from '../editor/text-document.svelte';
import { followMoves, LaunchedFile } from '../run/launched-file';
import type { DapClient } from './client';

/** The files of a program under the debugger, which runs as it was launched whatever is edited. */
export class SessionSources {
  /** By their paths at the launch. Null for a file that the program has no code of. */
  private readonly files = new Map<string, LaunchedFile | null>();
  /** What is on disk for the files whose tabs have been closed. */
  private readonly closed = new Map<string, Text | null>();
  private readonly pathNow = followMoves();

  constructor(private readonly client: DapClient) {}

  /** The path that the adapter knows a file by. */
  launchedPath(path: string): string {
    return [...this.files.keys()].find((launched) => this.pathNow(launched) === path) ?? path;
  }

  async load({ path, sourceReference = 0 }: Dap.Source): Promise<LaunchedFile | null> {
    if (path === undefined) return null;
    if (!this.files.has(path)) {
      const source = await this.client
        .request('source', { source: { path, sourceReference }, sourceReference })
        .catch(() => null);
      this.files.set(path, source && new LaunchedFile(path, source.content, this.pathNow));
    }
    return this.files.get(path) ?? null;
  }

  /** One that has been loaded. */
  fileOf(source: Dap.Source | undefined): LaunchedFile | null {
    return this.files.get(source?.path ?? '') ?? null;
  }

  noteClosed({ path, savedDoc }: TextDocument): void {
    this.closed.set(path, savedDoc);
  }

  /** Reactive. Null for a line that has been deleted. */
  lineNow(file: LaunchedFile | null, line: number): number | null {
    return file ? file.lineIn(this.textNow(file), line) : line;
  }

  /** Null for a line that has been written since. */
  launchedLine(file: LaunchedFile | null, line: number): number | null {
    return file ? file.lineFrom(this.textNow(file), line) : line;
  }

  private textNow({ path, doc }: LaunchedFile): Text {
    return documents.find(path)?.doc ?? this.closed.get(path) ?? doc;
  }
}
