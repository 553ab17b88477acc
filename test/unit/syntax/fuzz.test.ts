import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lexerReport, reportText } from '../../../shared/language/lexer-report';
import { editing } from '../../../shared/joopathon/syntax/editing';
import { format } from '../../../shared/joopathon/syntax/formatter/format';
import { readForms } from '../../../shared/joopathon/syntax/forms';
import { lexicon } from '../../../shared/joopathon/syntax/lexicon';
import { parse, parseExpression } from '../../../shared/joopathon/syntax/parser/parse';
import { scan } from '../../../shared/joopathon/syntax/lexer/scanner';
import { isInvalidToken } from '../../../shared/joopathon/syntax/lexer/token';
import { childrenOf, type Node } from '../../../shared/joopathon/syntax/walk';
import { hasErrors } from '../../../shared/text/diagnostic';
import { formatDiagnostic } from '../../../shared/text/format-diagnostic';
import type { Source } from '../../../shared/text/source';
import { trimWhiteSpace } from '../../../shared/text/white-space';
import { anyText, FUZZ } from './generators';
import { sourceOf } from './support';

function forAnyText(check: (source: Source) => void): void {
  fc.assert(
    fc.property(anyText, (text) => check(sourceOf(text))),
    FUZZ,
  );
}

function misplaced(node: Node): Node[] {
  let end = node.start;
  return childrenOf(node).flatMap((child) => {
    const fits = end <= child.start && child.start <= child.end && child.end <= node.end;
    end = child.end;
    return fits ? misplaced(child) : [child];
  });
}

test('tokens cover all but the white space, and both reports can be made', () => {
  forAnyText((source) => {
    let end = 0;
    let between = '';
    for (const token of scan(source)) {
      between += source.text.slice(end, token.start);
      end = token.end;
    }
    expect(trimWhiteSpace(between + source.text.slice(end))).toBe('');
    for (const form of ['summary', 'detail'] as const) {
      const report = lexerReport(lexicon, source, form);
      expect(reportText(report).split('\n')).toHaveLength(report.rows.length + 1);
      expect(reportText(report)).not.toContain(' \n');
    }
  });
});

test('the tree nests properly, and what is wrong is reported within the text', () => {
  forAnyText((source) => {
    const tree = parse(source);
    expect(misplaced(tree)).toEqual([]);
    if (scan(source).some(isInvalidToken)) expect(hasErrors(tree.diagnostics)).toBe(true);
    for (const diagnostic of [...tree.diagnostics, ...parseExpression(source).diagnostics]) {
      const { start, end } = diagnostic.span;
      expect(0 <= start && start <= end && end <= source.text.length).toBe(true);
      expect(diagnostic.message + diagnostic.hint).not.toContain('\n');
      expect(formatDiagnostic(diagnostic)).toContain('^');
    }
  });
});

test('the formatter refuses just the texts that have errors, and forms exist for all', () => {
  forAnyText((source) => {
    const { text } = format(source);
    expect(text === null).toBe(hasErrors(parse(source).diagnostics));
    if (text !== null) expect(format(sourceOf(text)).text).toBe(text);
    expect(readForms(source).end).toBe(source.text.length);
  });
});

test('highlighting a line at a time finds the parentheses that the scanner finds', () => {
  forAnyText((source) => {
    const found: number[] = [];
    let state = editing.startState;
    for (let line = 1; line <= source.lineCount; line++) {
      const highlighted = editing.highlight(source.lineText(line), state);
      state = highlighted.state;
      for (const { start, style } of highlighted.stretches) {
        if (/open|close/.test(style)) found.push(source.lineSpan(line).start + start);
      }
    }
    const parentheses = scan(source).filter(({ word }) => word === '(' || word === ')');
    expect(found).toEqual(parentheses.map(({ start }) => start));
  });
});
