/** What the packager's worker can be asked to do. Each job takes and gives JSON. */
import { listCode, summaryOf, type ListingRow } from '../../../shared/joopathon/bytecode/inspect';
import { loadBytecode } from '../../../shared/joopathon/bytecode/load';
import { loadMap } from '../../../shared/joopathon/bytecode/map';
import { traceText, type Traced } from '../../../shared/joopathon/bytecode/trace';
import { CannotPackage } from '../../../shared/packaging/encode-target';
import type { PackageStep } from '../../../shared/packaging/formats';
import { surveyTarget } from '../../../shared/packaging/survey';
import { baseName } from '../../../shared/project/paths';
import type { Contents, Inspection, PackageResult, Taken } from '../../../shared/protocol/packager';
import type { CheckedLaunch } from '../run/launch';
import { failedToLoad, problemsOf } from '../run/outcome';
import { filesOf } from '../run/surroundings';
import { diskTree } from '../system/disk';
import { DestinationTaken } from './destination';
import { readBase } from './node-base';
import { packageProgram, type Order } from './package-program';

const MOST_ROWS = 100_000;

export const JOBS = { build, findBase, inspect, survey, trace };

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface Job<Name extends JobName = JobName> {
  readonly name: Name;
  readonly input: JobInput<Name>;
}

export type JobNews<Result = unknown> =
  | { readonly kind: 'step'; readonly step: PackageStep }
  | { readonly kind: 'done'; readonly result: Result }
  | { readonly kind: 'refused'; readonly message: string };

async function build(
  { launch, ...order }: Omit<Order, 'target'> & { launch: CheckedLaunch },
  onStep: (step: PackageStep) => void,
): Promise<PackageResult | Taken> {
  const { target } = launch;
  try {
    const made = await packageProgram({ ...order, target }, filesOf(launch), onStep);
    const { packaged, diagnostics } = made;
    if (packaged === null) return { failure: failedToLoad(diagnostics, launch).failure! };
    return { packaged, warnings: problemsOf(diagnostics, launch) };
  } catch (error) {
    if (error instanceof DestinationTaken) return { taken: error.paths };
    throw error;
  }
}

function survey(launch: CheckedLaunch): Contents {
  const { assets, diagnostics } = surveyTarget(launch.target, filesOf(launch));
  return { assets, warnings: problemsOf(diagnostics, launch) };
}

async function findBase({ node }: { node?: string }): Promise<{ isForWindows: boolean }> {
  return { isForWindows: (await readBase(node)).platform === 'win32' };
}

function inspect({ path }: { path: string }): Inspection {
  const bytecode = loadBytecode(path, diskTree);
  const rows: ListingRow[] = [];
  let omitted = 0;
  listCode(bytecode, (row) => (rows.length < MOST_ROWS ? rows.push(row) : omitted++));
  return { summary: summaryOf(bytecode), rows, omitted };
}

/** `bytecode` is the file that printed the traceback, where that is known. */
function trace(input: { text: string; map: string; bytecode: string | null }): Traced {
  const map = loadMap(input.map, diskTree);
  if (input.bytecode !== null && loadBytecode(input.bytecode, diskTree).checksum !== map.checksum) {
    throw new CannotPackage(`${baseName(input.map)} is the map of another build`);
  }
  return traceText(input.text, map);
}
