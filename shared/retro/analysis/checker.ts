/**
 * Finds the faults that show in the text. A program can change how the rest of it is read, so once
 * there is a sign of that, what would be an error becomes a warning or goes unsaid.
 */
import type { Diagnostic } from '../../text/diagnostic';
import type { Span } from '../../text/source';
import { packInstructions } from '../machine/opcodes';
import { RetroError } from '../machine/retro-error';
import { parseNumber } from '../machine/text';
import type { Token } from '../source/reader';
import { unknownWord } from '../source/unknown-word';
import type { Doubts } from './doubts';
import type { SurveyedToken } from './surveyor';
import type { Definition, Vocabulary } from './vocabulary';

export interface Fault extends Omit<Diagnostic, 'source'> {
  /** Whether it is about an unknown name, rather than the form of the text. */
  readonly isAboutName: boolean;
}

/** Prose with no fence has a fault in every word, and each suggestion compares every name. */
const MOST_FAULTS = 200;

export class Checker {
  readonly faults: Fault[] = [];
  private errorCount = 0;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly doubts: Doubts,
  ) {}

  inspect(token: SurveyedToken): void {
    if (!this.doubts.takesAnyToken && this.errorCount < MOST_FAULTS) this.check(token);
  }

  close(closer: Token, opener: Token | undefined): void {
    const wanted = closer.text === ']' ? '[' : '{';
    if (opener === undefined) {
      this.reportNesting('error', closer, `there is no \`${wanted}\` to close`);
    } else if (opener.text !== wanted) {
      this.reportNesting('warning', closer, `\`${closer.text}\` closes a \`${opener.text}\``);
    }
  }

  leaveOpen(openers: readonly Token[]): void {
    for (const opener of openers) {
      this.reportNesting('warning', opener, `this \`${opener.text}\` is never closed`);
    }
  }

  finish(openers: readonly Token[], unfinished: Definition | null): void {
    this.leaveOpen(openers);
    if (unfinished === null) return;
    const message = `\`${unfinished.name}\` has no \`;\`, so all that follows is part of it`;
    this.reportNesting('warning', unfinished.origin.name, message);
  }

  private check(token: SurveyedToken): void {
    const { prefix, text } = token;
    if (prefix?.origin) return;
    if (!token.word && (!prefix || token.name.start > token.start)) this.reportUnknown(token);
    if (!prefix) return;
    try {
      if ('#`'.includes(text[0])) parseNumber(text.slice(1), this.doubts.base);
      if (text[0] === '\\') packInstructions(text.slice(1));
    } catch (error) {
      if (!(error instanceof RetroError)) throw error;
      const { message, hint } = error;
      this.report({ severity: 'error', span: token, message, hint, isAboutName: false });
    }
  }

  private reportUnknown(token: SurveyedToken): void {
    const name = token.text.slice(token.name.start - token.start);
    if (this.doubts.isLikelyMade(name)) return;
    const known = this.faults.length < MOST_FAULTS ? this.vocabulary.names() : [];
    const { message, hint, replacement } = unknownWord(name, known);
    const givesZero = token.prefix !== undefined && token.text.startsWith('&');
    const edits = replacement === undefined ? [] : [{ span: token.name, text: replacement }];
    const doubt = this.doubts.mayHaveNewNames ? ', unless the program makes it as it runs' : '';
    this.report({
      severity: givesZero || this.doubts.mayHaveNewNames ? 'warning' : 'error',
      span: token,
      message: message + (givesZero ? ', so this gives 0' : '') + doubt,
      hint,
      fixes: edits.map((edit) => ({ title: `Change to \`${edit.text}\``, edits: [edit] })),
      isAboutName: true,
    });
  }

  private reportNesting(severity: Fault['severity'], span: Span, message: string): void {
    if (!this.doubts.isStateKnown || this.doubts.takesAnyToken) return;
    this.report({ severity, span, message, isAboutName: false });
  }

  private report(fault: Fault): void {
    this.faults.push(fault);
    if (fault.severity === 'error') this.errorCount++;
  }
}
