import fc from 'fast-check';
import { it } from 'vitest';
import { RUN_CASES } from '../../support/conformance';
import { MAIN, openService } from '../../support/service';
import { textsOf, unlessRefused } from './samples';

it('every request survives a file that is cut off', () => {
  const cut = fc.record({ each: fc.constantFrom(...RUN_CASES), at: fc.nat(), cursor: fc.nat() });
  const survives = fc.property(cut, ({ each, at, cursor }) => {
    const texts = textsOf(each.entry);
    const text = texts['main.jp'].slice(0, at % (texts['main.jp'].length + 1));
    const { service } = openService({ ...texts, 'main.jp': text });
    const spans = service.diagnostics(MAIN).map(({ span }) => span);
    for (const node of service.outline(MAIN)) {
      spans.push(node.place.span, node.extent.span);
      service.inherited(MAIN, node.id);
    }
    service.format(MAIN);
    unlessRefused(() => service.newClass(MAIN, 'Fresh', null));
    for (const offset of [text.length, cursor % (text.length + 1)]) {
      service.signature(MAIN, offset);
      service.definition(MAIN, offset);
      service.references(MAIN, offset);
      service.implementations(MAIN, offset);
      unlessRefused(() => service.rename(MAIN, offset, 'fresh'));
      const actions = service.actions(MAIN, { start: offset, end: offset });
      const answers = [service.completions(MAIN, offset), service.hover(MAIN, offset)];
      for (const each of [...answers, ...actions.flatMap(({ edits }) => edits)]) {
        if (each) spans.push(each.span);
      }
    }
    return spans.every(({ start, end }) => start >= 0 && start <= end && end <= text.length);
  });
  fc.assert(survives, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) });
});
