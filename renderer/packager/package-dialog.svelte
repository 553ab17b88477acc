<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { extensionFor, PACKAGE_STEPS, type PackageStep } from '../../shared/packaging/formats';
  import {
    PACKAGER,
    type Contents,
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
    formatOf,
    lastChoices,
    PRODUCTS,
    suggestDestination,
    withExtension,
    type Product,
  } from './package-choices';
  import PackageContents from './package-contents.svelte';
  import PackageFailure from './package-failure.svelte';
  import PackageSuccess from './package-success.svelte';
  import PathField, { pathFromField } from './path-field.svelte';

  const TYPING_MILLISECONDS = 300;

  const STEP_LABELS: Record<PackageStep, string> = {
    linking: 'Linking…',
    encoding: 'Encoding and verifying…',
    bundling: 'Adding the runtime…',
    writing: 'Writing…',
  };

  const { target, close }: { target: string } & OverlayProps<never> = $props();

  let product: Product = $state(lastChoices.value.format);
  let baseField = $state('');
  let build = $state(lastChoices.value.build);
  let destination = $state(untrack(() => suggestDestination(target)));
  /** Null unless the packager is at work. */
  let step = $state<PackageStep | null>(null);
  let result = $state.raw<PackageResult | null>(null);
  let base = $state.raw<ExecutableBase | null>(null);
  let contents = $state.raw<Contents | null>(null);
  let status: HTMLElement;

  const format = $derived(formatOf(product));
  const node = $derived(baseField.trim() === '' ? undefined : pathFromField(baseField));
  const isForWindows = $derived(base !== null && 'isForWindows' in base && base.isForWindows);
  const extension = $derived(extensionFor(format, isForWindows).slice(1));
  const filters = $derived([{ name: format, extensions: [extension || '*'] }]);

  $effect(() => {
    if (product !== 'exe') return;
    const asked = node;
    const timer = setTimeout(() => findBase(asked), asked ? TYPING_MILLISECONDS : 0);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    if (result !== null) status.scrollIntoView({ block: 'nearest' });
  });

  // What stops the survey stops the build too, which gives the reason.
  host.request(PACKAGER.survey, launchOf(untrack(() => target))).then(
    (found) => (contents ??= found),
    () => {},
  );

  onDestroy(host.on(PACKAGER.progress, (progress) => (step &&= progress.step)));

  async function findBase(asked: string | undefined): Promise<void> {
    const found = await host.request(PACKAGER.findBase, { node: asked });
    if (asked !== node) return;
    base = found;
    changeProduct(product);
  }

  function changeProduct(chosen: Product): void {
    product = chosen;
    destination = withExtension(destination, format, isForWindows);
  }

  async function start(): Promise<void> {
    if (step !== null) return;
    step = PACKAGE_STEPS[0];
    result = null;
    destination = withExtension(destination.trim(), format, isForWindows);
    lastChoices.value = { format: product, build, target, destination };
    result = await requestBuild(false).catch((error: unknown): PackageResult => ({
      failure: { kind: 'message', message: messageOf(error) },
    }));
    step = null;
    if (result !== null && 'packaged' in result) {
      contents = { assets: result.packaged.assets, warnings: result.warnings };
    }
  }

  /** Null if files of the user's own are in the way, and are to stay. */
  async function requestBuild(overwrite: boolean): Promise<PackageResult | null> {
    const library = product === 'library';
    const order = {
      format,
      library,
      debug: build === 'debug' && !library,
      node: format === 'exe' ? node : undefined,
      destination: pathFromField(destination),
    };
    // As a folder, the project gives its own name to the launchers and the page.
    const isWhole = library || target === workspace.project?.entry;
    const launch = launchOf((isWhole ? workspace.root : null) ?? target);
    const answer = await host.request(PACKAGER.build, { ...order, launch, overwrite });
    if (!('taken' in answer)) return answer;
    const names = answer.taken.map((path) => workspace.shorten(path)).join(' and ');
    const warning = 'What is there now is not a packaged program, and would be lost.';
    return (await confirm(`Replace ${names}?`, warning, 'Replace')) ? requestBuild(true) : null;
  }
</script>

<Dialog title="Package" width={540} onsubmit={start} oncancel={() => close(null)}>
  <p class="muted">
    {#if product === 'library'}
      The project's modules but for its tests, as they stand in the editor.
    {:else}
      {workspace.shorten(target)} and all that it imports, as they stand in the editor.
    {/if}
  </p>
  <ChoiceField label="Format" options={PRODUCTS} bind:value={() => product, changeProduct} />
  {#if product !== 'library'}
    <ChoiceField label="Build" options={BUILDS} bind:value={build} />
  {/if}
  {#if product === 'exe'}
    <PathField
      label="Base"
      placeholder="This system's; or choose the Node of another"
      bind:value={baseField}
      picking={{ kind: 'file', title: 'The Node to make the executable from' }}
    />
    {#if base !== null && 'objection' in base && result === null}
      <p role="alert">{base.objection}</p>
    {/if}
  {/if}
  <PathField
    label="Destination"
    bind:value={destination}
    picking={{ kind: 'save', title: 'Destination', filters }}
  />

  {#if contents !== null}
    <PackageContents {contents} onleave={() => close(null)} />
  {/if}

  <div role="status" bind:this={status}>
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
  /* The buttons below it come into view too. */
  div {
    scroll-margin-bottom: 70px;
  }

  progress {
    display: block;
    width: 100%;
    accent-color: var(--accent);
  }
</style>
