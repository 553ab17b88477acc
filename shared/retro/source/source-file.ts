import type { Diagnostic } from '../../text/diagnostic';
import type { Source } from '../../text/source';
import { UnreadableFile, type SourceTree } from '../../text/source-tree';

export function readSource(path: string, files: SourceTree): Source {
  const source = files.read(path);
  if (source === null) throw new UnreadableFile(`there is no file ${path}`);
  return source;
}

/** What had to be guessed to read the file. Every other fault waits until its token is reached. */
export function readingWarnings(source: Source): Diagnostic[] {
  if (source.warning === null) return [];
  return [{ severity: 'warning', source, span: { start: 0, end: 0 }, message: source.warning }];
}
