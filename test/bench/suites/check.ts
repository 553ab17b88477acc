import { makeTemporaryFolder, removeFolder, writeFiles } from '../../support/folders';
import { generateProject } from '../generated-project';
import { JOOP, milliseconds, printTable, PYTHON, race, ratio, timeProcess } from '../measure';

const ROUNDS = 3;
const SIZES = [10_000, 100_000];

/** The peer compiles as many lines of like code, and runs none of it. */
const PYTHON_COMPILE = `
import sys
method = '''    def step%d(self, limit):
        total = 0
        other = Item("spare")
        for i in range(limit):
            if i %% 3 == 0:
                total += i * other.price()
            else:
                self.history.append(self.label + str(i))
        self.bump()
        return max(total, self.get_count())
'''
compile("class Item:\\n" + "".join(method % n for n in range(int(sys.argv[1]) // 10)), "a", "exec")
`;

const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** `joop check` on one file and on many, at two sizes, to show that it grows in step. */
export function run(): void {
  const rows = [['lines', 'files', 'time', 'peak memory', 'CPython compiling', 'ratio']];
  for (const lines of SIZES) {
    for (const linesPerFile of [lines, 1000]) {
      const folder = makeTemporaryFolder();
      try {
        writeFiles(folder, generateProject(lines, linesPerFile));
        const [node, joop] = JOOP;
        const commands = [
          [node, joop, 'check', folder],
          [PYTHON, '-c', PYTHON_COMPILE, String(lines)],
        ];
        const [own, peer] = race(commands, ROUNDS);
        const peak = Number(
          timeProcess([node, '--import', REPORT_PEAK, joop, 'check', folder]).output,
        );
        const size = [lines, lines / linesPerFile].map((count) => count.toLocaleString('en'));
        const memory = `${(peak / 1024).toFixed(0)} MB`;
        rows.push([...size, milliseconds(own), memory, milliseconds(peer), ratio(own / peer)]);
      } finally {
        removeFolder(folder);
      }
    }
  }
  printTable('joop check (goal: 100,000 lines in under 2 s)', rows);
}
