/** What follows `#` in a link to this heading, by the rule that Markdown viewers share. */
export function anchorOf(heading: string): string {
  return heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');
}

export interface ManualLink {
  /** Null for the page that the link is on. */
  readonly page: string | null;
  readonly anchor: string;
}

/** Null for an address that leads out of the manual. */
export function parseLink(address: string): ManualLink | null {
  const match = /^(?:(?:\.\/)?([\w-]+)\.md)?(?:#(.*))?$/.exec(address);
  return match && { page: match[1] ?? null, anchor: match[2] ?? '' };
}
