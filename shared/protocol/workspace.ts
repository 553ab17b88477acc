import * as v from 'valibot';
import type { Library } from '../project/libraries';
import type { Position, Span } from '../text/source';
import { AT_PATH, event, NO_PARAMS, PATH, request, returns } from './contract';

export interface Project {
  readonly root: string;
  readonly name: string;
  /** The file that `joopathon.json` names, else `main.jp`; null if that does not exist. */
  readonly entry: string | null;
  /** With an error among them the project cannot run. The project opens, so that it can be mended. */
  readonly manifestProblems: readonly ManifestProblem[];
  /** Those that the saved manifest leads to. */
  readonly libraries: readonly ShownLibrary[];
}

export interface ShownLibrary extends Library {
  readonly modules: readonly string[];
}

export interface ManifestProblem extends Position {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly hint?: string;
  readonly span?: Span;
}

export interface Opened {
  /** Null calls for the welcome page. */
  readonly project: Project | null;
  /** The file that the user asked for by name, to be shown above any restored tabs. */
  readonly file: string | null;
  /** What the user should know, such as that the settings were damaged or a folder has gone. */
  readonly notices: readonly string[];
}

export interface RecentProject {
  readonly root: string;
  readonly name: string;
}

/** An example or a template. */
export interface Starter {
  readonly id: string;
  readonly name: string;
  readonly description: string;
}

const STARTER_ID = v.pipe(v.string(), v.regex(/^[\w-]+$/));

export const WORKSPACE = {
  /** What to show at the start: the path on the command line, else the last project. */
  restore: request('workspace/restore', NO_PARAMS, returns<Opened>()),
  /**
   * Switches to a folder, or to the project around a file, and stops any run. The path must have
   * come from a dialog, the recent list or `openRequested`.
   */
  open: request('workspace/open', AT_PATH, returns<Opened>()),
  close: request('workspace/close', NO_PARAMS),
  /** The open project, with its manifest read afresh or as it stands in the editor. */
  project: request(
    'workspace/project',
    v.object({ unsavedManifest: v.nullable(v.string()) }),
    returns<Project | null>(),
  ),

  recent: request('workspace/recent', NO_PARAMS, returns<RecentProject[]>()),
  forgetRecent: request('workspace/forgetRecent', AT_PATH),

  examples: request('workspace/examples', NO_PARAMS, returns<Starter[]>()),
  /** Opens the user's own copy of an example, which is made the first time. */
  openExample: request('workspace/openExample', v.object({ id: STARTER_ID }), returns<Opened>()),

  templates: request('workspace/templates', NO_PARAMS, returns<Starter[]>()),
  /** Makes a project and opens it. `parent` is `ShellInfo.projectsFolder` or from a dialog. */
  create: request(
    'workspace/create',
    v.object({ parent: PATH, name: v.string(), template: STARTER_ID }),
    returns<Opened>(),
  ),

  /** The system asks for a path to be opened. Pass the close guard, then call `open`. */
  openRequested: event<{ path: string }>('workspace/openRequested'),
};
