import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { offerLastWord } from '../electron/host/workers/last-word';
import { Sampler } from '../electron/host/profiler/sampler';
import { absolutePath, shortPath } from '../electron/host/system/disk';
import { bytecode } from '../shared/joopathon/bytecode-language';
import { languageOf } from '../shared/registry/languages';
import { toCpuProfile } from '../shared/tools/profiler/cpu-profile';
import { reportOf } from '../shared/tools/profiler/report';
import { UsageError } from './fault';
import { deliver, type Findings } from './profile-findings';
import type { ProfileOptions } from './profile-options';
import { runProgram } from './run-program';

/** For the program's thread. Gives the exit status. */
export async function profileProgram(
  target: string,
  args: readonly string[],
  options: ProfileOptions,
): Promise<number> {
  if (options.output !== undefined) await checkOutput(options.output);
  const sampler = new Sampler();
  offerLastWord(() => findingsOf(sampler, options));
  try {
    return await runProgram(target, args, {}, async ({ profiling, name }) => {
      if (profiling) return (await profiling()).execution(sampler.start);
      throw new UsageError(`profile does not apply to ${name}, which is not compiled`);
    });
  } finally {
    await deliver(findingsOf(sampler, options));
  }
}

/** A long run must not be lost to a slip that can be seen beforehand. */
async function checkOutput(file: string): Promise<void> {
  const path = absolutePath(file);
  const refuse = (cause: string): never => {
    throw new UsageError(`cannot write ${file}: ${cause}`);
  };
  if (!existsSync(dirname(path))) refuse('there is no such folder');
  if (languageOf(path) === bytecode) refuse('that is the name of a program');
  const { checkDestination } = await import('../electron/host/packager/destination');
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
    file:
      output === undefined
        ? null
        : { path: absolutePath(output), text: JSON.stringify(toCpuProfile(recording, urlOf)) },
  };
}
