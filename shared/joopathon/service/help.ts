/** Hover and signature help. */
import type { Hover, SignatureHelp } from '../../language/intelligence';
import { findKeyword, WITH } from '../syntax/lexer/keywords';
import { findOperator } from '../syntax/lexer/operators';
import { nodesAt } from '../syntax/walk';
import type { Span } from '../../text/source';
import type { Module } from '../resolver/symbols/module';
import { callAt, type OpenCall } from './callee';
import { documentationOf, headingOf, parametersOf, summaryOf } from './describe';
import type { Occurrences } from './occurrences';
import { readCursor, type OpenForm } from './open-forms';

export function hoverAt(module: Module, offset: number, occurrences: Occurrences): Hover | null {
  const { name, binding } = occurrences.at(module, offset) ?? {};
  if (name && binding && binding.kind !== 'lost') {
    const summary = summaryOf(binding, occurrences.certain.typeOfBinding(binding));
    const documentation = documentationOf(binding);
    const notes = documentation === undefined ? [summary] : [documentation, summary];
    return { span: name, code: headingOf(binding), notes };
  }
  const { token } = readCursor(module.tree, offset + 1);
  const isWith = nodesAt(module.tree, offset).at(-1)?.kind === 'with' && token?.word === '';
  const word = isWith ? WITH : token && (findKeyword(token.word) ?? findOperator(token.word));
  return token && word ? { span: token, code: word.usage, notes: [word.help] } : null;
}

const DEFINERS = new Set(['defun', 'idefun', 'abdefun', 'defimp', 'lambda']);

/** Whether the innermost form is the header of a definition, whose names are new ones. */
export function isHeader(forms: readonly OpenForm[], index = 0): boolean {
  const around = forms.at(index + 1)?.parts ?? [];
  return around.length === 1 && DEFINERS.has(around[0].word);
}

export function signatureAt(
  module: Module,
  offset: number,
  occurrences: Occurrences,
): SignatureHelp | null {
  const { forms } = readCursor(module.tree, offset);
  const scope = occurrences.project.analysis(module).scopeAt(offset);
  for (let index = 0; index < forms.length && !isHeader(forms, index); index++) {
    const call = callAt(forms, index, scope, occurrences.likely);
    if (call === null) continue;
    const [operator, keyword] = index > 0 ? forms[index - 1].parts : [];
    const isKeyword = operator?.word === '=' && keyword !== undefined;
    return describeCall(call, isKeyword ? module.source.slice(keyword) : null);
  }
  return null;
}

/** The parameters of what is called, each as it is shown. */
export function shownParameters({ callee }: OpenCall): string[] | null {
  if (callee.kind === 'function' || callee.kind === 'method') {
    return parametersOf(callee.node, callee.module.source);
  }
  if (callee.kind === 'class') return [];
  if (callee.kind !== 'library' && callee.kind !== 'library-member') return null;
  const { parameters, keywords } = callee.entry.shape;
  return [...parameters, ...keywords.map((keyword) => `(= ${keyword} …)`)];
}

function describeCall(call: OpenCall, keyword: string | null): SignatureHelp | null {
  const shown = shownParameters(call);
  if (shown === null) return null;
  let label = `(${call.name}`;
  const parameters = shown.map((text): Span => {
    label += ` ${text}`;
    return { start: label.length - text.length, end: label.length };
  });

  const gathering = shown.findIndex((text) => text.startsWith('(* ') || text.endsWith('…'));
  let active = gathering < 0 ? call.given : Math.min(call.given, gathering);
  if (keyword !== null) {
    active = shown.findIndex(
      (text) => text.replace(/^\[|=\]?$/g, '') === keyword || text.startsWith(`(= ${keyword} `),
    );
  }
  return {
    label: `${label})`,
    documentation: documentationOf(call.callee),
    parameters,
    active: active >= 0 && active < shown.length ? active : null,
  };
}
