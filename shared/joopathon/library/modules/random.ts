import type { Result } from '../../runtime/library-entry';
import { LibraryObject } from '../../runtime/library-object';
import { LibraryType } from '../../runtime/library-type';
import type { Later } from '../../runtime/pending';
import { define, libraryClass, withRuntime } from '../../runtime/rows';
import type { Runtime } from '../../runtime/runtime';
import type { Value } from '../../runtime/values';
import * as floats from './random/distributions';
import * as picking from './random/picking';
import { Source } from './random/source';

type Draw = (source: Source, ...args: Value[]) => Later<Value>;

/** Each is both a function of the module and a method of `Random`. */
const DRAWS: readonly [usage: string, returns: Result, help: string, draw: Draw][] = [
  [
    '(seed [a=])',
    'null',
    'Restarts the random numbers; the same seed gives the same ones.',
    (source, given = null) => source.seed(given),
  ],
  ['(getstate)', 'tuple', 'All that decides the numbers to come.', (source) => source.getState()],
  [
    '(setstate state=)',
    'null',
    'Goes back to a state from getstate.',
    (source, state) => source.setState(state),
  ],
  ['(getrandbits k)', 'int', 'An int of k random bits.', picking.getrandbits],
  ['(randint a= b=)', 'int', 'An int from a to b, both included.', picking.randint],
  ['(randrange start= [stop=] [step=])', 'int', 'One of the ints of a range.', picking.randrange],
  ['(choice seq=)', 'any', 'One of the items.', picking.choice],
  [
    '(choices population= [weights=] =cum-weights =k)',
    'list',
    'A list of k items, among which one may recur.',
    picking.choices,
  ],
  [
    '(sample population= k= =counts)',
    'list',
    'A list of k items from different places.',
    picking.sample,
  ],
  ['(shuffle xs)', 'null', 'Puts a list in random order.', picking.shuffle],
  ['(random)', 'float', 'A float from 0 up to 1.', floats.random],
  ['(uniform a= b=)', 'float', 'A float from a to b.', floats.uniform],
  [
    '(triangular [low=] [high=] [mode=])',
    'float',
    'A float from low to high, most often near the mode.',
    floats.triangular,
  ],
  [
    '(gauss [mu=] [sigma=])',
    'float',
    'A float from the normal distribution with this mean and deviation.',
    floats.gauss,
  ],
  [
    '(normalvariate [mu=] [sigma=])',
    'float',
    'The same as gauss, by another method.',
    floats.normalvariate,
  ],
  [
    '(lognormvariate mu= sigma=)',
    'float',
    'A float whose logarithm is normal.',
    floats.lognormvariate,
  ],
  [
    '(expovariate lambd=)',
    'float',
    'The wait for an event that comes at this rate.',
    floats.expovariate,
  ],
  [
    '(gammavariate alpha= beta=)',
    'float',
    'A float from the gamma distribution.',
    floats.gammavariate,
  ],
  [
    '(betavariate alpha= beta=)',
    'float',
    'A float from the beta distribution.',
    floats.betavariate,
  ],
  ['(paretovariate alpha=)', 'float', "A float from Pareto's distribution.", floats.paretovariate],
  [
    '(weibullvariate alpha= beta=)',
    'float',
    "A float from Weibull's distribution.",
    floats.weibullvariate,
  ],
];

class Random extends LibraryObject {
  constructor(readonly source: Source) {
    super();
  }

  get type(): LibraryType {
    return RANDOM;
  }

  override copy(): Random {
    return new Random(this.source.copy());
  }
}

const RANDOM: LibraryType = new LibraryType('Random', {
  objects: Random,
  members: () =>
    DRAWS.map(([usage, returns, help, draw]) =>
      define(usage, returns, 'acts', help, (self: Random, ...args: Value[]) =>
        draw(self.source, ...args),
      ),
    ),
});

function newRandom(runtime: Runtime, seed: Value = null): Random {
  const source = new Source(runtime);
  source.seed(seed);
  return new Random(source);
}

export const notes = `An int seed gives the very numbers that it gives in Python. A str seed, or a float with a fraction,
gives other ones. \`randbytes\`, \`vonmisesvariate\` and \`SystemRandom\` are left out.`;

export default [
  ...DRAWS.map(([usage, returns, help, draw]) =>
    define(
      usage,
      returns,
      'acts',
      help,
      // None takes more than four, and to gather them in an array would show in a tight loop.
      withRuntime((runtime, a: Value, b: Value, c: Value, d: Value) =>
        draw(runtime.stateOf(Source), a, b, c, d),
      ),
    ),
  ),
  libraryClass(
    '(Random [x=])',
    RANDOM,
    'pure',
    'A stream of random numbers of its own, from the seed x.',
    withRuntime(newRandom),
  ),
];
