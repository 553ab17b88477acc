import type { Runtime } from '../../runtime/runtime';
import { orOsError } from '../../runtime/io-errors';
import { Output, type Stream } from '../../runtime/output';
import { TextFile, type FileFacts } from './text-file';
import { TextReader } from './text-reader';

function factsOf(stream: string, mode: string): FileFacts {
  return { name: `<${stream}>`, mode, encoding: 'utf-8', errors: 'strict' };
}

/** A run has one, so that `input` gets what is left of a line that `read` has begun. */
export class StandardInput extends TextReader {
  /** For each text that stands in for the input, what was still unread before it. */
  private readonly setAside: string[] = [];

  constructor(private readonly runtime: Runtime) {
    super(factsOf('stdin', 'r'));
  }

  /** Until `restore`, this text is all the input that there is. */
  substitute(text: string): void {
    this.setAside.push(this.exchangePiece(text));
  }

  restore(): void {
    this.exchangePiece(this.setAside.pop() ?? '');
  }

  protected nextPiece(): string {
    return this.setAside.length > 0 ? '' : orOsError(() => this.runtime.io.readLine());
  }
}

export class StandardOutput extends TextFile {
  constructor(
    private readonly runtime: Runtime,
    private readonly stream: Stream,
  ) {
    super(factsOf(stream, 'w'));
  }

  override write(text: string): void {
    this.checkOpen();
    this.runtime.stateOf(Output).write(text, this.stream);
  }

  override flush(): void {
    this.checkOpen();
    orOsError(() => this.runtime.io.sleep(0));
  }
}
