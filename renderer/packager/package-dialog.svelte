<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import {
    extensionFor,
    PACKAGE_STEPS,
    type PackageFormat,
    type PackageStep,
  } from '../../shared/packaging/formats';
  import {
    PACKAGER,
    type ExecutableBase,
    type PackageResult,
  } from '../../shared/protocol/packager';
  import { host } from '../host';
  import { launchOf } from '../run/launch';
  import Button from '../widgets/button.svelte';
  import Dialog from '../widgets/dialog.svelte';
  import { confirm } from '../widgets/dialogs';
  import { messageOf } from '../widgets/notices.svelte';
  import type { OverlayProps } from '../widgets/overlay';
  import { workspace } from '../workbench/workspace.svelte';
  import ChoiceField from './choice-field.svelte';
  import {
    BUILDS,
    formatChoices,
    lastChoices,
    suggestDestination,
    withExtension,
  } from './package-choices';
  import PackageFailure from './package-failure.svelte';
  import PackageSuccess from './package-success.svelte';
  import PathField, { pathFromField } from './path-field.svelte';

  const STEP_LABELS: Record<PackageStep, string> = {
    linking: 'Linking…',
    encoding: 'Encoding and verifying…',
    bundling: 'Adding the runtime…',
    writing: 'Writing…',
  };

  const { target, close }: { target: string } & OverlayProps<never> = $props();

  let format = $state(lastChoices.value.format);
  let build = $state(lastChoices.value.build);
  let destination = $state(untrack(() => suggestDestination(target)));
  /** Null unless the packager is at work. */
  let step = $state<PackageStep | null>(null);
  let result = $state.raw<PackageResult | null>(null);
  let base = $state.raw<ExecutableBase | null>(null);

  const isForWindows = $derived(base !== null && 'isForWindows' in base && base.isForWindows);
  const extension = $derived(extensionFor(format, isForWindows).slice(1));
  const filters = $derived([{ name: format, extensions: [extension || '*'] }]);

  void host.request(PACKAGER.findBase, {}).then((found) => {
    base = found;
    if (format === 'exe') changeFormat('objection' in found ? 'zip' : 'exe');
  });

  onDestroy(host.on(PACKAGER.progress, (progress) => (step &&= progress.step)));

  function changeFormat(chosen: PackageFormat): void {
    format = chosen;
    destination = withExtension(destination, format, isForWindows);
  }

  async function start(): Promise<void> {
    if (step !== null) return;
    step = PACKAGE_STEPS[0];
    result = null;
    destination = withExtension(destination.trim(), format, isForWindows);
    lastChoices.value = { format, build, target, destination };
    result = await requestBuild(false).catch((error: unknown): PackageResult => ({
      failure: { kind: 'message', message: messageOf(error) },
    }));
    step = null;
  }

  /** Null if files of the user's own are in the way, and are to stay. */
  async function requestBuild(overwrite: boolean): Promise<PackageResult | null> {
    const order = { format, debug: build === 'debug', destination: pathFromField(destination) };
    // As a folder, the project gives its own name to the launchers and the page.
    const launch = launchOf(target === workspace.project?.entry ? workspace.project.root : target);
    const answer = await host.request(PACKAGER.build, { ...order, launch, overwrite });
    if (!('taken' in answer)) return answer;
    const names = answer.taken.map((path) => workspace.shorten(path)).join(' and ');
    const warning = 'What is there now is not a packaged program, and would be lost.';
    return (await confirm(`Replace ${names}?`, warning, 'Replace')) ? requestBuild(true) : null;
  }
</script>

<Dialog title="Package" width={500} onsubmit={start} oncancel={() => close(null)}>
  <p class="muted">
    {workspace.shorten(target)} and all that it imports, as they stand in the editor.
  </p>
  <ChoiceField
    label="Format"
    options={formatChoices(base)}
    bind:value={() => format, changeFormat}
  />
  <ChoiceField label="Build" options={BUILDS} bind:value={build} />
  <PathField
    label="Destination"
    bind:value={destination}
    picking={{ kind: 'save', title: 'Destination', filters }}
  />

  <div role="status">
    {#if step !== null}
      <label class="muted">
        {STEP_LABELS[step]}
        <progress value={PACKAGE_STEPS.indexOf(step) + 0.5} max={PACKAGE_STEPS.length}></progress>
      </label>
    {:else if result !== null && 'packaged' in result}
      <PackageSuccess packaged={result.packaged} onleave={() => close(null)} />
    {:else if result !== null}
      <PackageFailure failure={result.failure} onleave={() => close(null)} />
    {/if}
  </div>

  {#snippet buttons()}
    <Button type="submit" variant="primary" data-autofocus aria-disabled={step !== null}>
      Package
    </Button>
    <Button onclick={() => close(null)}>Close</Button>
  {/snippet}
</Dialog>

<style>
  progress {
    display: block;
    width: 100%;
    accent-color: var(--accent);
  }
</style>
