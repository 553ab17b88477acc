<script lang="ts">
  import { isDesktop } from '../host';
  import Button from '../widgets/button.svelte';
  import Dialog from '../widgets/dialog.svelte';
  import type { OverlayProps } from '../widgets/overlay';
  import Segmented from '../widgets/segmented.svelte';
  import { FONT_SIZES, settings, ZOOM_LEVELS } from './settings';

  const THEMES = [
    { value: 'system', label: 'System' },
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
  ] as const;

  const { close }: OverlayProps<never> = $props();
</script>

<Dialog title="Settings" width={420} onsubmit={() => close(null)} oncancel={() => close(null)}>
  <div>
    <div class="setting">
      Theme
      <Segmented label="Theme" options={THEMES} bind:value={settings.theme.value} />
    </div>
    <label class="setting">
      Font size
      <input
        type="number"
        required
        min={FONT_SIZES.least}
        max={FONT_SIZES.most}
        value={settings.fontSize.value}
        oninput={({ currentTarget: field }) => {
          if (field.validity.valid) settings.fontSize.value = field.valueAsNumber;
        }}
      />
    </label>
    {#if isDesktop}
      <label class="setting">
        Zoom
        <select bind:value={settings.zoom.value}>
          {#each ZOOM_LEVELS as level (level)}
            <option value={level}>{Math.round(level * 100)}%</option>
          {/each}
        </select>
      </label>
    {/if}
    <label class="setting">
      Format on save
      <input type="checkbox" bind:checked={settings.formatOnSave.value} />
    </label>
    <label class="setting">
      Word wrap
      <input type="checkbox" bind:checked={settings.wordWrap.value} />
    </label>
  </div>
  {#snippet buttons()}<Button type="submit" variant="primary">Done</Button>{/snippet}
</Dialog>

<style>
  .setting {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: 44px;
    border-bottom: 1px solid var(--border);
  }

  select,
  input[type='number'] {
    width: 84px;
  }

  input[type='checkbox'] {
    width: 16px;
    height: 16px;
    outline-offset: 2px;
  }
</style>
