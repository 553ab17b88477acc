/** Runs one program under the profiler, and sends what it found before the run's end or at Stop. */
import { resolvePath } from '../../../shared/project/paths';
import type { RunProfile } from '../../../shared/protocol/profiler';
import type { CheckedLaunch } from '../run/launch';
import { pathForPage } from '../run/outcome';
import { runLaunch } from '../run/run-launch';
import { HostLink } from '../workers/host-link';
import { offerLastWord } from '../workers/last-word';
import { Sampler } from './sampler';

function findingsOf(sampler: Sampler, launch: CheckedLaunch): RunProfile | null {
  const { sources } = sampler;
  const profile = sampler.stop()?.profile;
  if (profile === undefined) return null;
  // The paths in byte code start at its project, which the run's folder may be.
  const forPage = (path: string): string => pathForPage(resolvePath(launch.folder, path), launch);
  const functions = profile.functions.map(({ place, ...rest }) => ({
    ...rest,
    place: place && { ...place, path: forPage(place.path) },
  }));
  const lines = profile.lines.map((line) => ({ ...line, path: forPage(line.path) }));
  return {
    title: launch.title,
    profile: { ...profile, functions, lines },
    sources: Object.fromEntries(sources.map(({ path, text }) => [forPage(path), text])),
  };
}

async function main(): Promise<void> {
  const link = new HostLink<CheckedLaunch, RunProfile>();
  const launch = link.receive();
  const sampler = new Sampler();
  let findings: RunProfile | null = null;
  offerLastWord(() => (findings ??= findingsOf(sampler, launch)));

  const outcome = await runLaunch(launch, link.terminal, async ({ profiling, name }) =>
    profiling
      ? (await profiling()).execution(sampler.start)
      : `Profile does not apply to ${name}, which is not compiled.`,
  );
  findings ??= findingsOf(sampler, launch);
  if (findings !== null) link.send(findings);
  link.finish(outcome);
}

void main();
