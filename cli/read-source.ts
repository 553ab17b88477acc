import { absolutePath, diskTree } from '../electron/host/system/disk';
import type { Source } from '../shared/text/source';
import { UsageError } from './fault';
import { reportDiagnostics } from './report';

/** The one file that a command was given. Warns if its encoding had to be guessed. */
export function readSource(file: string): Source {
  const path = absolutePath(file);
  const source = diskTree.read(path);
  if (source === null) {
    const reason = diskTree.list(path) === null ? 'there is no such file' : 'it is a folder';
    throw new UsageError(`cannot read ${file}: ${reason}`);
  }
  if (source.warning !== null) {
    const span = { start: 0, end: 0 };
    reportDiagnostics([{ severity: 'warning', source, span, message: source.warning }]);
  }
  return source;
}
