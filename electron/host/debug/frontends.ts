/** The two places where the adapter serves, and all that differs between them. */
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { RewindableOutput } from '../../../shared/tools/debugger/environment';
import { formatTraceback } from '../../../shared/language/format-traceback';
import type { Failure, Outcome } from '../../../shared/language/language';
import { baseName, folderOf, resolvePath } from '../../../shared/project/paths';
import { ECHO_CATEGORY, LOG_CATEGORY, type AdapterMessage } from '../../../shared/protocol/debug';
import { NO_SCREEN } from '../../../shared/stage/no-screen';
import type { Stage } from '../../../shared/stage/stage';
import type { Diagnostic } from '../../../shared/text/diagnostic';
import { formatDiagnostic } from '../../../shared/text/format-diagnostic';
import { normalizeLineEnds } from '../../../shared/text/source';
import type { CheckedLaunch } from '../run/launch';
import { failedToLoad, outcomeForPage } from '../run/outcome';
import { absolutePath, diskTree } from '../system/disk';
import type { HostLink, Terminal } from '../workers/host-link';
import type { LoadFailure } from './program';
import { RequestError } from './requests';
import { failedWith } from '../../../shared/protocol/run';

/** The first message names the IDE's program, or null for a client that will name its own. */
export type ToAdapter = { readonly launch: CheckedLaunch | null } | DebugProtocol.Request;
export type Link = HostLink<ToAdapter, AdapterMessage>;

export interface Target {
  readonly program?: string;
  readonly cwd?: string;
  readonly args?: readonly string[];
}

export interface Frontend {
  readonly rewindable: RewindableOutput | null;
  launchOf(target: Target): CheckedLaunch;
  /** `input` is what a client gave for the program to read. */
  terminalWith(input: string): Terminal;
  /** Shows the pictures of a paused program. */
  showStage(stage: Stage | null): void;
  /** Both come last: in the IDE they do not return. */
  reportEnd(outcome: Outcome): void;
  reportFailureToLoad(failure: LoadFailure): void;
}

export function sendEvent(link: Pick<Link, 'send'>, event: string, body?: object): void {
  link.send({ seq: 0, type: 'event', event, body });
}

export function ideFrontend(link: Link, launch: CheckedLaunch): Frontend {
  return {
    rewindable: {
      rewind: (written, drawn) => link.rewind(written, drawn),
      echo: (output) => sendEvent(link, 'output', { category: ECHO_CATEGORY, output }),
      log: (output) => sendEvent(link, 'output', { category: LOG_CATEGORY, output }),
    },
    launchOf: () => launch,
    terminalWith: () => link.terminal,
    showStage: (stage) => link.screen.showLastFrame(stage),
    reportEnd: (outcome) => link.finish(outcomeForPage(outcome, launch)),
    reportFailureToLoad: (failure) =>
      link.finish(
        'message' in failure
          ? failedWith(failure.message)
          : failedToLoad(failure.diagnostics, launch),
      ),
  };
}

export function stdioFrontend(link: Link): Frontend {
  const complain = (output: string): void =>
    sendEvent(link, 'output', { category: 'stderr', output });
  return {
    rewindable: null,
    launchOf,
    terminalWith(input) {
      const lines = normalizeLineEnds(input).split(/(?<=\n)/);
      let next = 0;
      return { ...link.terminal, ...NO_SCREEN, readLine: () => lines[next++] ?? '', draw() {} };
    },
    showStage() {},
    reportEnd({ exitCode, failure }) {
      if (failure) complain(describeFailure(failure));
      sendEvent(link, 'exited', { exitCode });
      sendEvent(link, 'terminated');
    },
    reportFailureToLoad: (failure) => complain(describeFailureToLoad(failure)),
  };
}

function launchOf({ program, cwd, args = [] }: Target): CheckedLaunch {
  if (program === undefined) throw new RequestError('The argument "program" is missing.');
  const start = absolutePath(cwd ?? '.');
  if (diskTree.list(start) === null) throw new RequestError(`There is no folder ${start}.`);
  const target = resolvePath(start, program);
  const ownFolder = diskTree.list(target) === null ? folderOf(target) : target;
  const folder = cwd === undefined ? ownFolder : start;
  return { target, args, unsaved: {}, folder, title: baseName(target), isUntitled: false };
}

function describeErrors(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return errors.map((error) => formatDiagnostic(error)).join('');
}

export function describeFailureToLoad(failure: LoadFailure): string {
  return 'message' in failure ? `${failure.message}\n` : describeErrors(failure.diagnostics);
}

function describeFailure(failure: Failure): string {
  if (failure.kind === 'message') return `${failure.message}\n`;
  if (failure.kind === 'diagnostic') return describeErrors([failure.diagnostic]);
  return formatTraceback(failure.traceback, (path) => path);
}
