/** Guesses the sort of a value from the text alone, for the few sorts that Joopathon treats differently. */
import type { Call, Comprehension, Def, Expression, Lambda, Parameter } from '../python/tree';
import { isDefinition, lastWordOf, runs, walk } from '../python/walk';
import type { Program } from './program';
import type { Binding, Variable } from './scopes';

/**
 * `bools` is a container of bools, and `grid` a container of those. `either` is a bool at times, and
 * `mixed` a container that has a bool somewhere among other things.
 */
export type Kind = 'bool' | 'either' | 'bools' | 'grid' | 'mixed' | 'iterator' | 'other';

const PREDICATES =
  /^(all|any|bool|callable|hasattr|isinstance|issubclass|math\.is(?!qrt)\w+|operator\.(eq|ne|lt|le|gt|ge|not_|contains))$/;
const PREDICATE_METHODS =
  /^(is(alnum|alpha|ascii|decimal|digit|lower|numeric|space|title|upper|subset|superset|disjoint|_integer)|startswith|endswith)$/;
const ITERATORS =
  /^(iter|open|map|filter|zip|enumerate|reversed|itertools\..*|csv\.\w*[rR]eader|re\.finditer)$/;
const DEEPEST_GUESS = 40;

function containerOf(item: Kind): Kind {
  if (item === 'other' || item === 'iterator') return 'other';
  return item === 'bool' ? 'bools' : item === 'bools' ? 'grid' : 'mixed';
}

function itemOf(container: Kind): Kind {
  return container === 'bools' ? 'bool' : container === 'grid' ? 'bools' : 'other';
}

function common(kinds: readonly Kind[]): Kind {
  if (kinds.includes('iterator')) return 'iterator';
  if (kinds.every((kind) => kind === kinds[0])) return kinds[0] ?? 'other';
  return kinds.some(mayBeBool) ? 'either' : 'mixed';
}

function mayBeBool(kind: Kind): boolean {
  return kind === 'bool' || kind === 'either';
}

export function holdsBools(kind: Kind): boolean {
  return kind !== 'other' && kind !== 'iterator';
}

function annotated(annotation: string | null): Kind {
  if (annotation === 'bool') return 'bool';
  return /^(list|List|Sequence)\[bool\]$/.test(annotation ?? '') ? 'bools' : 'other';
}

export class Kinds {
  private readonly known = new Map<object, Kind>();
  private readonly methods = new Map<string, Def[]>();
  private readonly givenBools = new Map<readonly Call[], Map<string, boolean>>();
  private depth = 0;

  constructor(private readonly program: Program) {
    for (const { methods, getters } of program.classes.values()) {
      for (const [name, method] of [...methods, ...getters]) {
        if (!this.methods.has(name)) this.methods.set(name, []);
        this.methods.get(name)!.push(method);
      }
    }
  }

  isBool(node: Expression): boolean {
    return this.of(node) === 'bool';
  }

  mayBeBool(node: Expression): boolean {
    return mayBeBool(this.of(node));
  }

  of(node: Expression): Kind {
    switch (node.kind) {
      case 'compare':
        return 'bool';
      case 'constant':
        return node.value === null ? 'other' : 'bool';
      case 'unary':
        return node.op === 'not' ? 'bool' : 'other';
      case 'logical':
        return common(node.operands.map((operand) => this.of(operand)));
      case 'conditional':
        return common([this.of(node.then), this.of(node.otherwise)]);
      case 'walrus':
        return this.of(node.value);
      case 'binary': {
        const left = this.of(node.left);
        if ('&|^'.includes(node.op))
          return left === 'bool' && this.isBool(node.right) ? 'bool' : 'other';
        return '+*'.includes(node.op) && (left === 'bools' || left === 'grid') ? left : 'other';
      }
      case 'list':
      case 'tuple':
        return containerOf(common(node.items.map((item) => this.of(item))));
      case 'comprehension':
        return node.makes === 'generator' ? 'iterator' : this.ofElements(node);
      case 'subscript':
        return node.index.kind === 'slice' ? this.of(node.object) : itemOf(this.of(node.object));
      case 'name': {
        const variable = this.program.variableOf(node);
        return variable ? this.once(variable, () => this.ofVariable(variable)) : 'other';
      }
      case 'attribute': {
        if (this.program.properties.has(node.name)) return this.ofMethod(node.name);
        const stores = this.program.stores.get(node.name);
        if (stores === undefined) return 'other';
        return this.once(stores, () =>
          common(stores.map(({ value }) => (value ? this.of(value) : 'other'))),
        );
      }
      case 'call':
        return this.ofCall(node);
      default:
        return 'other';
    }
  }

  /** What calling an expression gives. */
  ofResult(callee: Expression): Kind {
    if (callee.kind === 'lambda') return this.ofFunction(callee);
    const path = this.program.pathOf(callee);
    if (path !== '')
      return PREDICATES.test(path) ? 'bool' : ITERATORS.test(path) ? 'iterator' : 'other';
    const bindings = this.program.variableOf(callee)?.bindings;
    if (bindings) {
      const functions = bindings.map(({ by, value }) => value ?? by);
      return common(
        functions.map((each) =>
          each.kind === 'def' || each.kind === 'lambda' ? this.ofFunction(each) : 'other',
        ),
      );
    }
    if (callee.kind !== 'attribute') return 'other';
    return PREDICATE_METHODS.test(callee.name) ? 'bool' : this.ofMethod(callee.name);
  }

  /** As if it made a list. */
  ofElements({ element }: Comprehension): Kind {
    return element.kind === 'entry' ? 'other' : containerOf(this.of(element));
  }

  private ofCall(node: Call): Kind {
    const keepsItems =
      /^(list|tuple|sorted|copy|deepcopy)$/.test(lastWordOf(node)) && node.args.length === 1;
    if (!keepsItems) return this.ofResult(node.callee);
    const [source] = node.args;
    const kind = source.kind === 'comprehension' ? this.ofElements(source) : this.of(source);
    return kind === 'iterator' ? 'other' : kind;
  }

  private ofMethod(name: string): Kind {
    const methods = this.methods.get(name);
    if (methods === undefined) return 'other';
    return this.once(methods, () => common(methods.map((method) => this.ofFunction(method))));
  }

  private ofFunction(node: Def | Lambda): Kind {
    return this.once(node, () => {
      if (runs(node.body, ({ kind }) => kind === 'yield')) return 'iterator';
      const results: Kind[] = [];
      walk(node.body, (inner) => {
        if (inner.kind === 'return') results.push(inner.value ? this.of(inner.value) : 'other');
        return !isDefinition(inner);
      });
      const isDeclared = node.kind === 'def' && node.returns === 'bool';
      return isDeclared ? 'bool' : common(results);
    });
  }

  private ofVariable({ bindings }: Variable): Kind {
    const keepsBool = ({ by }: Binding): boolean =>
      by.kind === 'update' && '&|^'.includes(by.op) && this.isBool(by.value);
    return common(
      bindings.filter((binding) => !keepsBool(binding)).map((binding) => this.ofBinding(binding)),
    );
  }

  private ofBinding({ by, value, scope }: Binding): Kind {
    if (value) return this.of(value);
    if (by.kind === 'parameter') return this.ofParameter(by, scope.node as Def | Lambda);
    const loops = (by.kind === 'for' || by.kind === 'clause') && by.target.kind === 'name';
    return loops ? itemOf(this.of(by.source)) : 'other';
  }

  private ofParameter(parameter: Parameter, owner: Def | Lambda): Kind {
    const { name, role, annotation, fallback } = parameter;
    if (role === 'rest' || role === 'keywords') return 'other';
    if (annotation) return annotated(annotation);
    if (fallback && this.of(fallback) !== 'other') return this.of(fallback);
    const scope = this.program.scopes.scopeOf(owner);
    const takesReceiver = this.program.receiverOf(scope.variables.get(owner.parameters[0].name)!);
    const at = owner.parameters.indexOf(parameter) - (takesReceiver ? 1 : 0);
    const keys = takesReceiver && owner.kind === 'def' ? [owner, owner.name] : [owner];
    const isGivenBool = keys.some((key) => this.isGivenBool(this.program.calls.get(key), name, at));
    return isGivenBool ? 'either' : 'other';
  }

  /** Many methods may share one list of calls, which is then gone through once for each parameter. */
  private isGivenBool(calls: readonly Call[] | undefined, name: string, at: number): boolean {
    if (calls === undefined) return false;
    const answers = this.givenBools.get(calls) ?? new Map<string, boolean>();
    this.givenBools.set(calls, answers);
    const key = `${at} ${name}`;
    if (!answers.has(key)) {
      answers.set(key, false);
      const givesBool = ({ args, keywords }: Call): boolean => {
        const given = keywords.find((keyword) => keyword.name === name)?.value ?? args[at];
        return given !== undefined && this.mayBeBool(given);
      };
      answers.set(key, calls.some(givesBool));
    }
    return answers.get(key)!;
  }

  /** What depends on itself is of no known kind. */
  private once(key: object, guess: () => Kind): Kind {
    if (!this.known.has(key) && this.depth < DEEPEST_GUESS) {
      this.known.set(key, 'other');
      this.depth++;
      this.known.set(key, guess());
      this.depth--;
    }
    return this.known.get(key) ?? 'other';
  }
}
