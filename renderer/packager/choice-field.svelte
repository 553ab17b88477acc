<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    options: readonly { value: Value; label: string; note: string; disabled?: boolean }[];
    value: Value;
  }

  let { label, options, value = $bindable() }: Props = $props();
  const id = $props.id();
</script>

<fieldset>
  <legend>{label}</legend>
  {#each options as option (option.value)}
    {@const noteId = `${id}-${option.value}`}
    <label>
      <input
        type="radio"
        name={id}
        value={option.value}
        disabled={option.disabled}
        aria-describedby={noteId}
        bind:group={value}
      />
      {option.label}
    </label>
    <span id={noteId} class="muted">{option.note}</span>
  {/each}
</fieldset>

<style>
  fieldset {
    display: grid;
    grid-template-columns: 104px 1fr;
    gap: 5px 8px;
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0 0 6px;
  }

  label {
    display: flex;
    align-items: baseline;
    gap: 8px;
    font-weight: 500;
  }

  label:has(:disabled) {
    opacity: 0.6;
  }

  input {
    margin: 0;
    outline-offset: 2px;
    translate: 0 2px;
  }
</style>
