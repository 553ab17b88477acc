import { BUFFER_END, BUFFER_START, HEAP, MEMORY_SIZE } from '../machine/layout';
import type { Machine } from '../machine/machine';
import { RetroError } from '../machine/retro-error';
import { after, type Routine } from '../machine/routine';
import { datum, primitive, word } from './word';

export const MEMORY_WORDS = [
  primitive('fetch', 'p-x', 'The value at an address.', 'fetch'),
  primitive('store', 'xp-', 'Puts a value at an address.', 'store'),
  word('fetch-next', 'p-px', 'The next address, and the value at this one.', 'dup #1 + swap fetch'),
  word('store-next', 'xp-p', 'Stores, and leaves the next address.', 'swap over store #1 +'),
  datum('Heap', '-p', 'The variable that holds the first free address.', HEAP),
  word('here', '-p', 'The first free address.', `#${HEAP} fetch`),
  word(', comma', 'x-', 'Adds one cell to the heap.', (m, x) => m.store(m.allocate(1), x)),
  word('s,', 's-', 'Adds a string to the heap.', (m, s) => void m.keepString(m.string(s))),
  word('allot', 'n-', 'Reserves n cells, and does not clear them.', `here + #${HEAP} store`),
  word('copy', 'ppn-', 'Copies n cells from the first address to the second, lowest first.', copy),
  word('fill', 'xpn-', 'Sets n cells to a value.', (m, x, p, n) => void m.target(p, n).fill(x)),
  word('gc', 'q-', 'Runs a quote, then frees what it took from the heap.', (m, q) =>
    preserving(m, [HEAP], q),
  ),
  word('EOM', '-n', 'How many cells memory has.', `#${MEMORY_SIZE}`),
  word('FREE', '-n', 'How many cells the heap can still take.', 'EOM here -'),

  word('v:inc-by', 'np-', 'Adds n to a variable.', 'swap over fetch + swap store'),
  word('v:dec-by', 'np-', 'Subtracts n from a variable.', 'dup fetch rot - swap store'),
  word('v:inc', 'p-', 'Adds 1 to a variable.', 'dup fetch #1 + swap store'),
  word('v:dec', 'p-', 'Subtracts 1 from a variable.', 'dup fetch #1 - swap store'),
  word('v:on', 'p-', 'Sets a variable to TRUE.', '#-1 swap store'),
  word('v:off', 'p-', 'Sets a variable to FALSE.', '#0 swap store'),
  word('v:limit', 'pnn-', 'Brings a variable within a low and a high bound.', (m, p, low, high) =>
    m.store(p, Math.max(low, Math.min(m.fetch(p), high))),
  ),
  word(
    'v:update',
    'pq-',
    'Gives the value of a variable to a quote, and stores the result.',
    'over push push fetch pop call pop store',
  ),
  word('v:preserve', 'pq-', 'Runs a quote, then gives a variable its old value back.', (m, p, q) =>
    preserving(m, [p], q),
  ),

  word('buffer:set', 'p-', 'Starts an empty buffer at an address.', (m, p) => {
    endBufferAt(m, p);
    m.cells[BUFFER_START] = p;
  }),
  word('buffer:add', 'x-', 'Adds a value to the end of the buffer.', (m, x) => {
    const end = bufferEnd(m);
    m.store(end, x);
    endBufferAt(m, end + 1);
  }),
  word('buffer:get', '-x', 'Takes the last value off the buffer.', (m) => {
    const last = Math.max(bufferEnd(m) - 1, m.cells[BUFFER_START]);
    const value = m.fetch(last);
    endBufferAt(m, last);
    return value;
  }),
  word('buffer:start', '-p', 'The address of the buffer.', `#${BUFFER_START} fetch`),
  word('buffer:end', '-p', 'The address of the 0 that ends the buffer.', `#${BUFFER_END} fetch`),
  word('buffer:size', '-n', 'How many values the buffer holds.', 'buffer:end buffer:start -'),
  word('buffer:empty', '-', 'Takes every value off the buffer.', 'buffer:start buffer:set'),
  word('buffer:preserve', 'q-', 'Runs a quote, then returns to the present buffer.', (m, q) =>
    preserving(m, [BUFFER_START, BUFFER_END], q),
  ),
];

/** Cell by cell, so that an overlap repeats the start of the source. */
function copy(m: Machine, from: number, to: number, count: number): void {
  const source = m.range(from, count);
  const target = m.target(to, count);
  for (let at = 0; at < count; at++) target[at] = source[at];
}

function preserving(m: Machine, variables: readonly number[], quote: number): Routine {
  const values = variables.map((address) => m.fetch(address));
  return after(quote, () => variables.forEach((address, at) => m.store(address, values[at])));
}

function bufferEnd({ cells }: Machine): number {
  if (cells[BUFFER_START] !== 0) return cells[BUFFER_END];
  throw new RetroError('bad address 0: there is no buffer', 'start one with `buffer:set`');
}

function endBufferAt(m: Machine, address: number): void {
  m.store(address, 0);
  m.cells[BUFFER_END] = address;
}
