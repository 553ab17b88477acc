/** The pages of `docs/`, bundled with the window so that the manual needs no network. */
import { baseName, stemOf } from '../../shared/project/paths';

const TEXTS = import.meta.glob<string>('../../docs/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const IMAGES = import.meta.glob<string>('../../docs/**/*.{png,svg}', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** These come first, and any others follow by name. */
const READING_ORDER = [
  ...[
    'tutorial',
    'language',
    'library',
    'ide',
    'editing',
    'navigation',
    'debugger',
    'objects',
    'tools',
  ],
  ...['profiler', 'changes', 'libraries', 'assets', 'packaging', 'cli', 'retro', 'retro-words'],
];

export interface Page {
  readonly id: string;
  readonly title: string;
  readonly text: string;
}

export const PAGES: readonly Page[] = Object.entries(TEXTS)
  .map(([path, text]) => ({ id: stemOf(path), title: titleOf(path, text), text }))
  .sort((a, b) => rankOf(a) - rankOf(b));

export function findPage(id: string): Page | undefined {
  return PAGES.find((page) => page.id === id);
}

/** Where the image is that a page names. */
export function imageAddress(path: string): string | undefined {
  return IMAGES[`../../docs/${path.replace(/^\.\//, '')}`];
}

function titleOf(path: string, text: string): string {
  return /^# (.*)/.exec(text)?.[1].replaceAll('`', '') ?? baseName(path);
}

function rankOf({ id }: Page): number {
  return READING_ORDER.includes(id) ? READING_ORDER.indexOf(id) : READING_ORDER.length;
}
