/** Joopathon's forms as text. The formatter lays them out afterwards. */

export function form(...parts: readonly string[]): string {
  return `(${parts.filter((part) => part !== '').join(' ')})`;
}

/** Such as `(var a b)`, or nothing if there is nothing to list. */
export function listing(word: string, items: Iterable<string>): string {
  const all = [...items];
  return all.length === 0 ? '' : `(${word} ${all.join(' ')})`;
}

export function block(lines: readonly string[]): string {
  return lines.length === 0 ? 'do ()' : `do (\n${lines.join('\n')}\n)`;
}

/** Adds a step to a `:`, or starts one. */
export function step(object: string, member: string): string {
  return object.startsWith('(: ') ? `${object.slice(0, -1)} ${member})` : `(: ${object} ${member})`;
}

export function joined(op: 'and' | 'or', operands: readonly string[]): string {
  if (operands.length === 0) return String(op === 'and');
  return operands.length === 1 ? operands[0] : form(op, ...operands);
}

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '"': '\\"',
  '}': '\\}',
  '\n': '\\n',
  '\t': '\\t',
  '\r': '\\r',
};

export function quoted(text: string): string {
  if (/\\/.test(text) && !/["}\p{C}]|\\$/u.test(text)) return `$r"${text}"`;
  const escaped = text.replace(/[\\"}\p{Cc}\p{Cs}\u2028\u2029\ufeff]/gu, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return ESCAPES[character] ?? (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`);
  });
  return `"${escaped}"`;
}

/** Each line as a comment, without the indentation that the later lines share. */
export function commented(text: string): string[] {
  const [first, ...later] = text.replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, ' ').split('\n');
  const margin = later.reduce(
    (least, line) => (line.trim() === '' ? least : Math.min(least, line.search(/\S/))),
    Infinity,
  );
  const whole = [first, ...later.map((line) => line.slice(margin))].join('\n').trim();
  return whole === '' ? [] : whole.split('\n').map((line) => `# ${line}`.trimEnd());
}
