<!-- @component The notices, in the lower right corner of the nearest positioned element. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from './button.svelte';
  import IconButton from './icon-button.svelte';
  import { notices, type Notice, type NoticeAction } from './notices.svelte';
  import SeverityIcon from './severity-icon.svelte';

  function take(notice: Notice, action: NoticeAction): void {
    notices.dismiss(notice);
    action.run();
  }
</script>

<section aria-label="Notices">
  {#each notices.shown as notice (notice)}
    <div class="notice" role={notice.severity === 'info' ? 'status' : 'alert'}>
      <SeverityIcon severity={notice.severity} />
      <p class="selectable">{notice.message}</p>
      {#each notice.actions as action (action)}
        <Button onclick={() => take(notice, action)}>{action.label}</Button>
      {/each}
      <IconButton icon={X} label="Dismiss" onclick={() => notices.dismiss(notice)} />
    </div>
  {/each}
</section>

<style>
  section {
    position: absolute;
    right: 0;
    bottom: 0;
    z-index: 10;
    display: grid;
    gap: 8px;
    width: min(484px, 100%);
    max-height: 100%;
    padding: 32px 12px 12px 32px;
    overflow-y: auto;
    pointer-events: none;
  }

  .notice {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 8px 8px 8px 14px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    pointer-events: auto;
  }

  .notice p {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
