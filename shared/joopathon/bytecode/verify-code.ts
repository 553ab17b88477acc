/** Checks that every node stands where the linker could have put it, as both engines assume. */
import { isGenerator } from '../code/comprehensions';
import { isByName } from '../code/families';
import { Op } from '../code/op';
import type { CodeNode, FunctionCode, Program } from '../code/program';
import { isInt } from '../code/scalars';
import type { Place } from '../code/shapes';
import { tryParts } from '../code/views';
import { damaged } from './format';
import { ADMITTED, SHAPES } from './grammar';
import { isSoundComprehension } from './verify-comprehension';
import { areDistinct, type Members } from './verify-definitions';

interface Visit {
  readonly node: CodeNode;
  readonly place: Place;
  readonly isInLoop: boolean;
}

/** What the operands of a Tuple or a Spread must be, where it is assigned to. */
function unpackedPlace({ node: { op }, place }: Visit): Place | null {
  if (op !== Op.Tuple && op !== Op.Spread) return null;
  const assigned = (['targets', 'variables'] as const).find((role) => place.includes(role));
  if (assigned === undefined) return null;
  return op === Op.Spread ? assigned : `unpacked-${assigned}`;
}

export function verifyCode(program: Program, classMembers: readonly Members[]): void {
  const selves: (Members | null)[] = [];
  for (const code of program.functions) {
    const own = code.kind === 'method' ? classMembers[code.owner!] : null;
    const self = code.parent === null ? own : selves[code.parent];
    selves.push(self);
    if (code.kind === 'startup' && isGenerator(code)) damaged('its start-up code yields');
    verifyBody(code, program, self);
  }
}

/** `self` holds the members of the object, in code that has one. */
function verifyBody({ body }: FunctionCode, program: Program, self: Members | null): void {
  const waiting: Visit[] = [{ node: body, place: 'block', isInLoop: false }];
  for (let visit = waiting.pop(); visit !== undefined; visit = waiting.pop()) {
    const { node, place, isInLoop } = visit;
    const fault = ADMITTED[place].has(node.op) ? faultOf(visit, program, self) : 'is out of place';
    if (fault !== null) damaged(`the ${Op[node.op]} at site ${node.site} ${fault}`);

    const unpacked = unpackedPlace(visit);
    node.operands.forEach((operand, at, { length }) => {
      const inner = unpacked ?? SHAPES.get(node.op)!.placeAt(at, length);
      waiting.push({ node: operand, place: inner, isInLoop: isInLoop || inner === 'loop' });
    });
  }
}

function faultOf(visit: Visit, program: Program, self: Members | null): string | null {
  const { place, node } = visit;
  const { op, index, operands } = node;
  if (self === null && (op === Op.Self || op === Op.Field || op === Op.Super)) {
    return 'is outside any method';
  }
  switch (op) {
    case Op.Constant:
      return place === 'integer' && !isInt(program.constants[index]) ? 'is no int' : null;
    case Op.Symbol:
      return typeof program.constants[index] === 'string' ? null : 'has no spelling';
    case Op.Function:
      return program.functions[index].kind === 'function' ? null : 'is no function of a module';
    case Op.Field: {
      const kind = self?.get(index);
      if (kind === undefined) return 'is no member of its class';
      return place.includes('target') && kind !== 'field' ? 'cannot be assigned to' : null;
    }
    case Op.Tuple:
      return unpackedPlace(visit) === null ? null : faultOfTargets(operands);
    case Op.Dict:
      return hasWholeEntries(operands) ? null : 'has a key without a value';
    case Op.Call:
    case Op.Send:
    case Op.Super:
      return hasSoundKeywords(operands) ? null : 'has a keyword argument twice, or too early';
    case Op.Try: {
      const { handlers, otherwise, cleanup } = tryParts(node);
      return handlers.length === 0 && (otherwise || !cleanup) ? 'lacks an except' : null;
    }
    case Op.Comprehension:
      return isSoundComprehension(node, program) ? null : 'has the wrong lambda';
    case Op.Break:
    case Op.Continue:
      return visit.isInLoop ? null : 'is outside any loop';
    default:
      return null;
  }
}

function faultOfTargets(targets: readonly CodeNode[]): string | null {
  if (targets.length === 0) return 'has no targets';
  return targets.filter(({ op }) => op === Op.Spread).length > 1 ? 'has two starred targets' : null;
}

function hasWholeEntries(operands: readonly CodeNode[]): boolean {
  let awaitsValue = false;
  for (const { op } of operands) {
    if (op !== Op.KeywordSpread) awaitsValue = !awaitsValue;
    else if (awaitsValue) return false;
  }
  return !awaitsValue;
}

function hasSoundKeywords(operands: readonly CodeNode[]): boolean {
  const first = operands.findIndex(({ op }) => isByName(op));
  if (first < 0) return true;
  const names = operands.filter(({ op }) => op === Op.Keyword).map(({ index }) => index);
  return operands.slice(first).every(({ op }) => isByName(op)) && areDistinct(names);
}
