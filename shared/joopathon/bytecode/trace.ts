/** Turns the text of a release traceback back into names and lines. Other text is left as it is. */
import { COMPREHENSION_NAME, GENERATOR_NAME } from '../code/comprehensions';
import { FIRST_PROGRAM_NAME } from '../catalog/names';
import type { TracebackFrame } from '../../language/language';
import { buildOf } from './format';
import type { BytecodeMap } from './map';
import { placeholder, VISIBLE_PLACEHOLDER } from './placeholders';

export interface TracedPiece {
  readonly text: string;
  /** What the text names, with a path from the project's root. */
  readonly place?: NonNullable<TracebackFrame['place']>;
}

export interface Traced {
  readonly pieces: readonly TracedPiece[];
  /** How many frames were restored. */
  readonly frames: number;
  /** Why the map cannot be this traceback's, as a clause. The text is then left as it is. */
  readonly misfit: string | null;
  /** Whether the traceback names its build. One from the first release, or one that was cut, does not. */
  readonly isChecked: boolean;
}

const FRAME = /(?<=\bat )([^\s()]+) \(@(\d+)\)/;
/** The whole line, with whatever marks it as quoted. */
const BUILD = /^[^\w\n]*in build ([\da-f]{8})\b[^\S\n]*\n?|\bin build ([\da-f]{8})\b/gm;
/** A message chooses its article by the placeholder, as in "a class#2". */
const NAME = new RegExp(`(\\ba )?${VISIBLE_PLACEHOLDER.source}`, 'g');

export function traceText(text: string, map: BytecodeMap): Traced {
  const builds = Array.from(text.matchAll(BUILD), ([, inLine, inText]) => inLine ?? inText);
  const isChecked = builds.length > 0;
  const refusal = (misfit: string): Traced => ({
    pieces: [{ text }],
    frames: 0,
    misfit,
    isChecked,
  });
  const own = buildOf(map.checksum);
  const other = builds.find((build) => build !== own);
  if (other) return refusal(`it is the map of another build (${own}, not ${other})`);

  const parts = text.replace(BUILD, '').split(FRAME);
  const pieces: TracedPiece[] = [{ text: restoreNames(parts[0], map) }];
  for (let at = 1; at < parts.length; at += 3) {
    const [name, site, rest] = parts.slice(at, at + 3);
    const frame = findFrame(name, Number(site), map);
    if (frame === null) return refusal('it is the map of another build');
    const { place } = frame;
    const where = `${place.path}:${place.line}:${place.column}`;
    pieces.push({ text: `${frame.name} (` }, { text: where, place }, { text: ')' });
    pieces.push({ text: restoreNames(rest, map) });
  }
  return { pieces, frames: (parts.length - 1) / 3, misfit: null, isChecked };
}

function findFrame(
  shownName: string,
  site: number,
  { functions }: BytecodeMap,
): { name: string; place: NonNullable<TracedPiece['place']> } | null {
  const index = functions.findLastIndex(({ firstSite }) => firstSite <= site);
  if (index < 0) return null;
  const { name, path, firstSite, places } = functions[index];
  const at = 2 * (site - firstSite);
  // A release build does not tell the lambda of a comprehension from any other.
  const plainName = name === COMPREHENSION_NAME || name === GENERATOR_NAME ? '<lambda>' : name;
  const isSameFunction = shownName === plainName || shownName === placeholder('function', index);
  if (!isSameFunction || at + 1 >= places.length) return null;
  return { name, place: { path, line: places[at], column: places[at + 1] } };
}

function restoreNames(text: string, map: BytecodeMap): string {
  return text.replace(NAME, (whole, article: string | undefined, kind: string, digits: string) => {
    const number = Number(digits);
    const name = {
      name: map.names[number - FIRST_PROGRAM_NAME],
      class: map.classes[number],
      function: map.functions[number]?.name,
    }[kind];
    if (name === undefined) return whole;
    if (article === undefined) return name;
    return `${kind === 'class' && /^[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`;
  });
}
