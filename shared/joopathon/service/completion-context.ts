import { SYSTEM_METHODS } from '../catalog/system-methods';
import { mayUse } from '../code/access';
import type { Completion } from '../../language/intelligence';
import { KEYWORDS, WITH } from '../syntax/lexer/keywords';
import { isOfClass, type Binding, type ClassBinding } from '../resolver/symbols/bindings';
import type { Scope } from '../resolver/symbols/scope';
import { visibleNames } from '../resolver/resolve/unknown-names';
import { allMembers } from '../resolver/symbols/members';
import type { Module } from '../resolver/symbols/module';
import { callAt, membersAfter } from './callee';
import {
  isCallable,
  itemOf,
  keywords,
  keywordsNamed,
  operators,
  type Offer,
} from './completion-items';
import { kindOf, parametersOf } from './describe';
import { isHeader, shownParameters } from './help';
import { completeImport } from './import-completion';
import { allClasses } from './navigation';
import type { Occurrences } from './occurrences';
import { awaitsIn, clauseWordsFor, wordBeforePattern } from './open-clauses';
import { isMemberForm, type OpenForm } from './open-forms';
import * as snippets from './snippets';
import { BUILT_IN_MEMBERS } from './types';

const DECLARING_CLAUSES = new Set(['var', 'ivar', 'cvar', 'const']);
const CLASS_WORDS = new Set(['class', 'iclass', 'abclass']);
const HEDRON_WORDS = new Set(['hedron', 'ihedron', 'scool', 'iscool']);
const METHOD_WORDS = new Set(['defun', 'idefun', 'abdefun', 'defimp']);

/** Decides what fits at the cursor from the forms that are open around it. */
export class Context {
  private readonly module: Module;
  private readonly form: OpenForm;
  private readonly head: string | undefined;
  /** The first word of the statement. */
  private readonly lead: string;

  constructor(
    private readonly forms: readonly OpenForm[],
    private readonly offset: number,
    private readonly scope: Scope,
    private readonly occurrences: Occurrences,
  ) {
    this.module = scope.unit.module;
    this.form = forms[0];
    this.head = this.form.parts.at(0)?.word;
    this.lead = forms[forms.length - 1].parts.at(0)?.word ?? '';
  }

  get isImport(): boolean {
    return this.lead === 'import' || this.lead === 'from';
  }

  get knowsReceiver(): boolean {
    return membersAfter(this.form, this.scope, this.occurrences.likely) !== null;
  }

  offers(): Offer[] {
    const { forms, form, head } = this;
    if (this.isImport) return completeImport(forms, this.module, this.occurrences.project);
    if (forms.some(({ parts }) => parts.at(0)?.word === 'quote')) return [];
    if (isMemberForm(forms, 0)) return this.members(form);
    if (head === undefined && isMemberForm(forms, 1))
      return this.members(forms[1]).filter(isCallable);
    if (isHeader(forms)) return head === undefined ? this.overridable() : [];
    if (forms.some(({ parts }) => DECLARING_CLAUSES.has(parts.at(0)?.word ?? ''))) return [];

    if (head === 'gvar') return this.module.declared.filter(({ kind }) => kind === 'variable');
    if (head === 'does') return this.names((binding) => kindOf(binding) === 'hedron');
    if (head === 'decor' && this.enclosingClass()) return [{ label: 'static', kind: 'keyword' }];
    if (head === 'venum') return this.enumMembers();
    const introducer = wordBeforePattern(forms);
    if (introducer === 'except') return this.names((binding) => kindOf(binding) === 'class');
    if (introducer === 'as' || introducer === 'for') return [];
    if (head === '=' && !form.isStatement && form.parts.length === 1) {
      const keywords = this.keywordArguments();
      if (keywords !== null) return keywords;
    }
    if (form.isStatement) return head === undefined ? this.statementStarts() : this.inStatement();
    if (head === undefined) return this.formStarts();
    if (awaitsIn(form)) return operators('expression').filter(({ label }) => label === 'in');
    return [...this.values(), ...keywordsNamed(clauseWordsFor(form))];
  }

  /** Of a value whose class is unknown, every member that any class or built-in type has. */
  private members(form: OpenForm): Binding[] {
    const { scope, occurrences } = this;
    const members =
      membersAfter(form, scope, occurrences.likely) ??
      [
        ...this.module.classes.map((type) => type.members),
        ...BUILT_IN_MEMBERS.values(),
        ...allClasses(occurrences.project).map((type) => type.members),
      ].flatMap((each): Binding[] => [...each.values()]);
    const isSuper = form.parts.length === 2 && form.parts[1].word === 'super';
    return members.filter(
      (each) => this.mayTouch(each) && (isSuper || !each.name.startsWith('__')),
    );
  }

  private mayTouch(binding: Binding): boolean {
    if (binding.kind !== 'field' && binding.kind !== 'method') return true;
    return mayUse(binding, this.scope.owner);
  }

  /** The names in scope, nearest first. */
  private names(accepts: (binding: Binding) => boolean = () => true): Offer[] {
    return [...visibleNames(this.scope)].flatMap(([name, binding]): Offer[] => {
      const needsSelf = 'owner' in binding && !isOfClass(binding);
      if (!accepts(binding) || !this.mayTouch(binding) || (needsSelf && !this.scope.hasSelf))
        return [];
      // The word being typed may have declared itself, as the target of a script's assignment.
      const isTyped =
        'at' in binding && binding.module === this.module && binding.at.end === this.offset;
      if (isTyped || name.startsWith('__')) return [];
      return [name === binding.name ? binding : { ...itemOf(binding), label: name }];
    });
  }

  private values(): Offer[] {
    const own = this.scope.hasSelf ? ['self', ...(this.head === ':' ? ['super'] : [])] : [];
    const all = this.head === 'slice' && [2, 3].includes(this.form.parts.length) ? ['all'] : [];
    return [...this.names(), ...keywords('constant'), ...keywordsNamed([...own, ...all])];
  }

  private formStarts(): Offer[] {
    if (this.forms.length === 2) {
      if (CLASS_WORDS.has(this.lead)) return keywordsNamed(['does', 'var', 'ivar', 'cvar']);
      if (HEDRON_WORDS.has(this.lead)) return keywordsNamed(['does', 'const']);
      if (METHOD_WORDS.has(this.lead)) return keywordsNamed(['var', 'gvar', 'decor']);
      if (this.lead === 'gdefun') return keywordsNamed(['var', 'ivar']);
    }
    const around = this.forms[1].parts.at(0)?.word;
    if (around === 'cquest' || (around === 'swix' && this.forms[1].parts.length > 1)) {
      return keywordsNamed(['case']);
    }
    const forms = keywords('expression').filter(
      ({ label }) => label !== 'self' && label !== 'super',
    );
    return [...this.names(), ...forms, ...operators('expression'), ...snippets.EXPRESSION_SNIPPETS];
  }

  private statementStarts(): Offer[] {
    const { scope, module, offset } = this;
    const statements = [
      ...this.names(),
      ...keywords('statement'),
      ...keywordsNamed(['call', WITH.word]),
      ...operators('assignment'),
      ...snippets.STATEMENT_SNIPPETS,
    ];
    if (scope.kind !== 'startup') return statements;
    const body = scope.node?.body;
    if (body && body.start < offset && offset <= body.end) return statements;
    if (this.enclosingClass())
      return [...keywordsNamed([...METHOD_WORDS]), ...snippets.METHOD_SNIPPETS];
    const items = [...keywords('definition'), ...snippets.ITEM_SNIPPETS];
    return module.tree.isModule ? items : [...statements, ...items];
  }

  private inStatement(): Offer[] {
    const { parts } = this.form;
    const { lead } = this;
    if (parts.at(-2)?.word === 'do') {
      return keywordsNamed(['elif', 'else', 'case', 'except', 'eotry', 'until', 'while']);
    }
    if (CLASS_WORDS.has(lead) && parts.length === 2) {
      return [...this.names((binding) => kindOf(binding) === 'class'), ...keywordsNamed(['do'])];
    }
    if (KEYWORDS.some(({ word, role }) => word === lead && role === 'definition')) {
      return parts.length > 1 && !lead.endsWith('enum') ? keywordsNamed(['do']) : [];
    }
    const first = this.module.source.slice(parts[0]);
    if (first === 'yield' && parts.length === 1)
      return [...this.values(), ...keywordsNamed(['from'])];
    if (first === WITH.word && parts.length > 1 && this.scope.find(first) === undefined) {
      return keywordsNamed(parts.length === 2 ? ['as', 'do'] : ['do']);
    }
    const hasBlock = ['if', 'while', 'for', 'switch', 'try'].includes(lead);
    const clauses = hasBlock ? ['do', ...(lead === 'switch' ? ['case'] : [])] : [];
    const inWord =
      lead === 'for' ? operators('expression').filter(({ label }) => label === 'in') : [];
    return [...this.values(), ...keywordsNamed(clauses), ...inWord];
  }

  private enclosingClass(): ClassBinding | undefined {
    const { offset } = this;
    return this.module.classes.find(({ node }) => node.start < offset && offset <= node.end);
  }

  /** The headers of the methods that the class around the cursor could define for itself. */
  private overridable(): Completion[] {
    const owner =
      this.lead === 'lambda' || this.forms.length > 2 ? undefined : this.enclosingClass();
    if (owner === undefined) return [];
    const inherited = allMembers(owner).flatMap((member) => {
      if (member.kind !== 'method' || member.owner === owner || member.isPrivate) return [];
      const header = [member.name, ...parametersOf(member.node, member.module.source)].join(' ');
      return [{ ...itemOf(member), snippet: header.replace(/[$\\}]/g, '\\$&') }];
    });
    const system = [...SYSTEM_METHODS.values()]
      .filter(({ name }) => !owner.members.has(name))
      .map(({ name, usage, help, shape: { parameters } }): Completion => {
        const snippet = [name, ...parameters.filter((each) => !each.endsWith('…'))].join(' ');
        return { label: name, kind: 'method', detail: usage, documentation: help, snippet };
      });
    return [...inherited, ...system];
  }

  private enumMembers(): Offer[] {
    const [, name] = this.form.parts;
    if (name === undefined) return this.names(({ kind }) => kind === 'enum');
    const binding = this.scope.find(this.module.source.slice(name));
    return binding?.kind === 'enum' ? [...binding.members.values()] : [];
  }

  private keywordArguments(): Completion[] | null {
    const call = callAt(this.forms, 1, this.scope, this.occurrences.likely);
    const shown = call && shownParameters(call);
    if (call === null || shown === null) return null;
    const { callee } = call;
    if (callee.kind === 'library' || callee.kind === 'library-member') {
      return callee.entry.argumentNames.map((label) => ({
        label,
        kind: 'variable',
        detail: `(= ${label} …)`,
      }));
    }
    return shown.flatMap((detail): Completion[] => {
      const label = /^\((?:=|set) (\S+)/.exec(detail)?.[1] ?? detail;
      return label.startsWith('(') ? [] : [{ label, kind: 'variable', detail }];
    });
  }
}
