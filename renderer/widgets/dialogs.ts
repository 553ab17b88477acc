import { baseName } from '../../shared/project/paths';
import AskDialog from './ask-dialog.svelte';
import type { Icon } from './icon';
import { showOverlay } from './overlay';
import PickList from './pick-list.svelte';
import PromptDialog from './prompt-dialog.svelte';

export interface Question<Choice extends string> {
  readonly title: string;
  readonly message?: string;
  /** The buttons before Cancel. The first is the default. */
  readonly choices: readonly Choice[];
}

/** Null if the user cancels. */
export async function ask<const Choice extends string>(
  question: Question<Choice>,
): Promise<Choice | null> {
  return (await showOverlay<string, Question<string>>(AskDialog, question)) as Choice | null;
}

export async function confirm(title: string, message: string, action: string): Promise<boolean> {
  return (await ask({ title, message, choices: [action] })) !== null;
}

export function confirmReplacing(path: string): Promise<boolean> {
  return confirm(
    `Replace ${baseName(path)}?`,
    'A file with that name is already there.',
    'Replace',
  );
}

export interface Prompt {
  readonly title: string;
  readonly label: string;
  readonly value?: string;
  readonly hint?: string;
  /** The name of the default button. */
  readonly action?: string;
  /** Says what is wrong with the text, or gives null. */
  readonly validate?: (text: string) => string | null;
  /** Acts on the text. If it throws, the dialog stays open and shows why. */
  readonly accept?: (text: string) => Promise<unknown>;
}

/** Null if the user cancels. */
export function prompt(options: Prompt): Promise<string | null> {
  return showOverlay<string, Prompt>(PromptDialog, options);
}

export interface PickItem {
  readonly label: string;
  readonly detail?: string;
  /** Shown at the right, such as a command's keys. */
  readonly aside?: string;
  readonly icon?: Icon;
}

export interface Picking<Item extends PickItem> {
  readonly label: string;
  readonly placeholder?: string;
  readonly query?: string;
  /** A list is filtered fuzzily as one types; a function does its own filtering. */
  readonly items: readonly Item[] | ((query: string) => readonly Item[] | Promise<readonly Item[]>);
}

/** Lets the user choose one item by typing. Null if the user cancels. */
export async function pick<Item extends PickItem>(picking: Picking<Item>): Promise<Item | null> {
  return (await showOverlay<PickItem, Picking<PickItem>>(PickList, picking)) as Item | null;
}
