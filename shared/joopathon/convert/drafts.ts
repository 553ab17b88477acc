/**
 * A program is written again until nothing more is learned: that a name hides another and must be
 * renamed, or that the resolver rejects a statement, which must then stay as a comment.
 */
import { MemoryTree } from '../../project/memory-tree';
import type { Diagnostic } from '../../text/diagnostic';
import { Source } from '../../text/source';
import { link } from '../resolver/link';
import { format } from '../syntax/formatter/format';
import { layOut } from '../syntax/formatter/layout';
import { readForms } from '../syntax/forms';
import { Kinds } from './model/kinds';
import type { Program } from './model/program';
import type { Node } from './python/tree';
import { DIFFERENCES, type Difference } from './write/differences';
import { MARK } from './write/margins';
import { writeModule } from './write/module';
import { Names } from './write/names';
import { form } from './write/text';
import { Writer, type Job } from './write/writer';

export interface Draft {
  readonly writer: Writer;
  /** Within the project. */
  readonly path: string;
  readonly text: string;
  /** Where the text of each Python statement starts, in rising order. */
  readonly origins: readonly { offset: number; node: Node }[];
}

const MOST_DRAFTS = 6;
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

/** The resolver's errors, in all modules at once. */
function errorsIn(drafts: readonly Draft[]): Diagnostic[] {
  const files = new MemoryTree(
    Object.fromEntries(drafts.map(({ path, text }) => [`${ROOT}/${path}`, text])),
  );
  const imports = drafts.map(({ path }, at) => {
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
    isFragment,
  };
  const learned = (): number =>
    job.names.renamedCount + job.askedClasses.size + job.assignedElsewhere.size;
  for (let round = 1; ; round++) {
    const [known, rejected] = [learned(), job.rejected.size];
    const drafts = [...program.modules.values()].map((module) => draftOf(new Writer(job, module)));
    if (learned() > known) continue;
    const complaints = (isFragment ? [] : errorsIn(drafts)).map(
      ({ source, span, message }): Diagnostic => {
        const draft = drafts.find(({ path }) => source.path === `${ROOT}/${path}`) ?? drafts[0];
        const node = originOf(draft, span.start);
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
      },
    );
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
