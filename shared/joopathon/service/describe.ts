/** How a binding is shown: in a hover, in a list of completions and in signature help. */
import { SYSTEM_METHODS } from '../catalog/system-methods';
import type { Completion } from '../../language/intelligence';
import { docComment } from '../syntax/doc-comment';
import type { FunctionDefinition } from '../syntax/tree';
import type { Source, Span } from '../../text/source';
import {
  describeBinding,
  isDeclared,
  type Binding,
  type Field,
  type Method,
} from '../resolver/symbols/bindings';
import { ancestorsOf, findAccessor, findInherited } from '../resolver/symbols/members';
import { exportsOf } from '../resolver/symbols/namespaces';
import { listNames } from '../resolver/symbols/reporter';
import type { Type } from './types';

const LONGEST_SHOWN = 200;

export function oneLine(source: Source, span: Span): string {
  const text = source.slice(span).replace(/\s*\n\s*/g, ' ');
  return text.length > LONGEST_SHOWN ? `${[...text].slice(0, LONGEST_SHOWN).join('')}…` : text;
}

/** Each parameter as it is written. */
export function parametersOf(node: FunctionDefinition, source: Source): string[] {
  return [
    ...node.parameters.map((parameter) => oneLine(source, parameter)),
    ...(node.rest ? [`(* ${node.rest.text})`] : []),
    ...(node.keywordRest ? [`(** ${node.keywordRest.text})`] : []),
  ];
}

export function kindOf(binding: Binding): Completion['kind'] {
  switch (binding.kind) {
    case 'local':
    case 'lost':
      return 'variable';
    case 'class':
      return binding.flavor === 'hedron' ? 'hedron' : 'class';
    case 'field':
      if (binding.access === 'constant') return 'constant';
      return binding.access === 'shared' ? 'class-variable' : 'field';
    case 'library':
      return binding.entry.kind;
    case 'library-member':
      return binding.entry.isCall ? 'method' : 'field';
    case 'library-module':
      return 'module';
    default:
      return binding.kind;
  }
}

const FIELD_CLAUSES: Readonly<Record<Field['access'], string>> = {
  public: 'var',
  guarded: 'var',
  private: 'ivar',
  shared: 'cvar',
  constant: 'const',
};

/** Its declaration without any code, or for the library how it is called. */
export function headingOf(binding: Binding): string {
  switch (binding.kind) {
    case 'function':
    case 'method': {
      const { node, module, name } = binding;
      const header = [name, ...parametersOf(node, module.source)].join(' ');
      const mark = binding.kind === 'method' && binding.isStatic ? ' (decor static)' : '';
      return `${node.keyword} (${header})${mark}`;
    }
    case 'class': {
      const { node, module, name } = binding;
      const does = node.does.map((path) => oneLine(module.source, path)).join(' ');
      const base = node.base ? ` ${oneLine(module.source, node.base)}` : '';
      return `${node.keyword} ${name}${base}${does && ` (does ${does})`}`;
    }
    case 'enum':
      return oneLine(binding.module.source, binding.node);
    case 'field':
      return `(${FIELD_CLAUSES[binding.access]} ${oneLine(binding.module.source, binding.node)})`;
    case 'variable':
      return `(${binding.isPrivate ? 'ivar' : 'var'} ${oneLine(binding.module.source, binding.node)})`;
    case 'enum-member':
      return `(: ${binding.owner.name} ${binding.name})`;
    case 'library':
    case 'library-member':
      return binding.entry.usage;
    case 'module':
    case 'library-module':
      return `import ${binding.name}`;
    case 'local':
    case 'lost':
      return binding.name;
  }
}

export function documentationOf(binding: Binding): string | undefined {
  switch (binding.kind) {
    case 'library':
    case 'library-member':
      return binding.entry.help;
    case 'library-module':
      return `It has ${listNames(
        exportsOf(binding).map(({ name }) => name),
        Infinity,
      )}.`;
    case 'module':
    case 'lost':
      return undefined;
    case 'method':
      return documentationOfMethod(binding);
    default: {
      const { tree } = binding.module;
      const own = docComment(tree, 'node' in binding ? binding.node : binding.at);
      if (own !== null || binding.kind !== 'variable') return own ?? undefined;
      const setting = tree.body.find(
        (node) => node.kind === 'assignment' && node.target === binding.at,
      );
      return (setting && docComment(tree, setting)) ?? undefined;
    }
  }
}

/** An override with no comment of its own is described by the method that it stands in for. */
function documentationOfMethod({ owner, name }: Method): string | undefined {
  for (const type of [owner, ...ancestorsOf(owner)]) {
    const member = type.members.get(name);
    const comment = member && docComment(type.module.tree, member.node);
    if (comment) return comment;
  }
  return SYSTEM_METHODS.get(name)?.help;
}

/** One sentence on what it is, where it belongs and what it holds. */
export function summaryOf(binding: Binding, type: Type | null): string {
  let text = describeBinding(binding);
  if (binding.kind === 'field' || binding.kind === 'method') {
    const isGuarded = binding.kind === 'field' && binding.access === 'guarded';
    text = `${isGuarded ? 'a guarded field' : text} of \`${binding.owner.name}\``;
    const original = findInherited(binding.owner, binding.name);
    if (original?.kind === 'method') text += `, which overrides that of \`${original.owner.name}\``;
    const setter = isGuarded ? findAccessor(binding, 'setters') : undefined;
    if (setter !== undefined) text += `, set with \`${setter.name}\``;
  } else if (binding.kind === 'library' && binding.entry.module !== null) {
    text = `a ${binding.entry.kind} of the module \`${binding.entry.module}\``;
  } else if (isDeclared(binding) && 'isPrivate' in binding) {
    text += ` in \`${binding.module.name}\``;
  }
  if (type?.kind === 'instance') text += `; it holds an instance of \`${type.of.name}\``;
  if (type?.kind === 'built-in' && type.name !== 'plain' && binding.kind !== 'enum-member') {
    const name = type.of?.name ?? type.name;
    text += `; it holds ${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`;
  }
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}
