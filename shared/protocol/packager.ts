import * as v from 'valibot';
import type { ListingRow, Summary } from '../joopathon/bytecode/inspect';
import type { Traced } from '../joopathon/bytecode/trace';
import { PACKAGE_FORMATS, type PackageStep } from '../packaging/formats';
import type { ListedAsset } from '../packaging/gather-assets';
import { AT_PATH, event, PATH, request, returns } from './contract';
import { LAUNCH, type RunFailure, type RunProblem } from './run';

export interface PackagedFile {
  readonly path: string;
  readonly size: number;
}

/** Sizes are in bytes. */
export interface Packaged {
  readonly output: PackagedFile;
  readonly map: PackagedFile | null;
  readonly isLibrary: boolean;
  readonly bytecodeSize: number;
  readonly sourceSize: number | null;
  /** The names that a release build could not hide. */
  readonly keptNames: readonly string[];
  readonly assets: readonly ListedAsset[];
}

export interface Contents {
  readonly assets: readonly ListedAsset[];
  /** Before a build, also the faults of the assets that will stop it. */
  readonly warnings: readonly RunProblem[];
}

export type PackageResult =
  | { readonly packaged: Packaged; readonly warnings: readonly RunProblem[] }
  | { readonly failure: RunFailure };

/** Nothing was written, as these files are in the way and are not earlier builds. */
export interface Taken {
  readonly taken: readonly string[];
}

/** What an executable would be made for, or why none can be made. */
export type ExecutableBase = { readonly isForWindows: boolean } | { readonly objection: string };

export interface Inspection {
  readonly summary: Summary;
  readonly rows: readonly ListingRow[];
  /** How many more there are than the pane is sent. */
  readonly omitted: number;
}

/** The Node that an executable is made from, if not the default one. */
const BASE = { node: v.optional(PATH) };

const ORDER = v.object({
  ...BASE,
  launch: LAUNCH,
  format: v.picklist(PACKAGE_FORMATS),
  debug: v.boolean(),
  library: v.optional(v.boolean()),
  destination: PATH,
  /** The user has agreed to lose the files that were `Taken`. */
  overwrite: v.boolean(),
});

export const PACKAGER = {
  /** A program with errors gives a `failure`, and leaves the destination as it was. */
  build: request('packager/build', ORDER, returns<PackageResult | Taken>()),
  findBase: request('packager/findBase', v.object(BASE), returns<ExecutableBase>()),
  survey: request('packager/survey', LAUNCH, returns<Contents>()),
  progress: event<{ readonly step: PackageStep }>('packager/progress'),
  inspect: request('packager/inspect', AT_PATH, returns<Inspection>()),
  /** `path` is a map, or a byte-code file that has its own map beside it. */
  trace: request('packager/trace', v.object({ path: PATH, text: v.string() }), returns<Traced>()),
};
