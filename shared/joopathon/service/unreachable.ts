import { Op } from '../code/op';
import { isItem, type Block, type Expression, type Statement } from '../syntax/tree';
import type { Span } from '../../text/source';
import { tokenIndexAt } from '../syntax/lexer/token';
import { blocksOf } from '../resolver/symbols/assigned-names';
import { isDeclared } from '../resolver/symbols/bindings';
import { statementRemoval } from '../resolver/symbols/edits';
import type { Reporter } from '../resolver/symbols/reporter';
import type { Analysis } from './analysis';

const JUMPS = new Set([Op.Return, Op.Raise, Op.Break, Op.Continue]);

export function reportUnreachable(analysis: Analysis, reporter: Reporter): void {
  const { module, scopes } = analysis;
  const flow = new Flow(analysis, reporter);
  flow.passes(module.tree.body.filter((node): node is Statement => !isItem(node)));
  for (const { node } of scopes) {
    if (node?.body?.kind === 'block') flow.passes(node.body.statements);
  }
}

/** Follows control through statements, and reports those that it cannot get to. */
class Flow {
  /** Whether the innermost loop has a `break` that can be reached. */
  private hasBreak = false;

  constructor(
    private readonly analysis: Analysis,
    private readonly reporter: Reporter,
  ) {}

  /** Whether control can come out at the end. */
  passes(statements: readonly Statement[]): boolean {
    for (const [at, statement] of statements.entries()) {
      if (this.passesStatement(statement)) continue;
      if (at + 1 < statements.length) this.report(statement, statements.slice(at + 1));
      return false;
    }
    return true;
  }

  private passesStatement(node: Statement): boolean {
    switch (node.kind) {
      case 'command':
        if (node.op === Op.Break) this.hasBreak = true;
        return !JUMPS.has(node.op);
      case 'if':
      case 'switch':
        return this.passesAny(blocksOf(node)) || node.otherwise === null;
      case 'loop':
        return this.passesLoop(node.body, isConstant(node.test, node.op !== Op.DoUntil));
      case 'for': {
        const test = node.test.operands.at(0);
        return this.passesLoop(node.body, test === undefined || isConstant(test, true));
      }
      case 'for-in':
        return this.passesLoop(node.body, false);
      case 'with':
        // Its manager may swallow an exception from anywhere in the block.
        this.passes(node.body.statements);
        return true;
      case 'try': {
        const passesBody = this.passes(node.body.statements);
        const passesHandler = this.passesAny(node.handlers.map(({ body }) => body));
        const passesElse = this.passes(node.otherwise?.statements ?? []);
        const passesEnd = this.passes(node.eotry?.statements ?? []);
        return ((passesBody && passesElse) || passesHandler) && passesEnd;
      }
      default:
        return true;
    }
  }

  private passesAny(blocks: readonly Block[]): boolean {
    let passes = false;
    for (const { statements } of blocks) passes = this.passes(statements) || passes;
    return passes;
  }

  private passesLoop(body: Block, isEndless: boolean): boolean {
    const outer = this.hasBreak;
    this.hasBreak = false;
    this.passes(body.statements);
    const passes = !isEndless || this.hasBreak;
    this.hasBreak = outer;
    return passes;
  }

  private report(cause: Statement, dead: readonly Statement[]): void {
    const { source } = this.reporter;
    const span = { start: dead[0].start, end: dead[dead.length - 1].end };
    const word = source.text.slice(cause.start, cause.end).split(/[\s(]/, 1)[0];
    // In a script, definitions may stand between the statements.
    const edits = dead.map((statement) => statementRemoval(source, statement));
    this.reporter.warning(span, 'this code can never run', () => ({
      hint: `the \`${word}\` on line ${source.lineAt(cause.start)} never goes on to it`,
      fixes: this.declaresForOthers(dead) ? [] : [{ title: 'Remove the unreachable code', edits }],
    }));
  }

  /** A loop or a script's assignment declares its name, whether or not it ever runs. */
  private declaresForOthers(dead: readonly Statement[]): boolean {
    const isDead = ({ start }: Span): boolean => dead[tokenIndexAt(dead, start)]?.end > start;
    const { module, names, meanings } = this.analysis;
    return meanings.some((binding, at) => {
      if (!isDeclared(binding) || binding.module !== module || !isDead(binding.at)) return false;
      // Another module may import a script's variable.
      return binding.kind === 'variable' || !isDead(names[at]);
    });
  }
}

function isConstant(test: Expression, value: boolean): boolean {
  return test.kind === 'literal' && test.value === value;
}
