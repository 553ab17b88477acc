import { SvelteSet } from 'svelte/reactivity';
import * as v from 'valibot';
import type { Position } from 'vscode-languageserver-protocol';
import type { ClassBrowserNode as Node } from '../../shared/protocol/lsp';
import { holds, pathOf } from '../intelligence/locations';
import { Stored } from '../workbench/stored.svelte';
import { isType } from '../outline/class-index';
import { outline } from './outline.svelte';
import { filterRows, memberRows, pathTo, rowsByInheritance, rowsByModule } from './rows';

/** What the Classes pane shows and has selected, which outlasts the pane. */
class ClassBrowser {
  readonly arrangement = new Stored(
    'user',
    'class-arrangement',
    v.picklist(['module', 'inheritance']),
    'module',
  );
  filter = $state('');
  /** The keys of the closed branches, and of the selected row, in each of the two trees. */
  readonly closed = new SvelteSet<string>();
  readonly closedMembers = new SvelteSet<string>();
  selectedKey = $state<string | null>(null);
  memberKey = $state<string | null>(null);
  /** What the server last said that a type inherits. */
  inherited = $state.raw<{ readonly id: string; readonly members: readonly Node[] } | null>(null);

  private readonly allRows = $derived.by(() => {
    const arrange = this.arrangement.value === 'module' ? rowsByModule : rowsByInheritance;
    return outline.index ? arrange(outline.index) : [];
  });
  readonly rows = $derived(filterRows(this.allRows, this.filter));
  readonly row = $derived(pathTo(this.rows, this.selectedKey).at(-1));

  /** The class, hedron or enum whose members are listed. */
  readonly type = $derived.by(() => {
    const node = this.row?.owner ?? this.row?.node;
    return node && isType(node) ? node : undefined;
  });
  readonly memberRows = $derived.by(() => {
    const { type, inherited } = this;
    return type ? memberRows(type, inherited?.id === type.id ? inherited.members : []) : [];
  });

  /** The definition that the details describe. */
  readonly subject = $derived(
    pathTo(this.memberRows, this.memberKey).at(-1)?.node ?? this.row?.node,
  );

  /** Selects the definition that holds a place in a file, if any does. */
  follow(path: string, position: Position): void {
    const around = (nodes: readonly Node[]): Node[] => {
      const node = nodes.find(({ extent }) => holds(extent.range, position));
      if (node && node.kind !== 'group') return [node, ...around(node.children)];
      return nodes.flatMap(({ kind, children }) => (kind === 'group' ? around(children) : []));
    };
    const module = outline.index?.modules.find(({ uri }) => pathOf(uri) === path);
    const [outer, inner] = around(module?.nodes ?? []);
    // A definition may have several rows, and the one that the user chose stays.
    if (outer === undefined || (inner ?? outer).id === this.subject?.id) return;
    this.selectedKey = outer.id;
    this.memberKey = inner?.id ?? null;
    for (const { key } of pathTo(this.rows, outer.id).slice(0, -1)) this.closed.delete(key);
    for (const { key } of pathTo(this.memberRows, inner?.id)) this.closedMembers.delete(key);
  }
}

export const classBrowser = new ClassBrowser();
