/** What can be done with a box. */
import type { Signature } from '../../shared/language/objects';
import { MOST_SLOTS, type GraphObject } from '../../shared/tools/objects/object-graph';
import { languageOf } from '../../shared/registry/languages';
import { askForCall, runOnBench } from '../console/bench';
import { consoleSession } from '../console/console-session.svelte';
import { prompt } from '../widgets/dialogs';
import type { MenuGroups, MenuItem } from '../widgets/menu';
import { keyOfObject, type Box, type Cell } from './boxes';
import { objectView } from './object-view.svelte';

const PAGE = 10;
const MORE = 20;
const MOST_REFERENCES = 12;

export function menuOf(box: Box, goTo: (key: string) => void): MenuGroups {
  const { frame, object, cells } = box;
  const references = cells.filter(({ slot }) => slot.target !== undefined);
  // One that is open can also be reached by the arrow keys.
  const listed = references.filter(({ kind }, at) => kind === 'closed' || at < MOST_REFERENCES);
  const follow = (cell: Cell): MenuItem => ({
    label: `${cell.kind === 'closed' ? 'Open' : 'Go to'} ${cell.slot.text}`,
    keys: cell.name,
    async run() {
      if (cell.kind === 'closed') await openTarget(cell);
      goTo(keyOfObject(cell.slot.target!));
    },
  });
  const groups = [
    frame?.index === undefined ? [] : [{ label: 'Choose this call', run: () => chooseFrame(box) }],
    object?.methods.map((method) => methodItem(object, method)) ?? [],
    listed.map(follow),
    object ? viewItems(object) : [],
  ];
  return groups.filter((group) => group.length > 0);
}

export function chooseFrame({ frame }: Box): void {
  if (frame?.index !== undefined) objectView.session?.selectFrame(frame.index + 1);
}

export function openTarget({ slot }: Cell): Promise<void> {
  return objectView.open({ number: slot.target!, start: 0, count: PAGE });
}

/** The box grows up to a limit, and then moves on through the items. */
export function showMore({ number, start, slots, slotCount }: GraphObject): Promise<void> {
  const count = Math.min(slots.length + MORE, MOST_SLOTS);
  const isFull = slots.length === MOST_SLOTS;
  const next = start + MOST_SLOTS < slotCount ? start + MOST_SLOTS : 0;
  return objectView.open({ number, start: isFull ? next : start, count });
}

function viewItems(object: GraphObject): MenuItem[] {
  const { number, slots, slotCount } = object;
  const showFrom = (start: number): Promise<void> =>
    objectView.open({ number, start, count: PAGE });
  const isPartial = slots.length < slotCount;
  return [
    isPartial && { label: 'Show more items', run: () => showMore(object) },
    slotCount > PAGE && { label: 'Show the first items', run: () => showFrom(0) },
    isPartial && { label: 'Show the last items', run: () => showFrom(slotCount) },
    isPartial && {
      label: 'Show items from…',
      async run() {
        const answer = await prompt({
          title: 'Show Items',
          label: `Position, from 0 to ${slotCount - 1}`,
          validate: (text) =>
            /^\d+$/.test(text) && Number(text) < slotCount ? null : 'There is no such position.',
        });
        if (answer !== null) await showFrom(Number(answer));
      },
    },
    { label: 'Close', run: () => objectView.open({ number, start: 0, count: 0 }) },
  ].filter((item) => item !== false);
}

function methodItem({ expression }: GraphObject, method: Signature): MenuItem {
  const { name, parameters } = method;
  return {
    label: `Call (${[name, ...parameters].join(' ')})…`,
    // No entry can name an object that only private fields or other calls lead to.
    enabled: expression !== undefined,
    async run() {
      const { session } = objectView;
      const language = (session && languageOf(session.target.path)) ?? consoleSession.language;
      const entry = await askForCall(language, {
        title: `Call ${name}`,
        receiver: expression!,
        signature: method,
        keepAs: session ? null : '',
      });
      if (entry === null) return;
      if (session) session.evaluateInConsole(entry);
      else runOnBench(entry);
    },
  };
}
