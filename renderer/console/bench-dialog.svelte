<!-- @component Asks for the arguments of a call, and answers with the entry that makes it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Bench, Parameter, Signature } from '../../shared/language/objects';
  import Button from '../widgets/button.svelte';
  import Dialog from '../widgets/dialog.svelte';
  import type { OverlayProps } from '../widgets/overlay';

  interface Props extends OverlayProps<string> {
    bench: Bench;
    title: string;
    receiver: string | null;
    signature: Signature;
    keepAs: string | null;
  }

  const { bench, title, receiver, signature, keepAs, close }: Props = $props();

  const parameters = $derived(signature.parameters.map((written) => bench.parameterOf(written)));
  const texts = $state(untrack(() => parameters.map(() => '')));
  let name = $state(untrack(() => keepAs ?? ''));

  const entry = $derived(
    bench.entryFor({
      receiver,
      name: signature.name,
      keepAs: name.trim(),
      arguments: parameters.map((parameter, at) => ({
        parameter,
        text: texts[at].trim() || (parameter.kind === 'required' ? '…' : ''),
      })),
    }),
  );

  function hintFor({ kind, defaultText }: Parameter): string | undefined {
    return kind === 'rest' ? 'any number, or none' : defaultText;
  }
</script>

<Dialog {title} onsubmit={() => close(entry)} oncancel={() => close(null)}>
  {#if parameters.length > 0}
    <p class="muted">
      Each argument is an expression, such as <code>3</code>, <code>"text"</code> or a variable.
    </p>
  {/if}
  {#each parameters as parameter, at (at)}
    <label>
      {parameter.name}
      <input
        class="code"
        bind:value={texts[at]}
        required={parameter.kind === 'required'}
        pattern=".*\S.*"
        placeholder={hintFor(parameter)}
        spellcheck="false"
        autocomplete="off"
      />
    </label>
  {/each}
  {#if keepAs !== null}
    <label>
      {receiver === null ? 'Name for the object' : 'Name for the result, to keep it'}
      <input
        class="code"
        bind:value={name}
        required={receiver === null}
        spellcheck="false"
        autocomplete="off"
      />
    </label>
  {/if}
  <figure>
    <figcaption class="muted">This stands for the entry</figcaption>
    <code class="code selectable">{entry}</code>
  </figure>
  {#snippet buttons()}
    <Button type="submit" variant="primary">{receiver === null ? 'Create' : 'Call'}</Button>
    <Button onclick={() => close(null)}>Cancel</Button>
  {/snippet}
</Dialog>

<style>
  figure {
    display: grid;
    gap: 6px;
    margin: 0;
  }

  figure code {
    padding: 7px 10px;
    border-radius: var(--radius);
    background: var(--surface-chrome);
    white-space: pre-wrap;
  }
</style>
