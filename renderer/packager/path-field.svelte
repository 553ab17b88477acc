<!-- @component A path that is typed, from the project's folder, or chosen in a dialog. -->
<script lang="ts" module>
  import { resolvePath } from '../../shared/project/paths';
  import { workspace } from '../workbench/workspace.svelte';

  export function pathFromField(text: string): string {
    const { root, shell } = workspace;
    const path = shell.platform === 'windows' ? text.replaceAll('\\', '/') : text;
    return resolvePath(root ?? shell.projectsFolder, path.trim());
  }
</script>

<script lang="ts">
  import type { PickOptions } from '../../shared/protocol/shell';
  import Button from '../widgets/button.svelte';
  import { choosePath } from '../workbench/system';

  interface Props {
    label: string;
    value: string;
    /** What an empty field stands for. Without it, the field must be filled. */
    placeholder?: string;
    picking: Omit<PickOptions, 'defaultPath'>;
  }

  let { label, value = $bindable(), placeholder, picking }: Props = $props();
  const id = $props.id();

  async function choose(): Promise<void> {
    const defaultPath = pathFromField(picking.kind === 'save' ? value : '');
    const path = await choosePath({ ...picking, defaultPath });
    if (path !== null) value = workspace.shorten(path);
  }
</script>

<div>
  <label for={id}>{label}</label>
  <input {id} bind:value {placeholder} required={placeholder === undefined} spellcheck="false" />
  <Button onclick={choose}>Choose…</Button>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 6px 8px;
  }

  label {
    grid-column: 1 / -1;
  }
</style>
