import type { Reply, Shown } from '../../../shared/language/console';
import { formatFailure } from '../../../shared/language/format-failure';
import type { Failure } from '../../../shared/language/language';
import { isInside, relativePath } from '../../../shared/project/paths';
import type { ConsoleAnswer } from '../../../shared/protocol/console';
import type { CheckedLaunch } from '../run/launch';
import { failedToLoad, outcomeForPage } from '../run/outcome';
import type { ConsoleSetup } from './messages';

/** A longer echo would only push all else out of sight. */
const LONGEST_ECHO = 100_000;

export function answerTo(
  reply: Reply,
  launch: CheckedLaunch,
  { folder, colour }: ConsoleSetup,
): ConsoleAnswer {
  if (reply.kind === 'done') return { kind: 'done', echo: reply.echo && bounded(reply.echo) };

  const shortenPath = (path: string): string =>
    isInside(folder, path) ? relativePath(folder, path) : path;
  const describe = (failure: Failure | null): string =>
    failure ? formatFailure(failure, { colour, shortenPath }) : '';

  if (reply.kind === 'refused') {
    const report = reply.diagnostics
      .filter(({ severity }) => severity === 'error')
      .map((diagnostic) => describe({ kind: 'diagnostic', diagnostic }))
      .join('');
    const { failure } = failedToLoad(reply.diagnostics, launch);
    return { kind: 'failed', failure: failure!, report };
  }
  const report = describe(reply.outcome.failure);
  if (reply.kind === 'exited') return { kind: 'exited', exitCode: reply.outcome.exitCode, report };
  return { kind: 'failed', failure: outcomeForPage(reply.outcome, launch).failure!, report };
}

export function refusal(message: string): ConsoleAnswer {
  return { kind: 'failed', failure: { kind: 'message', message }, report: `${message}\n` };
}

function bounded(echo: Shown): Shown {
  const { text } = echo;
  if (text.length <= LONGEST_ECHO) return echo;
  const start = text.slice(0, LONGEST_ECHO).replace(/[\ud800-\udbff]$/, '');
  return { ...echo, text: `${start}… (print it to see it all)` };
}
