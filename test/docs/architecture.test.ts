/** The architecture page shows what each stage really makes. `vitest -u` writes its samples anew. */
import { readdirSync, readFileSync } from 'node:fs';
import { format } from 'prettier';
import { expect, test, vi } from 'vitest';
import { ROOT } from '../../build/paths.js';
import { Op } from '../../shared/joopathon/code/op';
import { Unit } from '../../shared/joopathon/compiler/emit/unit';
import { scanText } from '../../shared/joopathon/syntax/lexer/scanner';
import { Category } from '../../shared/joopathon/syntax/lexer/token';
import { parse } from '../../shared/joopathon/syntax/parser/parse';
import { childrenOf } from '../../shared/joopathon/syntax/walk';
import { Source } from '../../shared/text/source';
import { debugText } from '../support/debugging';
import { joop, temporaryFolder } from '../support/joop';
import { linkText, runProgram } from '../support/programs';
import { DOCS } from './pages';

const PATH = `${DOCS}/architecture.md`;
const PAGE = readFileSync(PATH, 'utf8');
const PROGRAM = /```jp\n([^`]*)```/.exec(PAGE)![1];

function outline(node, label, children, indent = '') {
  const below = children(node).flatMap((child) => outline(child, label, children, `${indent}  `));
  return [indent + label(node), ...below];
}

const STAGES = {
  tokens() {
    const line = PROGRAM.split('\n')[1];
    return scanText(line).map(
      ({ category, start, end }) => Category[category].padEnd(14) + line.slice(start, end),
    );
  },

  tree() {
    const [definition] = parse(new Source('/main.jp', PROGRAM)).body;
    const label = (node) => `${node.kind} ${node.start}–${node.end} ${node.text ?? ''}`.trim();
    return outline(definition, label, childrenOf);
  },

  'code-tree'() {
    const label = ({ op, operands, index }) => Op[op] + (operands.length > 0 ? '' : ` ${index}`);
    const { body } = linkText(PROGRAM).functions[0];
    return outline(body, label, (node) => node.operands);
  },

  stacks() {
    const { target } = debugText(PROGRAM).session;
    const rows: string[][] = [];
    const shown = ({ items }) => items.slice(0, items.count).map(({ text }) => text);
    while (target.run(target.steps + 1, null) !== 'done') {
      const [operators, operands] = target.stacks().map(shown);
      const from = (stack) => stack.slice(stack.indexOf('double')).join(' ');
      if (operators.includes('double'))
        rows.push([from(operators), operands.slice(operands.lastIndexOf('double')).join(' ')]);
    }
    return [['operator stack', 'operand stack'], ...rows].map(([a, b]) => a.padEnd(24) + b);
  },

  async javascript() {
    const evaluate = vi.spyOn(Unit.prototype, 'evaluate');
    runProgram(linkText(PROGRAM), 'compiled');
    const [code] = /^function f0[^]*?\n}$(?=\nconst)/m.exec(evaluate.mock.lastCall![0])!;
    return (await format(code, { parser: 'babel', printWidth: 100 })).trimEnd().split('\n');
  },

  bytes() {
    const cwd = temporaryFolder({ 'main.jp': PROGRAM });
    joop(['build', '-o', 'main.jpbc'], { cwd });
    const lines = joop(['inspect', 'main.jpbc'], { cwd }).stdout.split('\n');
    const start = lines.findIndex((line) => line.startsWith('function#0'));
    return lines.slice(start, lines.indexOf('', start));
  },
};

test('the page follows a program through each stage', async () => {
  let page = PAGE;
  for (const [stage, sample] of Object.entries(STAGES)) {
    const block = new RegExp(`(?<=^\`{3}\\w+ ${stage}\\n)[^\`]*`, 'm');
    expect(page).toMatch(block);
    const lines = await sample();
    page = page.replace(block, () => `${lines.join('\n')}\n`);
  }
  await expect(page).toMatchFileSnapshot(PATH);
});

test.each(['shared', 'shared/joopathon'])('the page has a row for each folder of %s', (parent) => {
  const folders = readdirSync(`${ROOT}/${parent}`, { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  const firstCells = PAGE.match(/^\| [^|]*/gm)!.join();
  expect(
    folders.map(({ name }) => name).filter((name) => !firstCells.includes(`\`${name}/\``)),
  ).toEqual([]);
});
