import type { RunOptions } from '../../shared/language/language';
import { MemoryTree } from '../../shared/project/memory-tree';
import { execution } from '../../shared/retro/execution';
import { capturingIo } from './programs';

export const RETRO_PATH = '/main.retro';

export function retroTree(text: string) {
  return new MemoryTree({ [RETRO_PATH]: text });
}

/** The error, if there is one, is given as `line:column message`. */
export function runRetro(text: string, options: RunOptions & { input?: string } = {}) {
  const io = capturingIo(options.input);
  const { exitCode, failure } = execution
    .load(RETRO_PATH, retroTree(text))
    .runnable!.run(io, options);
  const diagnostic = failure?.kind === 'diagnostic' ? failure.diagnostic : null;
  const place = diagnostic?.source.positionAt(diagnostic.span.start);
  const error = diagnostic && `${place?.line}:${place?.column} ${diagnostic.message}`;
  return { output: io.output, exitCode, error, diagnostic };
}
