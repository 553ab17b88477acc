import { PythonSyntaxError, spanOver, split, type Concrete } from './concrete';
import { identifierOf, readExpression, readName } from './expressions';
import type { Expression, Name, Pattern } from './tree';

/** What follows `case`: one pattern, or a sequence without brackets. */
export function readPatterns(nodes: readonly Concrete[]): Pattern {
  if (nodes.length === 1) return readPattern(nodes[0]);
  return {
    kind: 'sequence',
    ...spanOver(nodes),
    patterns: split(nodes).map(([each]) => readPattern(each)),
  };
}

function targetOf(node: Concrete): Name | null {
  return node.text === '_' ? null : readName(node);
}

function readValue(node: Concrete): Expression {
  const { span, children } = node;
  if (node.type === 'VariableName') return readName(node);
  if (node.type === 'AttributePattern') {
    const [[first], ...steps] = split(children, '.');
    return steps.reduce<Expression>(
      (object, [step]) => ({ kind: 'attribute', ...span, object, name: identifierOf(step) }),
      readName(first),
    );
  }
  const operand = readExpression(children[children.length - 1]);
  return children[0].text === '-' ? { kind: 'unary', ...span, op: '-', operand } : operand;
}

/** `[]`, `()`, `{}` or `Point()`, whose brackets were disguised as part of a name. */
function readEmpty(node: Concrete): Pattern {
  const { span, text } = node;
  if (text === '{}') return { kind: 'mapping', ...span, keys: [], patterns: [], target: null };
  if (text.length === 2) return { kind: 'sequence', ...span, patterns: [] };
  const [id, ...steps] = text.slice(0, -2).split('.');
  const type = steps.reduce<Expression>(
    (object, name) => ({ kind: 'attribute', ...span, object, name }),
    { kind: 'name', ...span, id },
  );
  return { kind: 'instance', ...span, type, names: [], patterns: [] };
}

function readPattern(node: Concrete): Pattern {
  const { span, children } = node;
  const isPath = node.type === 'CapturePattern' || node.type === 'AttributePattern';
  if (isPath && /[)\]}]$/.test(node.text)) return readEmpty(node);
  switch (node.type) {
    case 'CapturePattern':
      return { kind: 'capture', ...span, target: targetOf(node), pattern: null };
    case 'AsPattern':
      return {
        kind: 'capture',
        ...span,
        target: targetOf(children[2]),
        pattern: readPattern(children[0]),
      };
    case 'StarPattern':
      return { kind: 'capture-rest', ...span, target: targetOf(children[1]) };
    case 'LiteralPattern':
    case 'AttributePattern':
      return { kind: 'equal', ...span, value: readValue(node) };
    case 'OrPattern': {
      const given = split(children, 'LogicOp').map(([each]) => readPattern(each));
      const patterns = given.flatMap((each) => (each.kind === 'either' ? each.patterns : [each]));
      return { kind: 'either', ...span, patterns };
    }
    case 'SequencePattern':
      if (children[0].type === '(' && children.length === 3) return readPattern(children[1]);
      return {
        kind: 'sequence',
        ...span,
        patterns: split(node.inside).map(([each]) => readPattern(each)),
      };
    case 'MappingPattern': {
      const entries = split(node.inside);
      const rest = entries.find((entry) => entry.length === 2);
      const pairs = entries.filter((entry) => entry !== rest);
      const keys = pairs.map(([key]) => readValue(key));
      const patterns = pairs.map((pair) => readPattern(pair[pair.length - 1]));
      return { kind: 'mapping', ...span, keys, patterns, target: rest ? targetOf(rest[1]) : null };
    }
    case 'ClassPattern': {
      const given = split(children[1].inside).map(([each]) => each);
      const isNamed = ({ type }: Concrete): boolean => type === 'KeywordPattern';
      const names = given.map((each) => (isNamed(each) ? identifierOf(each.children[0]) : null));
      const patterns = given.map((each) =>
        readPattern(isNamed(each) ? each.children.at(-1)! : each),
      );
      return { kind: 'instance', ...span, type: readValue(children[0]), names, patterns };
    }
    default:
      throw new PythonSyntaxError(span);
  }
}
