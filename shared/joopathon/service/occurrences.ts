import type { Arguments, Name } from '../syntax/tree';
import { namedArguments } from '../syntax/walk';
import type { Binding, Local } from '../resolver/symbols/bindings';
import { nameOfStep } from '../resolver/resolve/member-access';
import type { Scope } from '../resolver/symbols/scope';
import type { Module } from '../resolver/symbols/module';
import { Inference } from './inference';
import type { Project } from './project';
import type { Type } from './types';

/** A name in the text, and what it means. */
export type Occurrence = { readonly name: Name; readonly module: Module } & (
  | { readonly isCertain: true; readonly binding: Binding }
  /** A step of a `:` or a keyword argument, whose meaning only a run can settle. */
  | {
      readonly isCertain: false;
      /** The best guess. */
      readonly binding: Binding | undefined;
      readonly form: 'step' | 'keyword';
      readonly scope: Scope;
      /** What is sure of the value that the step is taken from. */
      readonly receiver: Type | null;
    }
);

/** Finds what names mean across a project. Make one for each request. */
export class Occurrences {
  readonly certain: Inference;
  readonly likely: Inference;

  constructor(readonly project: Project) {
    this.certain = new Inference(
      // A syntax error may hide the assignment that gives a variable another type.
      (module) => (module.hasSyntaxErrors ? null : project.analysis(module)),
      'certain',
      (name) => project.modulesMentioning([name]),
    );
    this.likely = new Inference((module) => project.analysis(module), 'likely');
  }

  /** The name that an offset is in or just after. */
  at(module: Module, offset: number): Occurrence | undefined {
    return this.in(module, ({ start, end }) => start <= offset && offset <= end).at(-1);
  }

  /** Every occurrence of any of these spellings in the project. */
  spelt(spellings: readonly string[]): Occurrence[] {
    return this.project
      .modulesMentioning(spellings)
      .flatMap((module) => this.in(module, ({ text }) => spellings.includes(text)));
  }

  /** Those of a module that `accepts` takes, in the order of the text. */
  in(module: Module, accepts: (name: Name) => boolean): Occurrence[] {
    const { references, members, calls } = this.project.analysis(module);
    const found = new Map<Name, Occurrence>();
    const isWanted = (name: Name): boolean => name.text !== '' && accepts(name) && !found.has(name);
    const add = (name: Name, binding: Binding): void => {
      if (isWanted(name)) found.set(name, { name, module, isCertain: true, binding });
    };
    for (const [name, binding] of references) add(name, binding);

    const addKeywords = (call: Arguments, scope: Scope, callee: Callee): void => {
      for (const { name } of namedArguments(call)) {
        if (!isWanted(name)) continue;
        const sure = callee(this.certain);
        const binding = this.parameterOf(sure ?? callee(this.likely), name.text);
        if (sure === undefined) {
          const form = 'keyword';
          found.set(name, { name, module, isCertain: false, binding, form, scope, receiver: null });
        } else if (binding !== undefined) add(name, binding);
      }
    };
    for (const { node, scope } of calls) {
      addKeywords(node, scope, (by) => by.calleeOf(by.typeOf(node.callee, scope)));
    }
    for (const { node, scope } of members) {
      for (const [at, step] of node.steps.entries()) {
        const name = nameOfStep(step);
        const memberBy = (by: Inference): Binding | undefined => {
          return by.resolveSteps(node, scope).steps[at].member;
        };
        if (step.kind === 'method-call') {
          addKeywords(step, scope, (by) => by.calleeOf(by.typeOfBinding(memberBy(by))));
        }
        if (!isWanted(name)) continue;
        const { receiver, member } = this.certain.resolveSteps(node, scope).steps[at];
        if (member !== undefined) add(name, member);
        else {
          const binding = memberBy(this.likely);
          found.set(name, {
            name,
            module,
            isCertain: false,
            binding,
            form: 'step',
            scope,
            receiver,
          });
        }
      }
    }
    return [...found.values()].sort((a, b) => a.name.start - b.name.start);
  }

  /** The parameter of a function or a method that a keyword argument of this name fills. */
  parameterOf(callee: Binding | undefined, name: string): Local | undefined {
    if (callee?.kind !== 'function' && callee?.kind !== 'method') return undefined;
    const { scopes } = this.project.analysis(callee.module);
    const local = scopes.find(({ node }) => node === callee.node)?.locals.get(name);
    return callee.node.parameters.some((each) => each.name === local?.at) ? local : undefined;
  }

  /** Every parameter of this name, of any function, method or lambda. */
  parametersNamed(name: string): Local[] {
    return this.project
      .modulesMentioning([name])
      .flatMap((module) => this.project.analysis(module).scopes)
      .flatMap(({ locals }) => locals.get(name) ?? [])
      .filter(takesKeyword);
  }
}

export function takesKeyword(binding: Binding): boolean {
  if (binding.kind !== 'local') return false;
  const { node } = binding.scope;
  if (node?.kind !== 'function' && node?.kind !== 'lambda') return false;
  return node.parameters.some(({ name }) => name === binding.at);
}

type Callee = (by: Inference) => Binding | undefined;
