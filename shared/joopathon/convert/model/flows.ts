/**
 * Follows objects from where they are made, through variables, fields, containers and calls, to
 * find the classes that an expression may be of. It heeds no order and no test, and so errs towards too many.
 */
import type { Call, Def, Entry, Expression, Lambda, Node } from '../python/tree';
import { childrenOf } from '../python/walk';
import { ClassModel, isClassMethod } from './classes';
import { Heap, isBag, type Value, type Values } from './heap';
import { shapeOf } from './name-shapes';
import type { Program } from './program';
import { OPERATOR_WORDS } from './twins';

/** A program that needs more is taken to show nothing. */
const MOST_STEPS = 2_000_000;
const GIVES_PLAIN =
  /^(all|any|bool|chr|float|format|hasattr|hash|id|input|int|isinstance|len|ord|print|range|repr|round|str|(math|string|time)\.\w+|random\.(rand\w+|uniform))$/;
const FILLS_FIRST = /^(heapq\.heap(push|replace)\w*|bisect\.insort\w*)$/;
const COMPARISONS = /^__(eq|ne|lt|le|gt|ge)__$/;

export class Flows {
  private readonly heap: Heap;
  private readonly known = new Map<Expression, Values>();
  private readonly isSettled: boolean;

  constructor(private readonly program: Program) {
    this.heap = new Heap(program);
    for (const { body } of program.modules.values())
      for (const statement of body) this.visit(statement, null);
    this.isSettled = this.heap.settle(MOST_STEPS);
  }

  /** Null where it cannot be followed, as in a function that nothing calls. */
  classesOf(node: Expression): ClassModel[] | null {
    const values = this.isSettled ? this.known.get(node)?.values : undefined;
    if (!values || values.length === 0 || values.includes('unknown')) return null;
    return values.filter((value) => value instanceof ClassModel);
  }

  /** The classes that it may be, as opposed to an object of. */
  classValuesOf(node: Expression): ClassModel[] {
    return this.valuesOf(node).flatMap((value) =>
      typeof value === 'object' && 'model' in value ? [value.model] : [],
    );
  }

  /** Whether it may be a container, or another object of the library's. */
  mayBeOfLibrary(node: Expression): boolean {
    return this.valuesOf(node).some(isBag);
  }

  private valuesOf(node: Expression): readonly Value[] {
    return this.known.get(node)?.values ?? [];
  }

  private visit(node: Node, within: Def | Lambda | null): void {
    this.connect(node, within);
    const inner = node.kind === 'def' || node.kind === 'lambda' ? node : within;
    for (const child of childrenOf(node)) this.visit(child, inner);
  }

  private connect(node: Node, within: Def | Lambda | null): void {
    const { heap } = this;
    switch (node.kind) {
      case 'assign':
        for (const target of node.targets) if (node.value) this.assignFrom(target, node.value);
        return;
      case 'walrus':
        return this.assign(node.target, this.of(node.value));
      case 'update': {
        const [target, value] = [this.of(node.target), this.of(node.value)];
        this.assign(node.target, heap.ask(target, `__i${OPERATOR_WORDS[node.op]}__`, value));
        return this.assign(node.target, this.operation(node.op, target, value));
      }
      case 'for':
      case 'clause':
        return this.assign(node.target, heap.itemsOf(this.of(node.source)));
      case 'with':
        if (node.target) this.assign(node.target, heap.ask(this.of(node.manager), '__enter__'));
        return;
      case 'handler':
      case 'capture':
      case 'capture-rest':
      case 'mapping':
        if (node.target) this.assign(node.target, heap.only('unknown'));
        return;
      case 'return':
        if (within && node.value) heap.pass(this.of(node.value), heap.resultOf(within));
        return;
      case 'yield': {
        if (!within || !node.value) return;
        const given = this.of(node.value);
        return heap.pass(
          heap.bagOf(node.delegates ? heap.itemsOf(given) : given),
          heap.resultOf(within),
        );
      }
      case 'def':
      case 'lambda':
        return this.define(node);
      case 'attribute':
        return void this.of(node.object);
      case 'call':
      case 'binary':
      case 'subscript':
        return void this.of(node);
    }
  }

  private define(node: Def | Lambda): void {
    const { heap, program } = this;
    const { variables } = program.scopes.scopeOf(node);
    node.parameters.forEach(({ name, role, fallback }, at) => {
      const variable = variables.get(name)!;
      const parameter = heap.at(variable);
      if (fallback) heap.pass(this.of(fallback), parameter);
      if (role === 'rest' || role === 'keywords') heap.pass(heap.bagOf(), parameter);
      // The other operand of a comparison is taken to be like `self`.
      const isOperand = at === 1 && node.kind === 'def' && COMPARISONS.test(node.name);
      const receiver = program.receiverOf(
        isOperand ? variables.get(node.parameters[0].name)! : variable,
      );
      if (!receiver) return;
      for (const model of [receiver.owner, ...receiver.owner.descendants]) {
        if (isClassMethod(receiver.method)) heap.pass(heap.classValue(model), parameter);
        else heap.add(parameter, model);
      }
    });
    const variable = node.kind === 'def' && program.scopes.scopeAround(node).find(node.name);
    if (!variable) return;
    const decorated = node.decorators.reduceRight(
      (inner, decorator) =>
        program.pathOf(decorator.kind === 'call' ? decorator.callee : decorator) === ''
          ? heap.call(this.of(decorator), { positional: [inner] })
          : inner,
      heap.functionValue(node),
    );
    heap.pass(decorated, heap.at(variable));
  }

  /** It keeps the parts of `a, b = c, d` apart. */
  private assignFrom(target: Expression, value: Expression): void {
    const isPaired =
      target.kind === 'tuple' &&
      value.kind === 'tuple' &&
      target.items.length === value.items.length &&
      ![...target.items, ...value.items].some(({ kind }) => kind === 'starred');
    if (isPaired) target.items.forEach((item, at) => this.assignFrom(item, value.items[at]));
    else this.assign(target, this.of(value));
  }

  private assign(target: Expression, values: Values): void {
    const { heap } = this;
    const variable = this.program.variableOf(target);
    if (variable) heap.pass(values, heap.at(variable));
    else if (target.kind === 'attribute') heap.write(this.of(target.object), target.name, values);
    else if (target.kind === 'starred') this.assign(target.value, heap.bagOf(values));
    else if (target.kind === 'tuple' || target.kind === 'list') {
      const items = heap.itemsOf(values);
      for (const item of target.items) this.assign(item, items);
    } else if (target.kind === 'subscript') {
      const [object, index] = [this.of(target.object), this.of(target.index)];
      heap.put(object, target.index.kind === 'slice' ? heap.itemsOf(values) : values);
      heap.put(object, index);
      heap.ask(object, '__setitem__', index, values);
    }
  }

  private of(node: Expression): Values {
    let values = this.known.get(node);
    if (values === undefined) this.known.set(node, (values = this.find(node)));
    return values;
  }

  private anyOf(nodes: readonly (Expression | null)[]): Values {
    return this.heap.union(nodes.flatMap((node) => (node ? [this.of(node)] : [])));
  }

  private find(node: Expression): Values {
    const { heap, program } = this;
    const operand = program.typeOperand(node);
    if (operand) {
      return heap.derive(this.of(operand), (value) =>
        value instanceof ClassModel ? [heap.classValue(value)] : [],
      );
    }
    const meaning = program.meaningOf(node);
    if (meaning?.is === 'library')
      return GIVES_PLAIN.test(meaning.path) ? heap.only('plain') : heap.bagOf();
    if (meaning?.is === 'variable') {
      const model = program.classes.get(meaning.variable.bindings.at(-1)!.by);
      return model ? heap.classValue(model) : heap.at(meaning.variable);
    }
    switch (node.kind) {
      case 'attribute':
        return heap.read(this.of(node.object), node.name);
      case 'call':
        return this.call(node);
      case 'subscript': {
        const object = this.of(node.object);
        if (node.index.kind === 'slice' || program.classOf(node.object)) return object;
        const own = heap.ask(object, '__getitem__', this.of(node.index));
        return heap.union([own, heap.contentsOf(object)]);
      }
      case 'binary':
        return this.operation(node.op, this.of(node.left), this.of(node.right));
      case 'unary':
        if (node.op !== '-') return heap.only('plain');
        return heap.union([heap.only('plain'), heap.ask(this.of(node.operand), '__neg__')]);
      case 'logical':
        return this.anyOf(node.operands);
      case 'conditional':
        return this.anyOf([node.then, node.otherwise]);
      case 'walrus':
        return this.of(node.value);
      case 'starred':
        return heap.itemsOf(this.of(node.value));
      case 'list':
      case 'tuple':
      case 'set':
        return heap.bagOf(this.anyOf(node.items));
      case 'dict':
        return heap.bagOf(heap.union(node.entries.map((entry) => this.entry(entry))));
      case 'comprehension': {
        const { element } = node;
        return heap.bagOf(element.kind === 'entry' ? this.entry(element) : this.anyOf([element]));
      }
      case 'lambda':
        return heap.functionValue(node);
      case 'name':
      case 'yield':
        return heap.only('unknown');
      default:
        return heap.only('plain');
    }
  }

  private entry({ key, value }: Entry): Values {
    return key ? this.anyOf([key, value]) : this.heap.contentsOf(this.of(value));
  }

  private operation(op: string, left: Values, right: Values): Values {
    const { heap } = this;
    const word = OPERATOR_WORDS[op];
    if (op === '+' || op === '|') heap.put(left, heap.contentsOf(right));
    const builtIn = heap.derive(heap.union([left, right]), (value) =>
      value instanceof ClassModel ? [] : [heap.only(value)],
    );
    return heap.union([
      builtIn,
      heap.ask(left, `__${word}__`, right),
      heap.ask(right, `__r${word}__`, left),
    ]);
  }

  private call(node: Call): Values {
    const { heap, program } = this;
    const { callee, args, keywords } = node;
    const path = program.pathOf(callee);
    if (/^[gs]etattr$/.test(path) && args.length > 1) return this.lookUp(path, args);
    if (path === 'super') {
      const base = this.classAround(callee)?.base;
      return base ? heap.only(base) : heap.none;
    }
    const firstStarred = args.findIndex(({ kind }) => kind === 'starred');
    const count = firstStarred < 0 ? args.length : firstStarred;
    const positional = args.slice(0, count).map((arg) => this.of(arg));
    const spread = args.slice(count).map((arg) => this.of(arg));
    const named = new Map<string, Values>();
    for (const { name, value } of keywords) {
      if (name === null) spread.push(heap.contentsOf(this.of(value)));
      else named.set(name, this.of(value));
    }
    if (FILLS_FIRST.test(path) && count > 1) heap.put(positional[0], positional[1]);
    return heap.call(this.of(callee), {
      positional,
      named,
      spread: spread.length > 0 ? heap.union(spread) : undefined,
    });
  }

  /** It goes to all members that fit, so that a visitor's methods are given their nodes. */
  private lookUp(path: string, [object, name, given]: readonly Expression[]): Values {
    const { heap, program } = this;
    const [objects, shape] = [this.of(object), shapeOf(name, program)];
    const other = given ? this.of(given) : heap.none;
    const found = heap.derive(objects, (value) =>
      heap.namesOf(value, shape).map((member) => {
        if (path === 'getattr') return heap.read(heap.only(value), member);
        heap.write(heap.only(value), member, other);
        return heap.none;
      }),
    );
    return heap.union([found, other, heap.only('unknown')]);
  }

  private classAround(name: Expression): ClassModel | undefined {
    const owner = name.kind === 'name' && this.program.scopes.scopeAround(name).owner.parent?.node;
    return owner ? this.program.classes.get(owner) : undefined;
  }
}
