import type { EffectKind } from '../../world/effects';
import { IoError, wrapIo, type Io } from '../../world/io';

type Treatment = 'allow' | 'ignore' | 'refuse';

const READ_ONLY: Record<EffectKind, Treatment> = {
  query: 'allow',
  show: 'ignore',
  signal: 'ignore',
  attach: 'allow',
  wait: 'ignore',
  consume: 'refuse',
  change: 'refuse',
};

/** The world as an expression finds it, which the user has asked the debugger to evaluate. */
export function evaluationIo(io: Io, { mayChange }: { mayChange: boolean }): Io {
  const treatments: typeof READ_ONLY = mayChange ? { ...READ_ONLY, change: 'allow' } : READ_ONLY;
  return wrapIo(io, (call, { kind, device }) => {
    if (treatments[kind] === 'allow') return call;
    if (treatments[kind] === 'ignore') return () => {};
    return () => {
      const verb = kind === 'consume' ? 'read' : 'write';
      throw new IoError(`the debugger does not ${verb} ${device} for an expression`);
    };
  });
}
