import { counted } from '../../text/counted';
import { caveatsOf, formatShare, formatTime, hottestFirst, type Profile } from './profile';

export interface ReportOptions {
  /** How many functions to list, and how many lines. */
  readonly functions: number;
  readonly lines: number;
  shortenPath(path: string): string;
}

/** The profile as text for a terminal. */
export function reportOf(profile: Profile, options: ReportOptions): string {
  const where = ({ path, line }: { path: string; line: number }): string =>
    `${options.shortenPath(path)}:${line}`;
  const figures = (time: number): string[] => [formatTime(time), formatShare(time, profile)];

  const functions = hottestFirst(profile.functions).map(({ name, kind, place, own, total }) => [
    ...figures(own),
    ...figures(total),
    name,
    place ? where(place) : kind === 'library' ? 'library' : '',
  ]);
  const lines = [...profile.lines]
    .sort((a, b) => b.time - a.time)
    .slice(0, options.lines)
    .map((line) => [...figures(line.time), where(line)]);

  const heading = ['own', '', 'total', '', 'function', 'where'];
  const leftOut = functions.length - options.functions;
  return [
    '',
    `Profile of ${formatTime(profile.milliseconds)}, from ${counted(profile.sampleCount, 'sample')}`,
    ...caveatsOf(profile),
    '',
    ...aligned([heading, ...functions.slice(0, options.functions)], 4),
    ...(leftOut > 0 ? [`… and ${leftOut} more, which --top ${functions.length} would list`] : []),
    ...(lines.length > 0 ? ['', ...aligned([['time', '', 'line'], ...lines], 2)] : []),
    '',
  ].join('\n');
}

/** The first so many columns hold figures, and are aligned on the right. */
function aligned(rows: readonly string[][], figures: number): string[] {
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  return rows.map((row) =>
    row
      .map((cell, at) => (at < figures ? cell.padStart(widths[at]) : cell.padEnd(widths[at])))
      .join('  ')
      .trimEnd(),
  );
}
