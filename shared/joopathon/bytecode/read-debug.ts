import type { Program } from '../code/program';
import { Source } from '../../text/source';
import type { ByteReader } from './byte-reader';
import { namedList, readSpelling } from './pools';
import { inPrefixOrder } from './prefix-order';

/** Gives a program back the names, spans and source that the debug section holds. */
export function readDebug(
  input: ByteReader,
  bare: Program,
): { program: Program; sources: Source[] } {
  const named = <T>(item: T): T & { name: string } => ({ ...item, name: readSpelling(input) });
  const sources = namedList(input, () => new Source(input.text(), input.text()));
  const globals = bare.globals.map(named);
  const classes = bare.classes.map(named);
  const modules = bare.modules.map(named);

  const spans: number[] = [];
  const functions = bare.functions.map((code) => {
    const name = readSpelling(input);
    const slots = code.slots.map(named);
    const source = sources[input.index(sources.length, 'a source')];
    let start = 0;
    inPrefixOrder(code.body, () => {
      start += input.signed();
      const end = start + input.number();
      if (start < 0 || end > source.text.length) input.fail('points outside its source');
      spans.push(start, end);
    });
    return { ...code, name, slots, source };
  });
  return { program: { ...bare, globals, classes, modules, functions, spans }, sources };
}
