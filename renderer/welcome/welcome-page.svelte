<script lang="ts">
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FileText from '@lucide/svelte/icons/file-text';
  import Folder from '@lucide/svelte/icons/folder';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import Import from '@lucide/svelte/icons/import';
  import X from '@lucide/svelte/icons/x';
  import { onMount } from 'svelte';
  import { WORKSPACE, type RecentProject, type Starter } from '../../shared/protocol/workspace';
  import { host } from '../host';
  import logo from '../theme/logo.svg';
  import IconButton from '../widgets/icon-button.svelte';
  import { commandOf, runCommand, shownKeys } from '../workbench/commands';
  import { openExample, openPath } from './projects';

  const MOST_RECENT = 6;
  const STARTS = [
    { id: 'project.new', icon: FolderPlus },
    { id: 'file.new', icon: FilePlus },
    { id: 'project.open', icon: FolderOpen },
    { id: 'file.open', icon: FileText },
    { id: 'python.import', icon: Import },
    { id: 'help.tutorial', icon: GraduationCap },
  ] as const;

  let recent = $state.raw<readonly RecentProject[]>([]);
  let examples = $state.raw<readonly Starter[]>([]);

  onMount(async () => {
    [recent, examples] = await Promise.all([
      host.request(WORKSPACE.recent),
      host.request(WORKSPACE.examples),
    ]);
  });

  async function forget(path: string): Promise<void> {
    await host.request(WORKSPACE.forgetRecent, { path });
    recent = await host.request(WORKSPACE.recent);
  }
</script>

<div class="scroller">
  <div class="page">
    <div class="masthead">
      <img src={logo} alt="" width="56" height="56" />
      <div>
        <h2>Welcome to Joopathon Studio</h2>
        <p class="muted">Write a program, then watch it run one step at a time.</p>
      </div>
    </div>

    <div class="column">
      <section aria-labelledby="start-title">
        <h3 id="start-title" class="section-title">Start</h3>
        {#each STARTS as { id, icon: Glyph } (id)}
          <button type="button" class="line" onclick={() => runCommand(id)}>
            <Glyph size={16} color="var(--accent)" />
            {commandOf(id).title}
            <kbd aria-hidden="true">{shownKeys(id)}</kbd>
          </button>
        {/each}
      </section>
      <section aria-labelledby="recent-title">
        <h3 id="recent-title" class="section-title">Recent</h3>
        {#each recent.slice(0, MOST_RECENT) as { root, name } (root)}
          <div class="recent">
            <button type="button" class="line" title={root} onclick={() => openPath(root)}>
              <Folder size={16} color="var(--text-muted)" />
              <span>{name}</span>
              <small class="muted truncate">{root}</small>
            </button>
            <IconButton icon={X} label="Remove from the list" onclick={() => forget(root)} />
          </div>
        {:else}
          <p class="muted">The projects that you open are listed here.</p>
        {/each}
      </section>
    </div>

    <section aria-labelledby="examples-title">
      <h3 id="examples-title" class="section-title">Examples</h3>
      <div class="cards">
        {#each examples as { id, name, description } (id)}
          <button type="button" class="card" onclick={() => openExample(id)}>
            <strong>{name}</strong>
            <small class="muted">{description}</small>
          </button>
        {/each}
      </div>
      <p class="muted">
        <small>An example opens as your own copy, so change it as you like.</small>
      </p>
    </section>
  </div>
</div>

<style>
  .scroller {
    display: flex;
    height: 100%;
    overflow-y: auto;
  }

  .page {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 4fr);
    gap: 36px 56px;
    width: min(1040px, 100%);
    margin: auto;
    padding: 40px;
  }

  .masthead {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: 18px;
    font-size: 15px;
  }

  h2 {
    font-size: 26px;
    font-weight: 650;
    letter-spacing: -0.02em;
    line-height: 1.25;
  }

  h3 {
    margin-bottom: 10px;
  }

  small {
    font-size: 12px;
  }

  section + section {
    margin-top: 32px;
  }

  .line {
    display: flex;
    align-items: center;
    gap: 10px;
    width: calc(100% + 10px);
    min-width: 0;
    height: 32px;
    margin-left: -10px;
    padding: 0 10px;
    border-radius: var(--radius);
    white-space: nowrap;
  }

  .line:hover {
    background: var(--surface-hover);
  }

  kbd {
    margin-left: auto;
  }

  .recent {
    display: flex;
    align-items: center;
  }

  .recent:not(:hover, :focus-within) > :global(:last-child) {
    opacity: 0;
  }

  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
    gap: 10px;
    margin-bottom: 12px;
  }

  .card {
    display: flex;
    flex-direction: column;
    gap: 2px;
    padding: 11px 14px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--surface-pane);
    text-align: left;
  }

  .card:hover {
    border-color: var(--accent);
  }

  strong {
    font-weight: 600;
  }
</style>
