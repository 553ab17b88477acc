import { anchorOf } from './anchors';
import { PAGES, type Page } from './pages';

export interface Section {
  readonly page: Page;
  readonly heading: string;
  readonly anchor: string;
  readonly text: string;
}

const SECTIONS: readonly Section[] = PAGES.flatMap(sectionsOf);

function sectionsOf(page: Page): Section[] {
  const sections: { heading: string; text: string }[] = [];
  let isInCode = false;
  for (const line of page.text.split('\n')) {
    if (line.startsWith('```')) isInCode = !isInCode;
    const heading = isInCode ? undefined : /^#+ (.*)/.exec(line)?.[1].replaceAll('`', '');
    if (heading !== undefined) sections.push({ heading, text: '' });
    if (sections.length > 0) sections[sections.length - 1].text += `${line.toLowerCase()}\n`;
  }
  return sections.map((section) => ({ ...section, page, anchor: anchorOf(section.heading) }));
}

/** The sections that have every word, those with one in their heading first. */
export function searchManual(query: string): Section[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const isInHeading = ({ heading }: Section): number =>
    Number(words.some((word) => heading.toLowerCase().includes(word)));
  return SECTIONS.filter(({ text }) => words.every((word) => text.includes(word))).sort(
    (a, b) => isInHeading(b) - isInHeading(a),
  );
}
