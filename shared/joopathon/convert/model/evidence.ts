/** What the code around an assignment to an attribute shows of the object that is given it. */
import type { Attribute, Expression, Node, Statement } from '../python/tree';
import { blocksOf, childrenOf, leavesOf, walk } from '../python/walk';
import type { ClassModel } from './classes';
import type { Program } from './program';

/** What holds of an object whenever the assignment runs. */
export interface Evidence {
  /** The attributes that are read from it. */
  readonly reads: Set<string>;
  /** A class that it has been tested for. */
  testedFor?: ClassModel;
}

/** By the name of each variable. */
type Facts = Map<string, Evidence>;

function copyOf(facts: Facts): Facts {
  return new Map([...facts].map(([id, each]) => [id, { ...each, reads: new Set(each.reads) }]));
}

function factsOf(facts: Facts, id: string): Evidence {
  if (!facts.has(id)) facts.set(id, { reads: new Set() });
  return facts.get(id)!;
}

function targetsOf(node: Node): Expression[] {
  if (node.kind === 'assign') return node.targets.flatMap(leavesOf);
  return 'target' in node && node.target ? leavesOf(node.target) : [];
}

/** The parts that are evaluated whenever a node is, in their order. */
function sureParts(node: Node): readonly Node[] {
  if (node.kind === 'assign') return node.value ? [node.value, ...node.targets] : [];
  if (node.kind === 'logical') return [node.operands[0]];
  if (node.kind === 'for') return [node.source];
  if ('test' in node) return [node.test];
  const isDeferred = 'body' in node || node.kind === 'match' || node.kind === 'comprehension';
  return isDeferred ? [] : childrenOf(node);
}

export class Witness {
  readonly evidence = new Map<Attribute, Evidence>();
  /** The attributes that are read before they are assigned, and so are there already. */
  readonly replaced = new Set<Attribute>();

  constructor(private readonly program: Program) {
    for (const { body } of program.modules.values()) this.scan(body, new Map());
  }

  private scan(statements: readonly Statement[], facts: Facts): void {
    for (const statement of statements) {
      if (statement.kind === 'def' || statement.kind === 'class') {
        this.scan(statement.body, new Map());
        continue;
      }
      const rebound: string[] = [];
      walk([statement], (node) => {
        for (const target of targetsOf(node)) if (target.kind === 'name') rebound.push(target.id);
      });
      const forget = (): void => rebound.forEach((id) => facts.delete(id));
      this.noteReads(statement, facts, targetsOf(statement));
      if (statement.kind === 'assert') this.noteTest(statement.test, facts);
      // A branch starts with the object that its test saw, but a loop comes round with another.
      if (statement.kind !== 'if') forget();
      const blocks = blocksOf(statement);
      for (const block of blocks) {
        const inner = copyOf(facts);
        if (statement.kind === 'if' && block === statement.body)
          this.noteTest(statement.test, inner);
        this.scan(block, inner);
      }
      // What follows a block may not be reached, so it tells nothing of what came before.
      if (blocks.length > 0) facts = copyOf(facts);
      forget();
    }
  }

  private noteReads(node: Node, facts: Facts, assigned: readonly Node[]): void {
    if (node.kind === 'attribute' && node.object.kind === 'name') {
      const evidence = factsOf(facts, node.object.id);
      if (!assigned.includes(node)) evidence.reads.add(node.name);
      else if (evidence.reads.has(node.name)) this.replaced.add(node);
      else this.evidence.set(node, evidence);
    }
    for (const part of sureParts(node)) this.noteReads(part, facts, assigned);
  }

  private noteTest(test: Expression, facts: Facts): void {
    if (test.kind !== 'call' || this.program.calleeOf(test) !== 'isinstance') return;
    const [value, type] = test.args;
    if (type && value.kind === 'name')
      factsOf(facts, value.id).testedFor ??= this.program.classOf(type);
  }
}
