/** A set such as `[!a-z]`, in which a `]` may come first, or else any one character. */
const TOKEN = /\[(?:!.|[^!])[^\]]*\]|./gsu;

/** Tests a name against a pattern in which `*`, `?` and `[a-z]` mean what they do in a shell. */
export function wildcardMatcher(pattern: string): (name: string) => boolean {
  const tokens = pattern.match(TOKEN) ?? [];
  return (name) => matches(tokens, name);
}

function fits(token: string, character: string): boolean {
  if (token[0] !== '[' || token.length === 1) return token === '?' || token === character;
  const isNegated = token[1] === '!';
  const code = character.codePointAt(0)!;
  const ranges = [...token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
  const holds = ([, low, high = low]: RegExpMatchArray): boolean =>
    low.codePointAt(0)! <= code && code <= high.codePointAt(0)!;
  return ranges.some(holds) !== isNegated;
}

/** Only the last star ever has to take more, so no pattern takes long. */
function matches(tokens: readonly string[], name: string): boolean {
  const characters = [...name];
  let [next, star, afterStar] = [0, -1, 0];
  for (let at = 0; at < characters.length;) {
    if (tokens[next] === '*') [star, afterStar] = [next++, at];
    else if (next < tokens.length && fits(tokens[next], characters[at]))
      [next, at] = [next + 1, at + 1];
    else if (star < 0) return false;
    else [next, at] = [star + 1, ++afterStar];
  }
  return tokens.slice(next).every((token) => token === '*');
}
