/** Lezer's tree, as plain objects that know their text. */
import { parser } from '@lezer/python';
import type { Span } from '../../../text/source';
import { disguise } from './disguise';

/** The tree is walked by recursion, and Joopathon itself nests no deeper than 1,000. */
const DEEPEST = 400;

export class PythonSyntaxError extends Error {
  constructor(
    readonly span: Span,
    message = 'this is not valid Python 3',
    readonly hint?: string,
  ) {
    super(message);
  }
}

export class Concrete implements Span {
  readonly children: Concrete[] = [];

  constructor(
    readonly type: string,
    readonly start: number,
    readonly end: number,
    readonly source: string,
  ) {}

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  get span(): Span {
    return { start: this.start, end: this.end };
  }

  /** The children without the brackets around them. */
  get inside(): Concrete[] {
    return this.children.slice(1, -1);
  }

  child(type: string): Concrete | undefined {
    return this.children.find((child) => child.type === type);
  }
}

/** Splits at each separator, and leaves out empty runs. */
export function split(nodes: readonly Concrete[], separator = ','): Concrete[][] {
  const runs: Concrete[][] = [[]];
  for (const node of nodes) {
    if (node.type === separator) runs.push([]);
    else runs[runs.length - 1].push(node);
  }
  return runs.filter((run) => run.length > 0);
}

export function spanOver(nodes: readonly Span[]): Span {
  return { start: nodes[0].start, end: nodes[nodes.length - 1].end };
}

const strictParser = parser.configure({ strict: true });

function parseStrictly(text: string): ReturnType<typeof parser.parse> {
  const parse = strictParser.startParse(`${disguise(text)}\n`);
  try {
    for (;;) {
      // To keep its trees shallow, Lezer cuts short a construct that has grown many times from one
      // start, which breaks a long module. Depth has a limit of its own here.
      Object.assign(parse, { bigReductionCount: 0 });
      const tree = parse.advance();
      if (tree !== null) return tree;
    }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const start = Math.min(Number(/\d+/.exec(error.message) ?? parse.parsedPos), text.length);
    throw new PythonSyntaxError({ start, end: Math.min(start + 1, text.length) });
  }
}

export function readConcrete(text: string): { root: Concrete; comments: Span[] } {
  const top = new Concrete('', 0, text.length, text);
  const open = [top];
  const comments: Span[] = [];
  parseStrictly(text).iterate({
    enter({ name, from, to, type }) {
      const node = new Concrete(name, from, Math.min(to, text.length), text);
      if (type.isError) throw new PythonSyntaxError(node.span);
      if (open.length > DEEPEST) {
        throw new PythonSyntaxError(node.span, `this is nested more than ${DEEPEST} deep`);
      }
      if (name === 'Comment') comments.push(node.span);
      else open[open.length - 1].children.push(node);
      open.push(node);
    },
    leave: () => void open.pop(),
  });
  return { root: top.children[0], comments };
}
