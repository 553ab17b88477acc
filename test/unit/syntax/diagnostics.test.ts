import { describe, expect, test } from 'vitest';
import { parse } from '../../../shared/syntax/parser';
import { formatDiagnostic } from '../../../shared/text/format-diagnostic';
import { Source } from '../../../shared/text/source';
import { SLIPS } from './slips';
import { applyEdits, diagnose } from './support';

describe.each(Object.entries(SLIPS))('%s', (topic, slips) => {
  test('each slip gets its message', async () => {
    const pages = Object.entries(slips).map(([name, program]) => {
      const { diagnostics } = parse(new Source('main.jp', program));
      expect(diagnostics, name).not.toEqual([]);
      const messages = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('');
      return `━━ ${name}\n\n${program.trimEnd()}\n\n${messages}`;
    });
    await expect(pages.join('\n')).toMatchFileSnapshot(`messages/${topic}.txt`);
  });

  test('the fix for a lone slip leaves a sound program', () => {
    for (const [name, program] of Object.entries(slips)) {
      const [{ fixes = [] }, ...others] = diagnose(program);
      if (others.length > 0) continue;
      for (const { edits } of fixes) {
        expect
          .soft(
            diagnose(applyEdits(program, edits)).map(({ message }) => message),
            name,
          )
          .toEqual([]);
      }
    }
  });
});
