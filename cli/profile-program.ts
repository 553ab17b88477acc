import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeAtomically } from '../electron/host/files/atomic-write';
import { isFolder } from '../electron/host/files/folders';
import { checkDestination } from '../electron/host/packager/destination';
import { askForLastWord, offerLastWord } from '../electron/host/workers/last-word';
import { Sampler } from '../electron/host/profiler/sampler';
import { absolutePath, shortPath } from '../electron/host/system/disk';
import { reasonOf } from '../electron/host/system/file-errors';
import { beforeEndingSignal } from '../electron/host/system/signals';
import { writeError } from '../electron/host/system/standard-streams';
import { toCpuProfile } from '../shared/tools/profiler/cpu-profile';
import { reportOf } from '../shared/tools/profiler/report';
import { reportFault, UsageError } from './fault';
import { startProgramThread } from './program-thread';
import { runProgram } from './run-program';

export interface ProfileOptions {
  readonly output?: string;
  readonly top: number;
  readonly lines: number;
}

interface Findings {
  readonly report: string;
  /** The text of the `.cpuprofile`, if one is wanted. */
  readonly file: string | null;
}

/** For the main thread, which reports in the program's place if a signal ends the run. */
export async function startProfiledThread(options: ProfileOptions): Promise<void> {
  if (options.output !== undefined) await checkOutput(options.output);
  startProgramThread(process.argv[1]);
  beforeEndingSignal(async () => {
    await deliver(await askForLastWord<Findings>(), options).catch(reportFault);
  });
}

/** For the program's thread. Gives the exit status. */
export async function profileProgram(
  target: string,
  args: readonly string[],
  options: ProfileOptions,
): Promise<number> {
  const sampler = new Sampler();
  offerLastWord(() => findingsOf(sampler, options));
  try {
    return await runProgram(target, args, {}, async ({ profiling, name }) => {
      if (profiling) return (await profiling()).execution(sampler.start);
      throw new UsageError(`profile does not apply to ${name}, which is not compiled`);
    });
  } finally {
    await deliver(findingsOf(sampler, options), options);
  }
}

/** A long run must not be lost to a slip that can be seen beforehand. */
async function checkOutput(file: string): Promise<void> {
  const path = absolutePath(file);
  if (!(await isFolder(dirname(path)))) {
    throw new UsageError(`cannot write ${file}: there is no such folder`);
  }
  await checkDestination(path, []).catch((error: Error) => {
    throw new UsageError(error.message);
  });
}

function findingsOf(sampler: Sampler, { output, top, lines }: ProfileOptions): Findings | null {
  const recording = sampler.stop();
  if (recording === null) return null;
  const urlOf = (path: string): string => pathToFileURL(path).href;
  return {
    report: reportOf(recording.profile, { functions: top, lines, shortenPath: shortPath }),
    file: output === undefined ? null : JSON.stringify(toCpuProfile(recording, urlOf)),
  };
}

async function deliver(findings: Findings | null, { output }: ProfileOptions): Promise<void> {
  if (findings === null) return;
  writeError(findings.report);
  if (output === undefined || findings.file === null) return;
  await writeAtomically(absolutePath(output), findings.file).catch((error: unknown) => {
    throw new UsageError(`cannot write ${output}: ${reasonOf(error)}`);
  });
}
