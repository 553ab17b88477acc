/** What can be done with a row of Variables. A row shows a preview, so these ask for the value. */
import { TOO_LONG_TO_COPY } from '../../shared/protocol/debug';
import { prompt } from '../widgets/dialogs';
import { notify } from '../widgets/notices.svelte';
import { copyText } from '../workbench/system';
import type { DebugSession } from './session.svelte';
import type { VariableNode } from './variable-tree.svelte';

/** A longer text would make the field slow. */
const LONGEST_EDITED = 100_000;

export async function setValue(session: DebugSession, { data }: VariableNode): Promise<void> {
  if (!data.canBeSet) return;
  const variable = { variablesReference: data.parent!, name: data.name };
  const { client } = session;
  const { value } = await client.request('fullValue', { ...variable, limit: LONGEST_EDITED });
  const warning = value === null ? 'The present value is too long to edit here. ' : '';
  await prompt({
    title: `Set ${data.name}`,
    label: 'New value',
    hint: `${warning}Any expression. What the program did after this point is then forgotten.`,
    value: value ?? '',
    action: 'Set',
    // To set the same text again would replace a list by a copy, and forget the future.
    accept: async (text) => {
      if (text !== value) await client.request('setVariable', { ...variable, value: text });
    },
  });
  session.refresh();
}

export async function copyValue(session: DebugSession, node: VariableNode): Promise<void> {
  await copyText(await fullValueOf(session, node));
}

export async function watchChanges(session: DebugSession, { data }: VariableNode): Promise<void> {
  const watched = await session.breakpoints.watch(data.parent!, data.name);
  notify(`Continue and Reverse now pause where ${watched} changes.`);
}

async function fullValueOf({ client, paused }: DebugSession, node: VariableNode): Promise<string> {
  const { kind, name, parent, value: preview = '' } = node.data;
  if (kind === 'watch') {
    const request = { expression: name, frameId: paused?.frame?.id, context: 'clipboard' };
    return (await client.request('evaluate', request)).result;
  }
  if (parent === undefined) return preview;
  const { value } = await client.request('fullValue', { variablesReference: parent, name });
  if (value === null) throw new Error(TOO_LONG_TO_COPY);
  return value;
}
