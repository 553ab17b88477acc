import { Compartment, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { MediaQuery } from 'svelte/reactivity';
import { SHELL } from '../../shared/protocol/shell';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import { watch } from '../workbench/watch.svelte';
import { settings } from './settings';

const systemIsDark = new MediaQuery('prefers-color-scheme: dark');
const editorLook = new Compartment();

/** Reactive. */
export function isDark(): boolean {
  const theme = settings.theme.value;
  return theme === 'system' ? systemIsDark.current : theme === 'dark';
}

function currentLook(): Extension {
  return [
    EditorView.darkTheme.of(isDark()),
    settings.wordWrap.value ? EditorView.lineWrapping : [],
  ];
}

export function editorAppearance(): Extension {
  return editorLook.of(currentLook());
}

export function followAppearance(): void {
  const root = document.documentElement;
  watch(isDark, (dark) => (root.dataset.theme = dark ? 'dark' : 'light'));
  watch(
    () => ({ theme: settings.theme.value, zoom: settings.zoom.value }),
    (appearance) => void host.request(SHELL.setAppearance, appearance),
  );
  watch(
    () => ({ look: currentLook(), fontSize: settings.fontSize.value }),
    ({ look, fontSize }) => {
      root.style.setProperty('--size-code', `${fontSize}px`);
      for (const { view } of documents.all) {
        view.dispatch({ effects: editorLook.reconfigure(look) });
        view.requestMeasure();
      }
    },
  );
}
