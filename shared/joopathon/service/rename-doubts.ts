/** The places that a rename may have to change, although no name is resolved there. */
import type { EditGroup, FileEdit } from '../../language/intelligence';
import { counted } from '../../text/counted';
import type { Span } from '../../text/source';
import { memberSpansInFields } from '../library/strings/field-syntax';
import type { Declared } from '../resolver/symbols/bindings';
import type { Module } from '../resolver/symbols/module';
import { scan } from '../syntax/lexer/scanner';
import { Category, isInvalidToken, isNameToken } from '../syntax/lexer/token';
import { normalizeName } from '../syntax/lexer/words';
import type { Analysis } from './analysis';
import { takesKeyword, type Occurrence, type Occurrences } from './occurrences';
import type { Project } from './project';
import type { Renaming } from './renaming';

/** The words that a syntax error or a failed import has left without a meaning. */
export function usesInBrokenCode(renaming: Renaming, occurrences: Occurrences): EditGroup {
  const edits = new Map<string, FileEdit>();
  for (const [binding, text] of renaming) {
    const isConfined = binding.kind === 'local' && !takesKeyword(binding);
    const { project } = occurrences;
    for (const module of isConfined
      ? [binding.module]
      : project.modulesMentioning([binding.name])) {
      if (!isBroken(module, occurrences)) continue;
      const understood = occurrences
        .in(module, (name) => name.text === binding.name)
        .filter((use) => isUnderstood(use, renaming));
      const starts = new Set(understood.map(({ name }) => name.start));
      for (const span of wordsSpelt(binding.name, module)) {
        if (starts.has(span.start) || !isInReach(binding, module, span)) continue;
        edits.set(`${module.source.path}:${span.start}`, { source: module.source, span, text });
      }
    }
  }
  const question = {
    label: `Rename ${counted(edits.size, 'use')} in code that has errors`,
    description: 'Until the errors are mended, it is not known what the name means there.',
  };
  return { question, edits: [...edits.values()] };
}

function isBroken(module: Module, { project }: Occurrences): boolean {
  return project.analysis(module).diagnostics.some(({ severity }) => severity === 'error');
}

function isUnderstood({ isCertain, binding }: Occurrence, renaming: Renaming): boolean {
  if (!isCertain) return true;
  if (binding.kind !== 'method') return binding.kind !== 'lost';
  // It may override the method in the ancestor that is lost.
  return renaming.has(binding) || !binding.owner.hasLostAncestor;
}

const WORD = /[\p{L}\p{Nd}\p{M}_-]+/gu;

/** Also within a bad token, such as `shape.area` or the rest of a line after an open quote. */
function wordsSpelt(name: string, { source }: Module): Span[] {
  return scan(source)
    .filter((token) => isNameToken(token) || isInvalidToken(token))
    .flatMap((token) =>
      [...source.slice(token).matchAll(WORD)]
        .filter(([word]) => normalizeName(word) === name)
        .map(({ 0: word, index }) => {
          return { start: token.start + index, end: token.start + index + word.length };
        }),
    );
}

/** A function that is cut short may reach as far as the next one. */
function isInReach(binding: Declared, module: Module, { start, end }: Span): boolean {
  if (binding.kind !== 'local') return true;
  const { text } = module.source;
  const isKeyword = /\(=\s+$/.test(text.slice(Math.max(0, start - 8), start)) || text[end] === '=';
  if (isKeyword && takesKeyword(binding)) return true;
  if (module !== binding.module) return false;
  const from = binding.scope.outermost.node?.start ?? -1;
  const next = binding.scope.unit.scopes.filter(({ node }) => {
    return from >= 0 && node !== null && node.kind !== 'lambda' && node.start > from;
  });
  return start > from && next.every(({ node }) => start < (node?.start ?? Infinity));
}

/** The strings that a program may take for a name: of a class, an enum's member or a parameter. */
export function namesInText(
  binding: Declared,
  newName: string,
  { project }: Occurrences,
): EditGroup {
  const quoted = `"${binding.name}"`;
  const description = reasonToDoubt(binding, quoted, project);
  const edits = (description ? project.modulesMentioning([quoted]) : []).flatMap(({ source }) =>
    scan(source)
      .filter((token) => token.category === Category.String && source.slice(token) === quoted)
      .map(({ start, end }) => ({
        source,
        span: { start: start + 1, end: end - 1 },
        text: newName,
      })),
  );
  const label = `Rename ${counted(edits.length, 'string')} too`;
  return { question: { label, description: description ?? '' }, edits };
}

/** The fields of templates, such as `{0.price}`, that may read a member. */
export function namesInTemplates(renaming: Renaming, { project }: Occurrences): EditGroup {
  const members = [...renaming].filter(([binding]) => 'owner' in binding);
  const newNames = new Map(members.map(([{ name }, newName]) => [name, newName]));
  const edits = [...newNames].flatMap(([name, text]) =>
    project.modulesMentioning([name]).flatMap(({ source }) =>
      scan(source)
        .filter(({ category }) => category === Category.String)
        .flatMap((token) =>
          memberSpansInFields(source.slice(token)).map(({ start, end }) => {
            return { start: token.start + start, end: token.start + end };
          }),
        )
        .filter((span) => source.slice(span) === name)
        .map((span) => ({ source, span, text })),
    ),
  );
  const question = {
    label: `Rename ${counted(edits.length, 'use')} in templates`,
    description: 'If the string is given to `format`, it reads a member of that name.',
  };
  return { question, edits };
}

function reasonToDoubt(binding: Declared, quoted: string, project: Project): string | null {
  const { kind } = binding;
  if (takesKeyword(binding)) {
    const mayBeKey =
      project.modulesMentioning([quoted]).length > 0 &&
      project
        .modulesMentioning(['**', 'power'])
        .some((module) => spreadsKeywords(project.analysis(module)));
    return mayBeKey
      ? `The key ${quoted} may fill this parameter, through \`(** …)\` in a call.`
      : null;
  }
  if (kind !== 'class' && kind !== 'enum' && kind !== 'enum-member') return null;
  const asker = kind === 'enum-member' ? 'name' : 'typeof';
  const isAsked = project
    .modulesMentioning([asker])
    .some((module) => wordsSpelt(asker, module).length > 0);
  return isAsked ? `The program may compare ${quoted} with what \`${asker}\` gives.` : null;
}

function spreadsKeywords({ argumentLists }: Analysis): boolean {
  return argumentLists.some(({ keywords }) =>
    keywords.some(({ kind }) => kind === 'keyword-spread'),
  );
}
