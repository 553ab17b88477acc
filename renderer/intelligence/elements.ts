import type { MarkupContent } from 'vscode-languageserver-protocol';

/** Strings among the children become text, so nothing that a user wrote is read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function textOf(documentation: string | MarkupContent | undefined): string {
  return typeof documentation === 'object' ? documentation.value : (documentation ?? '');
}
