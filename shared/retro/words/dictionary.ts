import { addEntry, allEntries, CLASS, findEntry, lookUpXt, NAME, XT } from '../machine/dictionary';
import { DICTIONARY, SCOPE_REVEAL, SCOPE_START } from '../machine/layout';
import type { Machine, Native } from '../machine/machine';
import { RetroError } from '../machine/retro-error';
import { onEach } from '../machine/routine';
import { curry } from './compiler';
import { datum, word, type BuiltInClass } from './word';

export const DICTIONARY_WORDS = [
  datum('Dictionary', '-p', 'The variable that holds the newest entry.', DICTIONARY),
  word('d:lookup', 's-d', 'The newest entry with this name, or 0.', (m, s) => m.names.lookUp(s)),
  word('d:lookup-xt', 'q-d', 'The newest entry with this xt, or 0.', lookUpXt),
  word('d:link', 'd-p', "The address of an entry's link to the one before.", (_, d) => d),
  word('d:xt', 'd-p', "The address of an entry's xt.", `#${XT} +`),
  word('d:class', 'd-p', "The address of an entry's class.", `#${CLASS} +`),
  word('d:name', 'd-s', 'The name of an entry.', `#${NAME} +`),
  word('d:last', '-d', 'The newest entry.', `#${DICTIONARY} fetch`),
  word('d:last.xt', '-q', 'The xt of the newest entry.', 'd:last d:xt fetch'),
  word('d:last.class', '-q', 'The class of the newest entry.', 'd:last d:class fetch'),
  word('d:last.name', '-s', 'The name of the newest entry.', 'd:last d:name'),
  word('d:for-each', 'q-', 'Runs a quote on each entry, the newest first.', (m, q) =>
    onEach(allEntries(m), q),
  ),

  word('d:add-header', 'sqq-', 'Adds an entry: its name, class and xt.', (m, s, handler, xt) =>
    addEntry(m, m.string(s), handler, xt),
  ),
  word('d:create', 's-', 'Names the cells that are added next.', (m, s) => addData(m, s)),
  word('var-n', 'xs-', 'Makes a variable that holds x.', (m, x, s) => {
    addData(m, s);
    m.append(x);
  }),
  word('var', 's-', 'Makes a variable that holds 0.', '#0 swap var-n'),
  word('const', 'xs-', 'Names a value.', (m, x, s) => addData(m, s, x)),
  word('s:const', 'ss-', 'Names a lasting copy of the first string.', (m, text, s) =>
    addData(m, s, m.keepString(m.string(text))),
  ),

  word('reclass', 'q-', 'Sets the class of the newest entry.', 'd:last d:class store'),
  word('immediate', '-', 'Has the newest word run even while compiling.', reclass('class:macro')),
  word('data', '-', 'Has the newest word give its address.', reclass('class:data')),
  word('primitive', '-', 'Has the newest word compiled in place.', reclass('class:primitive')),
  word('does', 'q-', 'Has the newest word push its xt and then run a quote.', (m, q) => {
    const entry = m.cells[DICTIONARY];
    m.store(entry + XT, curry(m, m.fetch(entry + XT), q));
    m.store(entry + CLASS, m.builtIn('class:word'));
  }),

  word('{{', '-', 'Starts the names that `}}` will hide.', ({ cells }) => {
    cells[SCOPE_START] = cells[DICTIONARY];
    cells[SCOPE_REVEAL] = 0;
  }),
  word('---reveal---', '-', 'Starts the names that `}}` will keep.', ({ cells }) => {
    cells[SCOPE_REVEAL] = cells[DICTIONARY];
  }),
  word('}}', '-', 'Hides the names made between `{{` and `---reveal---`.', closeScope),
];

function addData(m: Machine, name: number, value?: number): void {
  addEntry(m, m.string(name), m.builtIn('class:data'), value);
}

function reclass(handler: BuiltInClass): Native {
  return (m) => m.store(m.cells[DICTIONARY] + CLASS, m.builtIn(handler));
}

function closeScope(m: Machine): void {
  const { cells } = m;
  const lastHidden = cells[SCOPE_REVEAL];
  if (cells[SCOPE_START] === 0) throw new RetroError('there is no `{{` to close');
  const firstKept = lastHidden === 0 ? 0 : findEntry(m, (entry) => cells[entry] === lastHidden);
  m.store(firstKept === 0 ? DICTIONARY : firstKept, cells[SCOPE_START]);
}
