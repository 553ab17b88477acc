import DOMPurify from 'dompurify';
import { marked } from 'marked';
import type { Language } from '../../shared/language/language';
import { LANGUAGES } from '../../shared/registry/languages';
import { documents } from '../editor/documents.svelte';
import { highlightCode } from '../syntax/highlight-code';
import { anchorOf, parseLink } from './anchors';
import { findPage, imageAddress, type Page } from './pages';
import { manualHistory } from './manual-history.svelte';

export function renderPage(page: Page): DocumentFragment {
  const html = marked.parse(page.text, { async: false });
  // Until it joins the page, this fragment loads none of its images.
  const fragment = DOMPurify.sanitize(html, { RETURN_DOM_FRAGMENT: true })!;
  for (const heading of fragment.querySelectorAll<HTMLElement>('h1, h2, h3, h4')) {
    heading.dataset.anchor = anchorOf(heading.textContent);
  }
  for (const image of fragment.querySelectorAll('img')) {
    const address = imageAddress(image.getAttribute('src') ?? '');
    if (address === undefined) image.replaceWith(image.alt);
    else image.src = address;
  }
  for (const link of fragment.querySelectorAll('a')) connect(link, page);
  for (const code of fragment.querySelectorAll('pre > code')) decorateSample(code);
  return fragment;
}

/** A link that leads out of the manual becomes plain text. */
function connect(link: HTMLAnchorElement, from: Page): void {
  const target = parseLink(link.getAttribute('href') ?? '');
  const page = target && findPage(target.page ?? from.id);
  if (!page) return link.replaceWith(...link.childNodes);
  link.href = `#${page.id}`;
  link.addEventListener('click', (event) => {
    event.preventDefault();
    manualHistory.go(page.id, target.anchor);
  });
}

function decorateSample(code: Element): void {
  const name = code.className.replace('language-', '');
  const language = LANGUAGES.find((it) => it.id === name || it.extensions.includes(`.${name}`));
  code.parentElement!.classList.toggle('output', name === 'output');
  if (language === undefined) return;
  const text = code.textContent;
  code.before(tryButton(language, text));
  void language.editing?.().then((editing) => code.replaceChildren(highlightCode(editing, text)));
}

function tryButton({ extensions }: Language, text: string): HTMLButtonElement {
  const button = document.createElement('button');
  button.textContent = 'Open in editor';
  button.addEventListener('click', () => {
    const sample = documents.addUntitled(extensions[0]);
    sample.replaceText(text);
    documents.show(sample);
  });
  return button;
}
