import type { Name } from '../../syntax/tree';
import type { Diagnostic, Fix, RelatedPlace } from '../../../text/diagnostic';
import { closestMatch } from '../../../text/did-you-mean';
import type { Source, Span } from '../../../text/source';
import { isDeclared, type Binding } from './bindings';

export type Advice = Pick<Diagnostic, 'hint' | 'related' | 'fixes'>;

/** Advice takes a search, so a file with endless errors gets it for the first few only. */
const MOST_ADVISED = 200;

/** Collects the diagnostics of one source. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];

  constructor(readonly source: Source) {}

  error(span: Span, message: string, advice: Advice | (() => Advice) = {}): void {
    this.add('error', span, message, advice);
  }

  warning(span: Span, message: string, advice: Advice | (() => Advice) = {}): void {
    this.add('warning', span, message, advice);
  }

  declaredTwice(name: Name, other: Name): void {
    const [first, second] = other.start < name.start ? [other, name] : [name, other];
    this.error(second, `\`${name.text}\` is declared twice`, {
      hint: 'give one of them another name',
      related: [{ source: this.source, span: first, message: 'it is first declared here' }],
    });
  }

  private add(
    severity: Diagnostic['severity'],
    { start, end }: Span,
    message: string,
    advice: Advice | (() => Advice),
  ): void {
    const isWorthASearch = this.diagnostics.length < MOST_ADVISED;
    const given = typeof advice !== 'function' ? advice : isWorthASearch ? advice() : {};
    const span = { start, end };
    this.diagnostics.push({ severity, source: this.source, span, message, ...given });
  }
}

/** Points at a declaration, if the binding has one. */
export function declaredHere(binding: Binding, message = 'it is declared here'): RelatedPlace[] {
  return isDeclared(binding) ? [{ source: binding.module.source, span: binding.at, message }] : [];
}

export function replacement(span: Span, text: string): Fix {
  return { title: `Change to \`${text}\``, edits: [{ span, text }] };
}

/** "Did you mean", with its fix; or else the fallback hint. */
export function suggest(name: Name, candidates: Iterable<string>, fallback?: string): Advice {
  const match = closestMatch(name.text, candidates);
  if (match === null) return fallback === undefined ? {} : { hint: fallback };
  return { hint: `did you mean \`${match}\`?`, fixes: [replacement(name, match)] };
}

/** "`a`, `b` and `c`", cut short if there are many. */
export function listNames(names: readonly string[], most = 8): string {
  const shown = names.slice(0, most).map((name) => `\`${name}\``);
  if (names.length > most) shown.push(`${names.length - most} more`);
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
