/** Context managers that give a test a folder, some input, or its own output. */
import type { Io } from '../../../../world/io';
import { fail } from '../../../runtime/exceptions';
import { orOsError } from '../../../runtime/io-errors';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { Output, type Captured } from '../../../runtime/output';
import { property } from '../../../runtime/rows';
import type { Runtime } from '../../../runtime/runtime';
import { toStr, type Str } from '../../../runtime/strings';
import { StandardInput } from '../../streams/standard-streams';
import { STR } from '../../strings/methods';

export class TemporaryFolder extends LibraryObject {
  private readonly paths: string[] = [];

  constructor(private readonly runtime: Runtime) {
    super();
  }

  get type(): LibraryType {
    return TEMPORARY_FOLDER;
  }

  override enter(): Str {
    const path = orOsError(() => this.runtime.io.makeTemporaryFolder());
    this.paths.push(path);
    return toStr(path);
  }

  override exit(): null {
    const { io } = this.runtime;
    const path = this.paths.pop()!;
    orOsError(() => io.exists(path) && removeTree(io, path));
    return null;
  }
}

/** A link is removed, and never followed. */
function removeTree(io: Io, path: string): void {
  // A link that leads nowhere does not exist, and cannot be described.
  const facts = io.exists(path) ? io.describePath(path) : null;
  if (facts?.kind === 'folder' && !facts.isLink) {
    for (const name of io.listFolder(path)) removeTree(io, `${path}/${name}`);
  }
  io.removePath(path);
}

export const TEMPORARY_FOLDER: LibraryType = new LibraryType('TemporaryFolder', {
  objects: TemporaryFolder,
  entered: STR,
});

export class GivenInput extends LibraryObject {
  constructor(
    private readonly runtime: Runtime,
    private readonly text: string,
  ) {
    super();
  }

  get type(): LibraryType {
    return GIVEN_INPUT;
  }

  override enter(): null {
    this.runtime.stateOf(StandardInput).substitute(this.text);
    return null;
  }

  override exit(): null {
    this.runtime.stateOf(StandardInput).restore();
    return null;
  }
}

export const GIVEN_INPUT: LibraryType = new LibraryType('GivenInput', { objects: GivenInput });

export class CapturedOutput extends LibraryObject {
  readonly captured: Captured = { stdout: '', stderr: '' };
  private outer: Captured | null = null;
  private isOpen = false;

  constructor(private readonly runtime: Runtime) {
    super();
  }

  get type(): LibraryType {
    return CAPTURED_OUTPUT;
  }

  override enter(): this {
    if (this.isOpen) fail('RuntimeError', 'this captured-output is in use already');
    const output = this.runtime.stateOf(Output);
    [this.outer, output.captured, this.isOpen] = [output.captured, this.captured, true];
    return this;
  }

  override exit(): null {
    this.runtime.stateOf(Output).captured = this.outer;
    this.isOpen = false;
    return null;
  }
}

export const CAPTURED_OUTPUT: LibraryType = new LibraryType('CapturedOutput', {
  objects: CapturedOutput,
  members: () => [
    property('text', 'str', 'What has been printed so far.', (self: CapturedOutput) =>
      toStr(self.captured.stdout),
    ),
    property('errors', 'str', 'What has been written to sys.stderr.', (self: CapturedOutput) =>
      toStr(self.captured.stderr),
    ),
  ],
});
