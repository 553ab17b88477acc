/** Finds the files that a program names, and that its packaged form would lack. */
import type { AssetIndex } from '../../project/asset-index';
import { isSourceFile } from '../../project/module-files';
import { LIBRARY_KEYWORD } from '../library/assets';
import type { Reporter } from '../resolver/symbols/reporter';
import type { LibraryEntry } from '../runtime/library-entry';
import type { Arguments, Literal } from '../syntax/tree';
import { childrenOf, namedArguments, type Node } from '../syntax/walk';
import type { Analysis } from './analysis';

/** What a call does with the path that it is given first. */
type Use = 'asset' | 'read' | 'look' | 'other';

const USES: Readonly<Record<string, Use>> = {
  open: 'read',
  'files.read': 'read',
  'files.join': 'look',
  'files.listdir': 'look',
  'files.write': 'other',
  'files.append': 'other',
  'files.mkdir': 'other',
  'files.remove': 'other',
  'turtle.save': 'other',
  'canvas.save': 'other',
  'plot.save': 'other',
};

const LONGEST_PATH = 255;

type Text = Literal & { readonly value: string };

/** Only calls that ask for an asset, since a program that is never packaged may read what it likes. */
export function reportUnlistedAssets(
  analysis: Analysis,
  index: AssetIndex,
  reporter: Reporter,
): void {
  for (const [text, use] of pathArguments(analysis)) {
    if (use === 'asset' && index.find(text.value) === 'file') reportUnlisted(text, reporter);
  }
}

/** For a build, in which any text may be a path. */
export function reportNamedFiles(analysis: Analysis, index: AssetIndex, reporter: Reporter): void {
  const uses = pathArguments(analysis);
  const reported = new Set<string>();
  for (const text of textsIn(analysis.module.tree)) {
    const { value: path } = text;
    const use = uses.get(text);
    const mayBePath =
      use === undefined ? /[./\\]/.test(path) && !isSourceFile(path) : use !== 'other';
    if (!mayBePath || path.length > LONGEST_PATH || reported.has(`${use} ${path}`)) continue;
    reported.add(`${use} ${path}`);

    const found = index.find(path);
    if (found === 'file' || (found === 'folder' && use !== 'asset')) {
      reportUnlisted(text, reporter, use !== 'asset', found);
    } else if (found === 'asset' && use === 'read') {
      const message = `this reads \`${path}\` from the folder where the program is run, and not the asset`;
      reporter.warning(text, message, { hint: `write ${resourceCall(path)}` });
    } else if (found !== 'asset' && use === 'asset') {
      reporter.warning(text, `there is no asset \`${path}\``, {
        hint: "an asset is named from the project's folder, in its exact letter case",
      });
    }
  }
}

function reportUnlisted(text: Text, reporter: Reporter, needsCall = false, kind = 'file'): void {
  const { value: path } = text;
  const message = `\`${path}\` is a ${kind} of the project but no asset, so a build leaves it out`;
  const reading =
    kind === 'file' ? `it with ${resourceCall(path)}` : 'its files with `files.resource`';
  const hint = `add ${JSON.stringify(path)} to \`assets\` in joopathon.json`;
  reporter.warning(text, message, { hint: needsCall ? `${hint}, and read ${reading}` : hint });
}

function resourceCall(path: string): string {
  return `(: files (resource ${JSON.stringify(path)}))`;
}

function isText(node: Node | undefined): node is Text {
  return node?.kind === 'literal' && typeof node.value === 'string';
}

/** In the order of the text. A loop, as code may nest deeply. */
function textsIn(root: Node): Text[] {
  const texts: Text[] = [];
  for (const stack = [root]; stack.length > 0;) {
    const node = stack.pop()!;
    if (isText(node)) texts.push(node);
    else for (const child of childrenOf(node).reverse()) stack.push(child);
  }
  return texts;
}

function pathArguments({ names, meanings, calls, members }: Analysis): Map<Text, Use> {
  const callees = new Map<Node, Use>();
  meanings.forEach((binding, at) => {
    const use = binding.kind === 'library' ? useOf(binding.entry) : undefined;
    if (use !== undefined) callees.set(names[at], use);
  });
  const uses = new Map<Text, Use>();
  const note = (callee: Node, call: Arguments): void => {
    const use = callees.get(callee);
    const [path] = call.positional;
    if (use !== undefined && isText(path)) uses.set(path, opensToWrite(call, use) ? 'other' : use);
  };
  if (callees.size === 0) return uses;
  for (const { node } of calls) note(node.callee, node);
  for (const { node } of members) {
    const [step] = node.steps;
    if (step.kind === 'method-call') note(step.name, step);
  }
  return uses;
}

function useOf(entry: LibraryEntry): Use | undefined {
  if (entry.usage.includes(`=${LIBRARY_KEYWORD}`)) return 'asset';
  return Object.hasOwn(USES, entry.qualifiedName) ? USES[entry.qualifiedName] : undefined;
}

function opensToWrite(call: Arguments, use: Use): boolean {
  const named = namedArguments(call).find(({ name }) => name.text === 'mode');
  const mode = named?.value ?? call.positional.at(1);
  return use === 'read' && isText(mode) && /[wax]/.test(mode.value);
}
