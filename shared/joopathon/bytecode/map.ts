/** The map of a release build: the names and lines that the byte code leaves out. */
import * as v from 'valibot';
import { FIRST_PROGRAM_NAME } from '../catalog/names';
import type { Program } from '../code/program';
import { baseName, relativePath } from '../../project/paths';
import { isLowSurrogate, type Source } from '../../text/source';
import { UnreadableFile, type SourceTree } from '../../text/source-tree';
import { inPrefixOrder } from './prefix-order';

const MAP_FORMAT = 'joopathon-map';
const MAP_VERSION = 1;

const NUMBER = v.pipe(v.number(), v.integer(), v.minValue(0));
const HEADING = v.object({ format: v.literal(MAP_FORMAT), version: NUMBER });

const MAP = v.object({
  ...HEADING.entries,
  /** That of the byte code which it belongs to. */
  checksum: NUMBER,
  /** From the program's first name of its own. */
  names: v.array(v.string()),
  classes: v.array(v.string()),
  functions: v.array(
    v.object({
      name: v.string(),
      path: v.string(),
      firstSite: NUMBER,
      /** A line and a column for each of its sites. */
      places: v.array(NUMBER),
    }),
  ),
});

export type BytecodeMap = v.InferOutput<typeof MAP>;

/** The text of the map of a program that has its source. Paths are given from `root`. */
export function writeMap(program: Program, checksum: number, root: string): string {
  const columns = new Map<Source, Uint32Array>();
  let siteCount = 0;
  const functions = program.functions.map((code) => {
    const source = code.source!;
    if (!columns.has(source)) columns.set(source, columnsOf(source));
    const places: number[] = [];
    inPrefixOrder(code.body, ({ site }) => {
      const offset = program.spans![2 * site];
      places.push(source.lineAt(offset), columns.get(source)![offset]);
    });
    const firstSite = siteCount;
    siteCount += places.length / 2;
    return { name: code.name, path: relativePath(root, source.path), firstSite, places };
  });
  const map: BytecodeMap = {
    format: MAP_FORMAT,
    version: MAP_VERSION,
    checksum,
    names: program.names.slice(FIRST_PROGRAM_NAME),
    classes: program.classes.map(({ name }) => name),
    functions,
  };
  return `${JSON.stringify(map)}\n`;
}

/** The column of every offset. Finding each one alone would be quadratic on a long line. */
function columnsOf({ text }: Source): Uint32Array {
  const columns = new Uint32Array(text.length + 1).fill(1);
  for (let at = 0; at < text.length; at++) {
    if (text[at] !== '\n') columns[at + 1] = columns[at] + +!isLowSurrogate(text.charCodeAt(at));
  }
  return columns;
}

/** Whatever is wrong with the file is thrown as `UnreadableFile`. */
export function loadMap(path: string, files: Pick<SourceTree, 'read'>): BytecodeMap {
  const refuse = (cause: string): never => {
    throw new UnreadableFile(`cannot load ${baseName(path)}: ${cause}`);
  };
  const source = files.read(path);
  if (source === null) throw new UnreadableFile(`there is no file ${path}`);
  let content: unknown;
  try {
    content = JSON.parse(source.text);
  } catch {
    refuse('it is not a map, or it is damaged (it is not JSON)');
  }
  if (!v.is(HEADING, content)) return refuse('it is not the map of a release build');
  if (content.version > MAP_VERSION) {
    refuse(`it needs a newer version of Joopathon Studio (it has map version ${content.version})`);
  }
  const parsed = v.safeParse(MAP, content, { abortEarly: true });
  if (parsed.success) return parsed.output;
  return refuse(`it is damaged (${v.getDotPath(parsed.issues[0])} is not valid)`);
}
