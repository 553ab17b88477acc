import { Op } from '../code/op';
import type { Call, Comprehension, Expression, Literal, Member, Operation } from '../syntax/tree';
import type {
  Binding,
  ClassBinding,
  Field,
  FunctionBinding,
  Local,
  Method,
  Variable,
} from '../resolver/symbols/bindings';
import { nameOfStep } from '../resolver/resolve/member-access';
import type { Scope } from '../resolver/symbols/scope';
import { ancestorsOf, findInherited, findMember } from '../resolver/symbols/members';
import type { Module } from '../resolver/symbols/module';
import type { Analysis } from './analysis';
import { originsIn, type Origin } from './origins';
import { NOTHING, builtIn, generatorOf, join, libraryResult, memberOf, type Type } from './types';

/** A longer trail of values is given up, which also bounds the stack. */
const DEEPEST = 60;

/** A step of a `:`, with what it is taken from and what it means. Either may be unknown. */
export interface ResolvedStep {
  readonly receiver: Type | null;
  readonly member: Binding | undefined;
}

/**
 * Works out a value's type from what is assigned and returned, whatever the order of statements.
 * Null is "unknown". Make one for each request, as it remembers what it finds.
 */
export class Inference {
  private readonly found = new Map<object, Type | null>();
  private readonly mentions = new Map<string, readonly Module[]>();
  private readonly subclasses = new Map<Module, Map<ClassBinding, ClassBinding[]>>();
  private depth = 0;

  constructor(
    /** Null where the code of that module is not to be looked into. */
    private readonly analysisOf: (module: Module) => Analysis | null,
    /** `certain` needs every origin of a value to agree; `likely` settles for any one. */
    private readonly standard: 'certain' | 'likely',
    /** The modules that may assign to a field, or override a method, of this name. */
    private readonly modulesMentioning: (name: string) => readonly Module[] = () => [],
  ) {}

  typeOf(node: Expression, scope: Scope): Type | null {
    if (this.depth >= DEEPEST) return null;
    this.depth++;
    const type = this.inferExpression(node, scope);
    this.depth--;
    return type;
  }

  /** The type of what a name holds. */
  typeOfBinding(binding: Binding | undefined): Type | null {
    if (binding === undefined) return null;
    switch (binding.kind) {
      case 'local':
      case 'variable':
      case 'field':
        return this.remember(binding, () => this.inferVariable(binding));
      case 'enum-member':
        return builtIn('member');
      case 'function':
        return binding.node.decorators.length > 0 ? null : { kind: 'itself', binding };
      case 'library':
      case 'library-member':
        return binding.entry.isCall ? { kind: 'itself', binding } : libraryResult(binding.entry);
      case 'lost':
        return null;
      default:
        return { kind: 'itself', binding };
    }
  }

  /** Each step of a `:`, and the type of the whole. */
  resolveSteps(node: Member, scope: Scope): { steps: ResolvedStep[]; type: Type | null } {
    const { object } = node;
    const { owner } = scope;
    let type = this.typeOf(object.kind === 'super' ? { ...object, kind: 'self' } : object, scope);
    const steps = node.steps.map((step, at): ResolvedStep => {
      const { text } = nameOfStep(step);
      const receiver = type?.kind === 'nothing' ? null : type;
      const isInherited = at === 0 && object.kind === 'super' && owner !== null;
      const member = isInherited ? findInherited(owner, text) : memberOf(receiver ?? NOTHING, text);
      type = this.typeOfBinding(member);
      if (step.kind === 'method-call') type = this.resultOf(type);
      return { receiver, member };
    });
    return { steps, type };
  }

  /** The function or method whose parameters a call of this value fills. */
  calleeOf(type: Type | null): Binding | undefined {
    if (type?.kind === 'instance') return findMember(type.of, '__call__');
    if (type?.kind !== 'itself') return undefined;
    const { binding } = type;
    return binding.kind === 'class' ? (findMember(binding, '__init__') ?? binding) : binding;
  }

  private inferExpression(node: Expression, scope: Scope): Type | null {
    switch (node.kind) {
      case 'literal':
        return typeOfLiteral(node);
      case 'name':
        return this.typeOfBinding(scope.find(node.text));
      case 'self':
        return scope.hasSelf && scope.owner ? { kind: 'instance', of: scope.owner } : null;
      case 'call':
        return this.inferCall(node, scope);
      case 'member':
        return this.resolveSteps(node, scope).type;
      case 'operation':
        return this.inferOperation(node, scope);
      case 'list':
      case 'tuple': {
        const items = this.standard === 'likely' ? node.items : [];
        return builtIn(node.kind, items.length > 0 ? this.joinValues(items, scope) : null);
      }
      case 'dict':
        return builtIn('dict');
      case 'spread':
        return this.standard === 'likely' ? itemOf(this.typeOf(node.value, scope)) : null;
      case 'comprehension':
        return this.inferComprehension(node, scope);
      case 'enum-set':
        return builtIn('hashset');
      case 'choice': {
        const values = node.cases.map(({ value }) => value);
        return this.joinValues(node.otherwise ? [...values, node.otherwise] : values, scope);
      }
      case 'slice': {
        const container = this.typeOf(node.container, scope);
        if (node.limit === null) return itemOf(container);
        return container?.kind === 'built-in' ? container : null;
      }
      case 'cast':
        if (node.type.kind === 'literal') return typeOfLiteral(node.type);
        return this.resultOf(this.typeOf(node.type, scope));
      default:
        return null;
    }
  }

  private inferComprehension(node: Comprehension, { unit }: Scope): Type {
    const { makes, element } = node;
    const scope = unit.scopes.find(({ comprehension }) => comprehension === node);
    const isGuessed = this.standard === 'likely' && scope !== undefined && element.kind !== 'pair';
    const item = isGuessed ? this.typeOf(element, scope) : null;
    return makes === 'generator' ? generatorOf(item) : builtIn(makes, item);
  }

  private inferCall(node: Call, scope: Scope): Type | null {
    const callee = this.typeOf(node.callee, scope);
    const binding = callee?.kind === 'itself' ? callee.binding : null;
    const keepsItems =
      binding?.kind === 'library' && binding.entry.returns.includes('list of items');
    if (keepsItems && node.positional.length > 0) {
      const items = node.positional[node.positional.length - 1];
      return builtIn('list', this.standard === 'likely' ? itemOf(this.typeOf(items, scope)) : null);
    }
    return this.resultOf(callee);
  }

  private inferOperation({ op, operands }: Operation, scope: Scope): Type | null {
    if (op === Op.Concatenate || op === Op.Format) return builtIn('str');
    if (op === Op.And || op === Op.Or) return this.joinValues(operands, scope);
    const first = operands.length > 0 ? this.typeOf(operands[0], scope) : null;
    if (first?.kind !== 'built-in' || !KEEPS_TYPE.has(op)) return null;
    const second = operands.length > 1 ? this.typeOf(operands[1], scope) : first;
    const theirs = second?.kind === 'built-in' ? second.of : undefined;
    // What a library object's operator gives depends on the other operand, so this is a guess.
    if (this.standard === 'certain' && (first.of ?? theirs)) return null;
    // What the library's objects give depends on both operands, and on their values.
    if (this.standard === 'certain' && (first.of || theirs || second?.kind !== 'built-in')) {
      return first.name === 'str' && second?.kind !== 'instance' ? first : null;
    }
    // A Decimal wins over an int, and two dates are a timedelta apart.
    if (first.name === 'plain' && theirs) return second;
    if (op === Op.Subtract && first.of && first.of.difference !== theirs) {
      return { ...first, of: first.of.difference };
    }
    // A number times a string is a string.
    return op === Op.Multiply && first.name === 'plain' ? null : first;
  }

  private resultOf(callee: Type | null): Type | null {
    if (callee?.kind !== 'itself') return null;
    const { binding } = callee;
    switch (binding.kind) {
      case 'class':
        return { kind: 'instance', of: binding };
      case 'library':
      case 'library-member':
        return binding.entry.isException ? builtIn('exception') : libraryResult(binding.entry);
      case 'function':
      case 'method':
        return this.remember(binding.node, () => {
          const called = binding.kind === 'method' ? this.withOverrides(binding) : [binding];
          return this.joinAll(called.map((each) => this.inferResult(each)));
        });
      default:
        return null;
    }
  }

  private inferResult({ module, node }: FunctionBinding | Method): Type | null {
    const analysis = this.analysisOf(module);
    if (analysis?.isGenerator(node)) return generatorOf(null);
    const origins = analysis && originsIn(analysis).get(node);
    return origins ? this.joinOrigins(origins) : null;
  }

  /** A class may take the code for a hedron's method from a base that knows nothing of it. */
  private withOverrides(method: Method): Method[] {
    const { owner, name } = method;
    const others = this.modulesAround(method)
      .flatMap((module) =>
        owner.flavor === 'hedron' ? module.classes : this.subclassesIn(module, owner),
      )
      .filter((type) => type !== owner && type.members.has(name))
      .map((type) => type.members.get(name));
    return [method, ...others.filter((member) => member?.kind === 'method')];
  }

  private subclassesIn(module: Module, base: ClassBinding): readonly ClassBinding[] {
    let byAncestor = this.subclasses.get(module);
    if (byAncestor === undefined) {
      this.subclasses.set(module, (byAncestor = new Map()));
      for (const type of module.classes) {
        for (const ancestor of ancestorsOf(type)) {
          if (!byAncestor.has(ancestor)) byAncestor.set(ancestor, []);
          byAncestor.get(ancestor)!.push(type);
        }
      }
    }
    return byAncestor.get(base) ?? [];
  }

  private modulesAround({ module, name }: Field | Method): readonly Module[] {
    const others = this.mentions.get(name) ?? this.modulesMentioning(name);
    this.mentions.set(name, others);
    return others.includes(module) ? others : [module, ...others];
  }

  private inferVariable(binding: Local | Variable | Field): Type | null {
    const analysis = this.analysisOf(binding.module);
    if (analysis === null) return null;
    const origins =
      binding.kind === 'field'
        ? this.originsOfField(binding)
        : (originsIn(analysis).get(binding) ?? []);
    const types = [this.joinOrigins(origins)];

    const declaration = binding.kind === 'local' ? null : binding.node;
    let initial = declaration?.kind === 'declaration' ? declaration.value : null;
    if (binding.kind === 'local') initial = binding.initial;
    if (initial !== null) types.push(typeOfLiteral(initial));
    if (binding.kind === 'local' && binding.role === 'parameter') {
      types.push(this.inferParameter(binding, analysis));
    }
    const type = this.joinAll(types);
    if (this.standard === 'likely' || type === null) return type;
    // Anything can be put into a list once it has a name.
    if (type.kind === 'built-in' && !type.of) return builtIn(type.name);
    return origins.some(({ takes }) => takes === 'update') ? null : type;
  }

  private originsOfField(field: Field): Origin[] {
    const isOpen = field.access === 'public' || field.access === 'shared';
    return (isOpen ? this.modulesAround(field) : [field.module]).flatMap((module): Origin[] => {
      const analysis = this.analysisOf(module);
      if (analysis === null) return [{ takes: 'unknown' }];
      const origins = originsIn(analysis);
      return [...(origins.get(field) ?? []), ...(origins.get(field.name) ?? [])];
    });
  }

  /** Any code may call a function, so what its own module passes is only ever a guess. */
  private inferParameter({ at, slot, scope }: Local, analysis: Analysis): Type | null {
    if (scope.node?.kind !== 'function') return null;
    if (at === scope.node.rest) return builtIn('tuple');
    if (at === scope.node.keywordRest) return builtIn('dict');
    if (this.standard === 'certain') return null;
    const passed = analysis.calls.flatMap(({ node, scope: caller }) => {
      const argument = node.positional.at(slot);
      const named = node.callee.kind === 'name' ? caller.find(node.callee.text) : undefined;
      const callee = named && this.calleeOf({ kind: 'itself', binding: named });
      const isThis = callee !== undefined && 'node' in callee && callee.node === scope.node;
      return isThis && argument ? [this.typeOf(argument, caller)] : [];
    });
    return this.joinAll(passed);
  }

  private joinOrigins(origins: readonly Origin[]): Type | null {
    let joined: Type | null = NOTHING;
    for (const origin of origins) joined &&= this.joinAll([joined, this.typeOfOrigin(origin)]);
    return joined;
  }

  private typeOfOrigin(origin: Origin): Type | null {
    if (!('from' in origin)) return origin.takes === 'update' ? NOTHING : null;
    const type = this.typeOf(origin.from, origin.scope);
    if (origin.takes === 'value') return type;
    if (origin.takes === 'entered') return this.enteredType(type);
    return origin.takes === 'item' ? itemOf(type) : this.resultOf(type);
  }

  /** Most of the library's managers give themselves. */
  private enteredType(manager: Type | null): Type | null {
    if (manager?.kind === 'built-in' && manager.of && this.standard === 'likely') {
      return { ...manager, of: manager.of.entered };
    }
    if (manager?.kind !== 'instance') return null;
    const binding = findMember(manager.of, '__enter__');
    return binding?.kind === 'method' ? this.resultOf({ kind: 'itself', binding }) : null;
  }

  private joinValues(values: readonly Expression[], scope: Scope): Type | null {
    return this.joinAll(values.map((value) => this.typeOf(value, scope)));
  }

  private joinAll(types: readonly (Type | null)[]): Type | null {
    let joined = NOTHING;
    for (const type of types) {
      const next = type && join(joined, type);
      if (next === null && this.standard === 'certain') return null;
      joined = next ?? joined;
    }
    return joined;
  }

  /** What depends on itself is unknown. */
  private remember(key: object, infer: () => Type | null): Type | null {
    if (!this.found.has(key)) {
      this.found.set(key, null);
      this.found.set(key, infer());
    }
    return this.found.get(key) ?? null;
  }
}

const KEEPS_TYPE = new Set([Op.Add, Op.Subtract, Op.Multiply, Op.Divide, Op.Modulo, Op.BitOr]);

function typeOfLiteral({ value }: Literal): Type {
  return value === null ? NOTHING : builtIn(typeof value === 'string' ? 'str' : 'plain');
}

function itemOf(type: Type | null): Type | null {
  if (type?.kind === 'built-in') return type.name === 'str' ? type : (type.item ?? null);
  const isEnum = type?.kind === 'itself' && type.binding.kind === 'enum';
  return isEnum && type.binding.flavor === 'names' ? builtIn('member') : null;
}
