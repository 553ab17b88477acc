<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { untrack } from 'svelte';
  import { FILES } from '../../shared/protocol/files';
  import { counted } from '../../shared/text/counted';
  import { documents } from '../editor/documents.svelte';
  import { save } from '../editor/saving';
  import { host } from '../host';
  import { editorAppearance } from '../settings/appearance';
  import { syntaxExtension } from '../syntax/extension';
  import Button from '../widgets/button.svelte';
  import EmptyState from '../widgets/empty-state.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import { announce, messageOf, reportError } from '../widgets/notices.svelte';
  import PaneBar from '../widgets/pane-bar.svelte';
  import { changes } from './changes.svelte';
  import { closeComparison, type ComparisonProps } from './comparing';
  import './diff.css';
  import { SideBySide } from './side-by-side';
  import { historyOf, lastCommit, latestOther, onDisk } from './versions';
  import type { Choice, VersionText } from './versions';

  const GROUPS = { commit: 'Commits', save: 'Local history' };

  const { path, document, refusal, against }: ComparisonProps = $props();

  let history = $state.raw<Choice[]>([]);
  let key = $state<string>(untrack(() => against));
  let old = $state.raw<VersionText | null>(null);
  let failure = $state<string | null>(null);
  let count = $state(0);
  let diskChanges = $state(0);
  let sides = $state.raw<SideBySide | null>(null);

  const hasRepository = $derived(changes.status !== null);
  const present = $derived([...(hasRepository ? [lastCommit(path)] : []), onDisk(path)]);
  const choice = $derived([...present, ...history].find((each) => each.key === key));
  const isConflict = $derived(key === 'disk' && document?.disk === 'changed');
  const oldText = $derived(old?.text);

  $effect(() =>
    host.on(FILES.changed, (all) => all.some((each) => each.path === path) && diskChanges++),
  );

  $effect(() => {
    void [changes.head, document?.savedDoc];
    listVersions().catch(reportError);
  });

  $effect(() => {
    void [changes.head, diskChanges];
    let isCurrent = true;
    choice?.read().then(
      (read) => isCurrent && ([old, failure] = [read, null]),
      (error: unknown) => isCurrent && ([old, failure] = [null, messageOf(error)]),
    );
    return () => (isCurrent = false);
  });

  async function listVersions(): Promise<void> {
    history = await historyOf(path);
    if (key !== 'history') return;
    key = (await latestOther(history, document?.text ?? ''))?.key ?? present[0].key;
  }

  function show(parent: HTMLElement): () => void {
    const [text, appearance] = [oldText ?? '', editorAppearance()];
    const onCount = (now: number): void => void (count = now);
    let shown: SideBySide | null = null;
    let isCurrent = true;
    void Promise.resolve(document ? untrack(() => syntaxExtension(document)) : []).then(
      (syntax) => {
        if (!isCurrent) return;
        const look = [appearance, syntax];
        sides = shown = new SideBySide({
          parent,
          old: text,
          document,
          look,
          onCount,
          onSave: keep,
        });
      },
    );
    return () => {
      isCurrent = false;
      shown?.destroy();
    };
  }

  /** In a conflict, only the version on show may be overwritten. A later one is asked about. */
  async function keep(): Promise<void> {
    if (document === null) return;
    const endsConflict = isConflict;
    if (endsConflict && old?.stamp) document.stamp = old.stamp;
    if ((await save(document)) && endsConflict) await backToFile();
  }

  async function restore(): Promise<void> {
    if (!old?.format) return;
    const { text, format, stamp } = old;
    if (document === null) {
      // No file has an empty stamp, so one that has come since is not overwritten.
      const { kind } = await host.request(FILES.save, { path, text, format, expected: '' });
      if (kind !== 'saved') throw new Error('Another file has that name by now.');
    } else if (stamp) document.adopt({ text, format, stamp, warning: null });
    else document.replaceText(text);
    announce('Restored that version');
    await backToFile();
  }

  async function backToFile(): Promise<void> {
    const file = path;
    closeComparison();
    await documents.open(file);
  }
</script>

{#snippet options(choices: Choice[])}
  {#each choices as { key, label } (key)}<option value={key}>{label}</option>{/each}
{/snippet}

<PaneBar>
  <select aria-label="Compare with" bind:value={key} data-autofocus>
    {@render options(present)}
    {#each Object.entries(GROUPS) as [source, label] (source)}
      {@const choices = history.filter((each) => each.source === source)}
      {#if choices.length > 0}<optgroup {label}>{@render options(choices)}</optgroup>{/if}
    {/each}
  </select>
  {#if old && !refusal}
    <Button
      disabled={!old.format || (count === 0 && document !== null)}
      onclick={() => restore().catch(reportError)}
    >
      {key === 'disk' ? 'Reload' : 'Restore'}
    </Button>
    <span class="muted count" role="status">
      {count === 0 ? 'Same text' : counted(count, 'change')}
    </span>
  {/if}
  {#snippet actions()}
    {#if old && document}
      {@const disabled = count === 0}
      <IconButton
        icon={ArrowUp}
        label="Previous change"
        {disabled}
        onclick={() => sides?.step(-1)}
      />
      <IconButton icon={ArrowDown} label="Next change" {disabled} onclick={() => sides?.step(1)} />
      <IconButton icon={Undo} label="Revert change" {disabled} onclick={() => sides?.revert()} />
      <Button variant={isConflict ? 'primary' : 'quiet'} disabled={!document.dirty} onclick={keep}>
        {isConflict ? 'Overwrite' : 'Save'}
      </Button>
    {/if}
  {/snippet}
</PaneBar>
{#if refusal ?? failure}
  <EmptyState text="{refusal ?? failure} It cannot be compared here." />
{:else if old}
  <div class="heads muted">
    <span class="truncate">{old.format ? choice?.label : 'Not in the last commit'}</span>
    <span>{document === null ? 'Deleted' : document.dirty ? 'Now, unsaved' : 'Now'}</span>
  </div>
  <div class="diff" {@attach show}></div>
{/if}

<style>
  select {
    min-width: 0;
    max-width: 260px;
  }

  .count {
    white-space: nowrap;
  }

  .heads {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 24px;
    border-block: 1px solid var(--border);
    background: var(--surface-pane);
    font-size: var(--size-small);
  }

  .heads span {
    padding: 3px 12px;
  }

  .diff {
    flex: 1;
    min-height: 0;
  }
</style>
