import { Session } from 'node:inspector';
import type { CodeMap } from '../../../shared/language/profiling';
import { attribute } from '../../../shared/tools/profiler/attribute';
import type { CpuProfile, Recording } from '../../../shared/tools/profiler/cpu-profile';

/** Twice as often, the samples alone would cost a tenth of a run on a virtual machine. */
const INTERVAL_MICROSECONDS = 2000;

/** V8's sampling profiler, on the thread that runs the program. */
export class Sampler {
  private readonly session = new Session();
  private code: CodeMap | null = null;

  readonly start = (code: CodeMap): void => {
    this.session.connect();
    this.post('Profiler.enable');
    this.post('Profiler.setSamplingInterval', { interval: INTERVAL_MICROSECONDS });
    this.post('Profiler.start');
    this.code = code;
  };

  /** The texts that ran. */
  get sources(): CodeMap['sources'] {
    return this.code?.sources ?? [];
  }

  /** Null if it has not started, or has stopped before. */
  stop(): Recording | null {
    const { code } = this;
    if (code === null) return null;
    this.code = null;
    const { profile } = this.post('Profiler.stop') as { profile: CpuProfile };
    return attribute(profile, code);
  }

  /** A session with the thread's own inspector is answered before `post` returns. */
  private post(method: string, params: object = {}): unknown {
    let [fault, answer]: [Error | null, unknown] = [null, undefined];
    this.session.post(method, params, (error, result) => ([fault, answer] = [error, result]));
    if (fault !== null) throw fault;
    return answer;
  }
}
