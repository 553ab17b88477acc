/**
 * A program is written again until nothing more is learned: that a name hides another and must be
 * renamed, that modules must share a file, or that the resolver rejects a statement, which must then stay as a comment.
 */
import { MemoryTree } from '../../project/memory-tree';
import type { Diagnostic } from '../../text/diagnostic';
import { Source } from '../../text/source';
import { link } from '../resolver/link';
import { format } from '../syntax/formatter/format';
import { layOut } from '../syntax/formatter/layout';
import { readForms } from '../syntax/forms';
import { Kinds } from './model/kinds';
import { mergingOrder, ringsOf } from './model/merging';
import type { Program } from './model/program';
import type { Node } from './python/tree';
import { DIFFERENCES, type Difference } from './write/differences';
import { hasExitHandler } from './write/exits';
import { MARK } from './write/margins';
import { writeModule } from './write/module';
import { Names } from './write/names';
import { form } from './write/text';
import { FileState, Writer, type Job } from './write/writer';

export interface Draft {
  readonly writer: Writer;
  /** Within the project. */
  readonly path: string;
  readonly text: string;
  /** Where the text of each Python statement starts, in rising order. */
  readonly origins: readonly { offset: number; node: Node }[];
}

const MOST_DRAFTS = 8;
const ROOT = '/converted';

function draftOf(writer: Writer): Draft {
  const origins: { offset: number; node: Node }[] = [];
  let removed = 0;
  const text = writeModule(writer).replace(MARK, (mark: string, index: string, at: number) => {
    origins.push({ offset: at - removed, node: writer.written[Number(index)] });
    removed += mark.length;
    return '';
  });
  return {
    writer,
    path: `${writer.names.modulePath(writer.module.name).join('/')}.jp`,
    text,
    origins,
  };
}

/** The first module of a file is written last, since it holds the imports that all of them need. */
function draftAll(job: Job): Draft[] {
  return [...job.program.modules.values()].flatMap((module) => {
    const [modules, file] = [job.names.fileOf(module), new FileState()];
    if (modules[0] !== module) return [];
    return [...modules]
      .reverse()
      .map((each) => draftOf(new Writer(job, each, file)))
      .reverse();
  });
}

/** Gives whether there were modules that import each other, and can share a file. */
function mergeRings({ program, names }: Job, drafts: readonly Draft[]): boolean {
  const modules = [...program.modules.values()];
  const imported = new Map(
    drafts.map(({ writer }) => [
      writer.module,
      modules.filter(({ name }) => writer.imports.has(names.modulePath(name))),
    ]),
  );
  const orders = ringsOf(modules, (module) => imported.get(module)!)
    .map((ring) => mergingOrder(program, ring))
    .filter((order) => order !== null);
  for (const order of orders) names.merge(order);
  return orders.length > 0;
}

/** The text of each file, by its path. */
export function filesOf(
  drafts: readonly Draft[],
  textOf: (draft: Draft) => string,
): Map<string, string> {
  const files = new Map<string, string>();
  for (const draft of drafts) {
    const above = files.get(draft.path);
    files.set(draft.path, above === undefined ? textOf(draft) : `${above}\n${textOf(draft)}`);
  }
  return files;
}

/** The draft that holds a place of a file, and the offset within it. */
function placeOf(drafts: readonly Draft[], { source, span }: Diagnostic): [Draft, number] {
  let offset = span.start;
  for (const draft of drafts.filter(({ path }) => source.path === `${ROOT}/${path}`)) {
    if (offset <= draft.text.length) return [draft, offset];
    offset -= draft.text.length + 1;
  }
  return [drafts[0], span.start];
}

/** The resolver's errors, in all modules at once. */
function errorsIn(drafts: readonly Draft[]): Diagnostic[] {
  const texts = [...filesOf(drafts, ({ text }) => text)];
  const files = new MemoryTree(
    Object.fromEntries(texts.map(([path, text]) => [`${ROOT}/${path}`, text])),
  );
  const imports = texts.map(([path], at) => {
    const parts = path.slice(0, -'.jp'.length).split('/');
    return `import ${form('as', parts.length > 1 ? form(':', ...parts) : parts[0], `module-${at}`)};`;
  });
  files.set(`${ROOT}/all-modules.jp`, imports.join('\n'));
  return link(`${ROOT}/all-modules.jp`, files, { root: ROOT }).diagnostics.filter(
    ({ severity }) => severity === 'error',
  );
}

function originOf({ origins }: Draft, offset: number): Node | undefined {
  let [low, high] = [-1, origins.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (origins[middle].offset <= offset) low = middle;
    else high = middle;
  }
  return origins[low]?.node;
}

/** `complaints` are the resolver's errors that no statement could be blamed for, such as a cycle of imports. */
export function draftProgram(
  program: Program,
  isFragment: boolean,
): { drafts: Draft[]; complaints: Diagnostic[] } {
  const job: Job = {
    program,
    kinds: new Kinds(program),
    names: new Names(program),
    rejected: new Map(),
    askedClasses: new Set(),
    assignedElsewhere: new Set(),
    numberedClasses: new Set(),
    accessed: new Set(),
    catchesExit: !isFragment && hasExitHandler(program.entry?.body ?? []),
    isFragment,
  };
  const learned = (): number =>
    job.names.renamedCount +
    job.askedClasses.size +
    job.assignedElsewhere.size +
    job.numberedClasses.size +
    job.accessed.size;
  for (let round = 1; ; round++) {
    const [known, rejected] = [learned(), job.rejected.size];
    const drafts = draftAll(job);
    if (learned() > known) continue;
    const errors = isFragment ? [] : errorsIn(drafts);
    const hasRing = errors.some(({ message }) => message.startsWith('import cycle'));
    if (hasRing && round < MOST_DRAFTS && mergeRings(job, drafts)) continue;
    const complaints = errors.map((error): Diagnostic => {
      const { message } = error;
      const [draft, offset] = placeOf(drafts, error);
      const node = originOf(draft, offset);
      if (node && !job.rejected.has(node)) job.rejected.set(node, message);
      const start =
        (node ?? draft.writer.module.body.find(({ kind }) => kind === 'import'))?.start ?? 0;
      const hint = node
        ? `mend it in ${draft.path}`
        : 'move what both modules need into a third, or merge them';
      return {
        severity: 'error',
        source: draft.writer.module.source,
        span: { start, end: start },
        message,
        hint,
      };
    });
    if (job.rejected.size === rejected || round >= MOST_DRAFTS) return { drafts, complaints };
  }
}

export function finishedText(
  { path, text }: Pick<Draft, 'path' | 'text'>,
  isLinked = false,
): string {
  const source = new Source(path, text.trim());
  // The formatter would parse it again, only to find the errors that are known by now.
  return isLinked ? layOut(source.text, readForms(source)) : (format(source).text ?? text);
}

export function diagnosticsOf(drafts: readonly Draft[]): Diagnostic[] {
  const own = drafts.flatMap(({ writer }) => {
    const distinct = new Map(
      writer.diagnostics.map((each) => [`${each.span.start} ${each.message}`, each]),
    );
    return [...distinct.values()].sort((a, b) => a.span.start - b.span.start);
  });
  const standing = (Object.keys(DIFFERENCES) as Difference[]).flatMap(
    (difference): Diagnostic[] => {
      const [first, ...others] = drafts.flatMap(({ writer }) => {
        const span = writer.differences.get(difference);
        return span
          ? [{ source: writer.module.source, span, message: 'this file may show it too' }]
          : [];
      });
      return first
        ? [{ severity: 'warning', ...first, ...DIFFERENCES[difference], related: others }]
        : [];
    },
  );
  return [...own, ...standing];
}
