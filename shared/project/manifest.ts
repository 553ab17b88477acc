import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { hasErrors, type Diagnostic } from '../text/diagnostic';
import { closestMatch } from '../text/did-you-mean';
import type { Source, Span } from '../text/source';
import { isAbsolute, normalizePath } from './paths';

export const MANIFEST_FORMAT_VERSION = 1;

export interface Manifest {
  readonly name: string | null;
  readonly version: string | null;
  /** The entry file, relative to the project's folder; null leaves it to the default. */
  readonly main: string | null;
}

export interface ParsedManifest {
  /** Null if there are errors. */
  readonly manifest: Manifest | null;
  readonly diagnostics: readonly Diagnostic[];
  /** Where `main` is given, for a message about the file that it names. */
  readonly mainSpan: Span;
  readonly libraries: readonly LibraryRequest[];
  readonly assets: readonly AssetPattern[];
  /** Errors that stop a build and no run, since the first release ignored that key. */
  readonly assetFaults: readonly Diagnostic[];
}

export interface AssetPattern {
  readonly text: string;
  readonly span: Span;
}

export interface LibraryRequest {
  readonly name: string;
  /** Absolute, or from the project's folder. */
  readonly path: string;
  readonly nameSpan: Span;
  readonly pathSpan: Span;
}

/** What each key is for. */
export const MANIFEST_KEYS: Readonly<Record<string, string>> = {
  name: 'what the project and its builds are called',
  version: "the project's own version",
  description: 'a line about the project',
  main: 'the file that runs first',
  libraries: 'other projects to import from, each by a name',
  assets: 'patterns for the files that go into every build',
  formatVersion: 'the version of this format',
};

const KEYS = Object.keys(MANIFEST_KEYS);

const EXAMPLE = '{ "name": "demo", "version": "1.0.0", "main": "main.jp" }';

const JSON_FAULTS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'names and text go in straight double quotes',
  PropertyNameExpected: 'a name in double quotes is missing, or a comma is left over',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a `:` is missing after the name',
  CommaExpected: 'a `,` is missing before this',
  CloseBraceExpected: 'a `}` is missing',
  CloseBracketExpected: 'a `]` is missing',
  EndOfFileExpected: 'there is more text after the closing `}`',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a string is not closed',
  InvalidEscapeCharacter: 'a backslash must be doubled; in a path, write `/`',
  InvalidUnicode: '`\\u` takes four hexadecimal digits',
  InvalidCharacter: 'a string holds a control character',
};

/** Text pasted from a web page has such spaces between its tokens; JSON does not allow them. */
const STRING_OR_ODD_SPACE = /"(?:[^"\\\n]|\\.)*"|[^\S \t\n]/g;

export function parseManifest(source: Source): ParsedManifest {
  const diagnostics: Diagnostic[] = [];
  const report = (at: Place, message: string, hint = `a manifest looks like ${EXAMPLE}`): void => {
    diagnostics.push({ severity: 'error', source, span: spanOf(at), message, hint });
  };
  const pairs = readPairs(source.text, report);
  const properties = new Map<string, Node>(pairs.map(([key, value]) => [key.value, value]));

  const format = properties.get('formatVersion');
  if (format && !(Number.isInteger(format.value) && format.value >= 1)) {
    report(format, '`formatVersion` must be a whole number, 1 or more');
  } else if (format && format.value > MANIFEST_FORMAT_VERSION) {
    const message = `this project has format ${format.value}, and this version of Joopathon Studio reads up to ${MANIFEST_FORMAT_VERSION}`;
    report(format, message, 'open it with a newer version');
  }

  const textOf = (key: string): string | null => {
    const node = properties.get(key);
    if (node === undefined) return null;
    if (node.type === 'string' && node.value !== '') return node.value;
    report(node, `\`${key}\` must be text in double quotes, and not empty`);
    return null;
  };
  const name = textOf('name');
  const version = textOf('version');
  const writtenMain = textOf('main');
  const main = writtenMain === null ? null : normalizePath(writtenMain.replaceAll('\\', '/'));
  const mainPlace = properties.get('main') ?? START;
  if (main !== null && (isAbsolute(main) || main.split('/')[0] === '..')) {
    report(mainPlace, "`main` must be a path inside the project's folder");
  }

  const libraries = readLibraries(properties.get('libraries'), report);

  const manifest = hasErrors(diagnostics) ? null : { name, version, main };
  const ignored = ignoredKeys(pairs, properties, source);
  return {
    manifest,
    diagnostics: [...diagnostics, ...ignored],
    mainSpan: spanOf(mainPlace),
    libraries,
    ...readAssets(properties.get('assets'), source),
  };
}

function readAssets(
  node: Node | undefined,
  source: Source,
): Pick<ParsedManifest, 'assets' | 'assetFaults'> {
  const isList = node?.type === 'array';
  const items = isList ? node.children! : node ? [node] : [];
  const isPattern = ({ type, value }: Node): boolean => isList && type === 'string' && value !== '';
  const message = '`assets` must be a list of patterns, each in double quotes';
  const hint = 'write "assets": ["data/**"]';
  return {
    assets: items.filter(isPattern).map((item) => ({ text: item.value, span: spanOf(item) })),
    assetFaults: items
      .filter((item) => !isPattern(item))
      .map((item) => ({ severity: 'error', source, span: spanOf(item), message, hint })),
  };
}

/** A quick look, which a manifest with errors can be given too. */
export function mentionsLibraries(text: string): boolean {
  return text.includes('"libraries"');
}

export function mentionsAssets(text: string): boolean {
  return text.includes('"assets"');
}

function readLibraries(
  node: Node | undefined,
  report: (at: Place, message: string, hint: string) => void,
): LibraryRequest[] {
  const hint = 'write "libraries": { "units": "../units" }';
  if (node === undefined) return [];
  if (node.type !== 'object') {
    report(node, '`libraries` must be an object, in `{ }`', hint);
    return [];
  }
  const requests = new Map<string, LibraryRequest>();
  for (const [key, value] of (node.children ?? []).map(({ children }) => children as Pair)) {
    const name: string = key.value.normalize('NFC');
    if (requests.has(name)) {
      report(key, `two libraries are named \`${name}\``, 'give one of them another name');
    } else if (value.type !== 'string' || value.value === '') {
      report(value, `the library \`${name}\` needs a path in double quotes`, hint);
    } else {
      const path = value.value.replaceAll('\\', '/');
      requests.set(name, { name, path, nameSpan: spanOf(key), pathSpan: spanOf(value) });
    }
  }
  return [...requests.values()];
}

/** The text of a new project's manifest. */
export function formatManifest(manifest: Manifest): string {
  const given = Object.entries(manifest).filter(([, value]) => value !== null);
  const content = { formatVersion: MANIFEST_FORMAT_VERSION, ...Object.fromEntries(given) };
  return `${JSON.stringify(content, null, 2)}\n`;
}

type Place = Pick<Node, 'offset' | 'length'>;
type Pair = [key: Node, value: Node];

const START: Place = { offset: 0, length: 0 };

function spanOf({ offset, length }: Place): Span {
  return { start: offset, end: offset + length };
}

/** A warning for each key that has no effect. */
function ignoredKeys(
  pairs: readonly Pair[],
  properties: ReadonlyMap<string, Node>,
  source: Source,
): Diagnostic[] {
  return pairs.flatMap(([key, value]): Diagnostic[] => {
    const warning = { severity: 'warning', source, span: spanOf(key) } as const;
    if (KEYS.includes(key.value)) {
      const message = `\`${key.value}\` is given again below, so this one is ignored`;
      return properties.get(key.value) === value ? [] : [{ ...warning, message }];
    }
    const meant = closestMatch(key.value, KEYS);
    const hint =
      meant === null
        ? `the keys are ${KEYS.map((known) => `\`${known}\``).join(', ')}`
        : `did you mean \`${meant}\`?`;
    const written = source.text.slice(key.offset + 1, key.offset + key.length - 1);
    return [
      { ...warning, message: `\`${written}\` is not a key of a manifest, so it is ignored`, hint },
    ];
  });
}

function readPairs(text: string, report: (at: Place, message: string) => void): Pair[] {
  const json = text.replace(STRING_OR_ODD_SPACE, (match) => (match.length > 1 ? match : ' '));
  const errors: ParseError[] = [];
  let tree: Node | undefined;
  try {
    tree = parseTree(json, errors, { disallowComments: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    report(START, 'the manifest is nested too deeply');
    return [];
  }
  if (json.trim() === '') {
    report(START, 'the manifest is empty');
  } else if (errors.length > 0) {
    const cause = JSON_FAULTS[printParseErrorCode(errors[0].error)] ?? 'this value is malformed';
    report(errors[0], `the manifest is not valid JSON: ${cause}`);
  } else if (tree?.type !== 'object') {
    report(tree ?? START, 'the manifest must be an object, in `{ }`');
  } else {
    return (tree.children ?? []).map((property) => property.children as Pair);
  }
  return [];
}
