import type { Profile } from '../tools/profiler/profile';
import { event, request } from './contract';
import { LAUNCH, type RunSources } from './run';

export interface RunProfile {
  /** The entry file's name, or the like. */
  readonly title: string;
  readonly profile: Profile;
  readonly sources: RunSources;
}

export const PROFILER = {
  /** Starts a run of the mode `profile`. */
  start: request('profiler/start', LAUNCH),

  /** Comes just before the run's end, also at Stop, unless the program never started or died. */
  measured: event<RunProfile>('profiler/measured'),
};
