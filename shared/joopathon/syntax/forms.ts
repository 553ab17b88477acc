import type { Form } from '../../language/editing';
import type { Source } from '../../text/source';
import { MAX_NESTING } from './limits';
import { scan } from './lexer/scanner';
import { isCommentToken, type Token } from './lexer/token';

/**
 * The text as it nests, whatever it means. Unlike the syntax tree, this keeps every keyword,
 * `;` and comment. A `block` holds statements and comments; a `group` is any other parenthesis.
 */
export interface TokenForm extends Form {
  readonly kind: 'token' | 'comment' | 'group' | 'block' | 'statement' | 'file';
  /** As for a token; empty for all else. */
  readonly word: string;
  readonly children: readonly TokenForm[];
}

interface OpenForm {
  readonly kind: 'group' | 'block' | 'file';
  readonly start: number;
  readonly children: TokenForm[];
}

const NO_CHILDREN: readonly TokenForm[] = [];

export function readForms(source: Source): TokenForm {
  const around: OpenForm[] = [];
  let current: OpenForm = { kind: 'file', start: 0, children: [] };
  let lastWord = '';
  let lastEnd = 0;

  function close(outer: OpenForm, isBracketed: boolean): void {
    outer.children.push(finish(current, lastEnd, isBracketed));
    current = outer;
  }

  for (const token of scan(source)) {
    lastEnd = token.end;
    const outer = token.word === ')' ? around.pop() : undefined;
    if (outer !== undefined) {
      close(outer, true);
    } else if (token.word === '(' && around.length < MAX_NESTING) {
      around.push(current);
      current = { kind: lastWord === 'do' ? 'block' : 'group', start: token.start, children: [] };
    } else {
      current.children.push(leaf(token));
    }
    if (!isCommentToken(token)) lastWord = token.word;
  }
  for (const outer of around.reverse()) close(outer, false);
  return finish(current, source.text.length, false);
}

function leaf(token: Token): TokenForm {
  const { start, end, word } = token;
  const kind = isCommentToken(token) ? 'comment' : 'token';
  const isSeparator = word === ';';
  return { kind, start, end, word, children: NO_CHILDREN, isBracketed: false, isSeparator };
}

function finish({ kind, start, children }: OpenForm, end: number, isBracketed: boolean): TokenForm {
  const parts = kind === 'group' ? children : intoStatements(children);
  return { kind, start, end, word: '', children: parts, isBracketed };
}

/** Each statement includes its `;`, but not the comments before or after it. */
function intoStatements(forms: readonly TokenForm[]): TokenForm[] {
  const entries: TokenForm[] = [];
  const last = forms.findLast(({ kind }) => kind !== 'comment');
  let children: TokenForm[] = [];
  for (const form of forms) {
    const isBetween = form.kind === 'comment' && children.length === 0;
    (isBetween ? entries : children).push(form);
    if (form.word !== ';' && form !== last) continue;
    const { start } = children[0];
    entries.push({
      kind: 'statement',
      start,
      end: form.end,
      word: '',
      children,
      isBracketed: false,
    });
    children = [];
  }
  return entries;
}
