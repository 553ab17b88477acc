import { isArithmetic, isComparison, isUnary, isUpdate } from '../code/families';
import { Op } from '../code/op';
import type { Binding, Local, Variable } from '../resolver/symbols/bindings';
import type { Scope } from '../resolver/symbols/scope';
import type { Operator } from '../runtime/arithmetic';
import { BINARY, UNARY, UPDATES } from '../runtime/operators';
import type { Assignment, Call, Expression, Member, Operation, Slice } from '../syntax/tree';
import type { Analysis } from './analysis';
import type { Inference } from './inference';
import { originsIn, type Origin } from './origins';
import { sampleOf, tryOut, typeOfResult, typeOfScalar, type ExactType } from './samples';

/** Every type that a value can have. Null is "unknown". It is never empty. */
export type ExactTypes = readonly ExactType[] | null;

/** What an operation gives; or, if it fails whichever types its operands have, the message. */
export interface Outcome {
  readonly types: ExactTypes;
  readonly fault?: string;
}

const UNKNOWN: Outcome = { types: null };
const DEEPEST = 60;
const MOST_TYPES = 6;
const TYPE_TESTS = ['isinstance', 'typeof', 'callable'];

/**
 * Finds the very types of a module's values, whatever the order of its statements. The null that a
 * variable holds before it is set is left out: it would fail wherever the other types do.
 */
export class ExactInference {
  private readonly outcomes = new Map<object, Outcome>();
  private tested: Set<Binding | undefined> | null = null;
  private depth = 0;

  constructor(
    private readonly analysis: Analysis,
    private readonly inference: Inference,
  ) {}

  typesOf(node: Expression, scope: Scope): ExactTypes {
    switch (node.kind) {
      case 'literal':
        return [typeOfScalar(node.value)];
      case 'list':
      case 'tuple':
      case 'dict':
        return [node.kind];
      case 'comprehension':
        return node.makes === 'generator' ? null : [node.makes];
      case 'name': {
        const binding = scope.find(node.text);
        if (binding?.kind !== 'local' && binding?.kind !== 'variable') return null;
        return this.isTested(node, scope) ? null : this.ofVariable(binding);
      }
      case 'call':
      case 'member':
        return this.remember(node, () => ({ types: this.ofCall(node, scope) })).types;
      case 'operation':
      case 'slice':
        return this.outcomeOf(node, scope).types;
      default:
        return null;
    }
  }

  /** Code that asks for a variable's type may have branches that never run. */
  isTested(node: Expression, scope: Scope): boolean {
    this.tested ??= new Set(
      this.analysis.calls.flatMap(({ node: { callee, positional }, scope: around }) => {
        const isTest = callee.kind === 'name' && TYPE_TESTS.includes(callee.text);
        return isTest && positional[0]?.kind === 'name' ? [around.find(positional[0].text)] : [];
      }),
    );
    return node.kind === 'name' && this.tested.has(scope.find(node.text));
  }

  outcomeOf(node: Operation | Slice, scope: Scope): Outcome {
    return this.remember(node, () =>
      node.kind === 'slice' ? this.ofSlice(node, scope) : this.ofOperation(node, scope),
    );
  }

  /** The outcome of `+=` or its like, on a target of these types. */
  ofUpdate({ op, value }: Assignment, target: ExactTypes, scope: Scope): Outcome {
    if (!isUpdate(op) || op === Op.XorAssign) return UNKNOWN;
    const operand: ExactTypes = value === null ? ['int'] : this.typesOf(value, scope);
    return apply(UPDATES[op].op, UPDATES[op].apply, target, operand);
  }

  private ofOperation({ op, operands }: Operation, scope: Scope): Outcome {
    if (op === Op.Concatenate || op === Op.Format) return { types: ['str'] };
    if (op === Op.Not) return { types: ['bool'] };
    if (operands.length === 0) return UNKNOWN;
    let outcome: Outcome = { types: this.typesOf(operands[0], scope) };
    if (isUnary(op)) return apply(op, UNARY[op], outcome.types, ['null']);
    if (!isArithmetic(op) && !isComparison(op)) return UNKNOWN;
    for (const operand of operands.slice(1)) {
      if (outcome.types === null) break;
      outcome = apply(op, BINARY[op], outcome.types, this.typesOf(operand, scope));
    }
    return outcome;
  }

  private ofSlice({ container, index, limit }: Slice, scope: Scope): Outcome {
    if (limit !== null || index === 'all') return UNKNOWN;
    const containers = this.typesOf(container, scope);
    // What cannot be indexed by an int cannot be indexed at all.
    const indexes = containers && (this.typesOf(index, scope) ?? ['int' as const]);
    return { ...apply(Op.Item, BINARY[Op.Item], containers, indexes), types: null };
  }

  private ofCall(node: Call | Member, scope: Scope): ExactTypes {
    let callee: Binding | undefined;
    if (node.kind === 'call') {
      const type = this.inference.typeOf(node.callee, scope);
      callee = type?.kind === 'itself' ? type.binding : undefined;
    } else if (node.steps.at(-1)?.kind === 'method-call') {
      callee = this.inference.resolveSteps(node, scope).steps.at(-1)?.member;
    }
    switch (callee?.kind) {
      case 'class':
        return callee.hasLostAncestor ? null : [callee];
      case 'library':
      case 'library-member': {
        const types = callee.entry.returns.map(typeOfResult);
        return callee.entry.isCall && types.every((type) => type !== null) ? types : null;
      }
      case 'function': {
        const { node: code, module } = callee;
        const { analysis } = this;
        const isPlain = code.decorators.length === 0 && !analysis.isGenerator(code);
        if (module !== analysis.module || !isPlain) return null;
        const origins = originsIn(analysis).get(code) ?? [];
        return this.remember(code, () => ({ types: this.ofOrigins(origins, []) })).types;
      }
      default:
        return null;
    }
  }

  private ofVariable(binding: Local | Variable): ExactTypes {
    if (binding.module !== this.analysis.module) return null;
    if (binding.kind === 'local' && binding.role === 'parameter') return null;
    return this.remember(binding, () => {
      const declared = binding.kind === 'variable' && binding.node.kind === 'declaration';
      const initial = binding.kind === 'local' ? binding.initial : declared && binding.node.value;
      const origins = originsIn(this.analysis).get(binding) ?? [];
      return { types: this.ofOrigins(origins, initial ? [typeOfScalar(initial.value)] : []) };
    }).types;
  }

  private ofOrigins(origins: readonly Origin[], initial: readonly ExactType[]): ExactTypes {
    const found = new Set(initial);
    for (const origin of origins) {
      if (origin.takes === 'update') continue;
      const types = origin.takes === 'value' ? this.typesOf(origin.from, origin.scope) : null;
      if (types === null) return null;
      for (const type of types) found.add(type);
    }
    found.delete('null');
    const updates = origins.filter((origin) => origin.takes === 'update');
    for (let size = 0; size < found.size;) {
      size = found.size;
      for (const { by, scope } of updates) {
        const { types, fault } = this.ofUpdate(by, [...found], scope);
        if (types === null && fault === undefined) return null;
        for (const type of types ?? []) found.add(type);
      }
    }
    return found.size > 0 && found.size <= MOST_TYPES ? [...found] : null;
  }

  /** What depends on itself, or on too long a trail, is unknown. */
  private remember(key: object, infer: () => Outcome): Outcome {
    if (!this.outcomes.has(key) && this.depth < DEEPEST) {
      this.outcomes.set(key, UNKNOWN);
      this.depth++;
      this.outcomes.set(key, infer());
      this.depth--;
    }
    return this.outcomes.get(key) ?? UNKNOWN;
  }
}

function apply(op: Op, operator: Operator, lefts: ExactTypes, rights: ExactTypes): Outcome {
  if (lefts === null || rights === null) return UNKNOWN;
  // What a format accepts depends on its text.
  if (op === Op.Modulo && lefts.includes('str')) return UNKNOWN;
  const results = new Set<ExactType>();
  let fault: string | undefined;
  for (const left of lefts) {
    for (const right of rights) {
      const trial = tryOut(() => operator(sampleOf(left), sampleOf(right)));
      if ('fault' in trial) fault ??= trial.fault;
      else if (trial.result === null) return UNKNOWN;
      else results.add(trial.result);
    }
  }
  if (results.size === 0) return { types: null, fault };
  // A negative exponent makes a float of two ints.
  if (op === Op.Power) results.add('float');
  return { types: [...results] };
}
