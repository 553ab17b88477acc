<script lang="ts">
  import { CHANGES, type RepositoryStatus } from '../../shared/protocol/changes';
  import { counted } from '../../shared/text/counted';
  import { documents } from '../editor/documents.svelte';
  import { saveAll } from '../editor/saving';
  import { host } from '../host';
  import Button from '../widgets/button.svelte';
  import { ask } from '../widgets/dialogs';
  import { messageOf, notify } from '../widgets/notices.svelte';
  import { changes } from './changes.svelte';

  const { status, paths }: { status: RepositoryStatus; paths: string[] } = $props();

  const identity = $state({ name: '', email: '' });
  let failure = $state<string | null>(null);
  let isBusy = $state(false);

  const needed = $derived([
    changes.message,
    ...(status.hasIdentity ? [] : Object.values(identity)),
  ]);
  const isReady = $derived(
    paths.length > 0 && !status.obstacle && !isBusy && needed.every((text) => text.trim()),
  );

  /** False if the user backs out. */
  async function settleUnsaved(chosen: string[]): Promise<boolean> {
    const unsaved = documents.all.filter((it) => it.replacesDisk && chosen.includes(it.path));
    if (unsaved.length === 0) return true;
    const choice = await ask({
      title: 'Save before committing?',
      message: `There are unsaved changes in ${unsaved.map(({ title }) => title).join(', ')}.`,
      choices: ['Save and Commit', 'Commit as on Disk'],
    });
    return choice === 'Save and Commit' ? saveAll(unsaved) : choice !== null;
  }

  async function commit(event: Event): Promise<void> {
    event.preventDefault();
    if (!isReady) return;
    const params = { paths, message: changes.message };
    const own = status.hasIdentity ? undefined : { ...identity };
    [isBusy, failure] = [true, null];
    try {
      if (!(await settleUnsaved(params.paths))) return;
      const id = await host.request(CHANGES.commit, { ...params, identity: own });
      changes.message = '';
      notify(`Committed as ${id.slice(0, 7)}.`);
    } catch (error) {
      failure = messageOf(error);
    } finally {
      isBusy = false;
    }
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void commit(event);
  }
</script>

<form aria-label="Commit" onsubmit={commit}>
  <textarea
    aria-label="Commit message"
    placeholder="Say what you changed, and why"
    bind:value={changes.message}
    onkeydown={handleKey}></textarea>
  {#if !status.hasIdentity}
    <div class="row">
      <input aria-label="Your name" placeholder="Your name" bind:value={identity.name} />
      <input aria-label="Your email" placeholder="Your email" bind:value={identity.email} />
    </div>
  {/if}
  <div class="row">
    <p class="selectable" class:failure role="status">
      {status.obstacle ?? failure ?? (status.hasIdentity ? '' : 'Each commit names its author.')}
    </p>
    <Button type="submit" variant="primary" disabled={!isReady}>
      {paths.length === 0 ? 'Commit' : `Commit ${counted(paths.length, 'file')}`}
    </Button>
  </div>
</form>

<style>
  form {
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding: 8px;
    overflow-y: auto;
    border-left: 1px solid var(--border);
  }

  textarea {
    flex: 1;
    min-height: 44px;
    padding: 6px 8px;
    resize: none;
  }

  .row {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  .row > :is(input, p) {
    flex: 1;
    min-width: 0;
  }

  p {
    color: var(--text-muted);
    font-size: var(--size-small);
    overflow-wrap: anywhere;
  }

  .failure {
    color: var(--error);
  }
</style>
