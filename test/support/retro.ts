import type { RunOptions } from '../../shared/language/language';
import { MemoryTree } from '../../shared/project/memory-tree';
import { execution } from '../../shared/retro/execution';
import { NO_FILES } from './no-files';
import { capturingIo } from './programs';

export const RETRO_PATH = '/main.retro';

export function retroTree(text: string) {
  return new MemoryTree({ [RETRO_PATH]: text });
}

interface RetroOptions extends RunOptions {
  input?: string;
  args?: string[];
  /** Without one there are no files. */
  folder?: string;
}

/** The error, if there is one, is given as `line:column message`. */
export function runRetro(text: string, options: RetroOptions = {}) {
  const { input, folder, args = [] } = options;
  const files = folder === undefined && NO_FILES;
  const io = Object.assign(capturingIo(input, folder), files, { argv: ['program', ...args] });
  const { exitCode, failure } = execution
    .load(RETRO_PATH, retroTree(text))
    .runnable!.run(io, options);
  const diagnostic = failure?.kind === 'diagnostic' ? failure.diagnostic : null;
  const place = diagnostic?.source.positionAt(diagnostic.span.start);
  const error = diagnostic && `${place?.line}:${place?.column} ${diagnostic.message}`;
  return { output: io.output, exitCode, error, diagnostic };
}
