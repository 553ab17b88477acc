import type { Runtime } from '../../runtime/runtime';
import { orOsError } from '../../runtime/io-errors';
import { TextFile, type FileFacts } from './text-file';
import { TextReader } from './text-reader';

function factsOf(stream: string, mode: string): FileFacts {
  return { name: `<${stream}>`, mode, encoding: 'utf-8', errors: 'strict' };
}

/** A run has one, so that `input` gets what is left of a line that `read` has begun. */
export class StandardInput extends TextReader {
  constructor(private readonly runtime: Runtime) {
    super(factsOf('stdin', 'r'));
  }

  protected nextPiece(): string {
    return orOsError(() => this.runtime.io.readLine());
  }
}

export class StandardOutput extends TextFile {
  constructor(
    private readonly runtime: Runtime,
    private readonly stream: 'stdout' | 'stderr',
  ) {
    super(factsOf(stream, 'w'));
  }

  override write(text: string): void {
    this.checkOpen();
    const { io } = this.runtime;
    if (this.stream === 'stdout') io.write(text);
    else io.writeError(text);
  }

  override flush(): void {
    this.checkOpen();
    orOsError(() => this.runtime.io.sleep(0));
  }
}
