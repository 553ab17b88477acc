import { makeTemporaryFolder, removeFolder, writeFiles } from '../../support/folders';
import { JOOP, milliseconds, printTable, PYTHON, race, ratio } from '../measure';

const ROUNDS = 3;
const SIZES = [10_000, 30_000];

const HEAD = 'from dataclasses import dataclass\nfrom enum import Enum\n';

/** Each gives one piece of a module. Every piece has names of its own, but members that all share. */
const SHAPES: Record<string, (n: number) => string> = {
  functions: (n) => `
def tally${n}(words, limit=3):
    """Counts the long words."""
    counts = {}
    for index, word in enumerate(words):
        if 0 < limit <= len(word):
            counts[word] = counts.get(word, 0) + index
    return [f"{word}: {count:>4}" for word, count in sorted(counts.items())]
`,
  classes: (n) => `
class Kind${n}(Enum):
    SMALL = 1
    LARGE = 2

@dataclass
class Point${n}:
    x: int
    y: int = 0

class Shape${n}:
    made = 0

    def __init__(self, width):
        self._width = width
        self.corner = Point${n}(width)
        Shape${n}.made += 1

    @property
    def width(self):
        return self._width

    def kind(self):
        return Kind${n}.LARGE if self.width > self.corner.x else Kind${n}.SMALL

class Square${n}(Shape${n}):
    def area(self):
        return self.width * self.width
`,
};

function generatePython(shape: string, lines: number): string {
  const piece = SHAPES[shape];
  const count = Math.ceil(lines / (piece(0).split('\n').length - 1));
  return HEAD + Array.from({ length: count }, (_, n) => piece(n)).join('');
}

/** `joop convert`, then `joop infix` on its result, at two sizes, to show that they grow in step. */
export function run(): void {
  const rows = [
    ['code', 'lines', 'convert', 'infix', 'CPython parsing and writing it back', 'ratio'],
  ];
  for (const shape of Object.keys(SHAPES)) {
    for (const lines of SIZES) {
      const folder = makeTemporaryFolder();
      try {
        writeFiles(folder, { 'main.py': generatePython(shape, lines) });
        const roundTrip = 'import ast, sys; ast.unparse(ast.parse(open(sys.argv[1]).read()))';
        const commands = [
          [...JOOP, 'convert', `${folder}/main.py`, '-o', `${folder}/out`, '--force'],
          [...JOOP, 'infix', `${folder}/out/main.jp`],
          [PYTHON, '-c', roundTrip, `${folder}/main.py`],
        ];
        const times = race(commands, ROUNDS);
        rows.push([
          shape,
          lines.toLocaleString('en'),
          ...times.map(milliseconds),
          ratio(times[0] / times[2]),
        ]);
      } finally {
        removeFolder(folder);
      }
    }
  }
  printTable('joop convert (goal: 10,000 lines in under 2 s)', rows);
}
