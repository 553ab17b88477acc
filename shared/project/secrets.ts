/** Guesses which assets should not be given away. No message repeats what it found. */
import type { Diagnostic } from '../text/diagnostic';
import { decodeData } from '../text/encoding';
import type { NamedFile } from './assets';

/** Keys and settings are short, and a long file is searched only so far. */
const SEARCHED_BYTES = 2 ** 20;

const SAMPLE = /[.-](example|sample|template|dist)$/i;

const SECRET_PATHS: readonly RegExp[] = [
  /(^|\/)\.env(rc|[.-][^/]*)?$|\.env$/i,
  /(^|\/)id_(rsa|dsa|ecdsa|ed25519)(_sk)?$/,
  /\.(key|p12|pfx|jks|keystore|ppk|kdbx)$/i,
  /(^|\/)(\.(netrc|npmrc|pypirc|pgpass|htpasswd|git-credentials)|_netrc)$/,
  /(^|\/)\.(ssh|aws|gnupg)\//,
  /(^|[/._-])(secrets?|credentials?|passwords?|token|(api|private)[_-]?keys?)(\.(txt|json|ya?ml|toml|ini|cfg|conf|csv|pem))?$/i,
];

const SECRET_TEXTS: readonly (readonly [RegExp, string])[] = [
  [/-----BEGIN [A-Z0-9 ]{0,20}PRIVATE KEY|PuTTY-User-Key-File-/, 'a private key'],
  [/\b(AKIA|ASIA)[A-Z0-9]{16}\b|\bAIza[\w-]{35}/, 'an access key'],
  [
    /\b(gh[pousr]_|github_pat_|glpat-|npm_|xox[abprs]-|[sr]k_live_|sk-)(?=[\w-]{0,60}\d)[\w-]{20}/,
    'an access token',
  ],
  [/\b[a-z]{2,12}:\/\/[^\s/:@]{1,64}:[^\s/@$<{]{3,64}@/, 'an address with a password'],
  [
    /(passw(or)?d|secret|(api|access|secret)[_-]?key|(api|access|auth|bot)[_-]?token|\btoken)["']?[ \t]{0,3}[:=][ \t]{0,3}["']?(?=[\w+/.!@#-]{0,60}\d)[\w+/.!@#-]{7}/i,
    'a password or a token',
  ],
];

/** Without its bytes, only the name is judged. */
export function secretWarning(file: NamedFile, bytes?: Uint8Array): Diagnostic | null {
  const { path, source, span } = file;
  const text = bytes && decodeData(bytes.subarray(0, SEARCHED_BYTES))?.text;
  const held = text ? SECRET_TEXTS.find(([pattern]) => pattern.test(text))?.[1] : undefined;
  const isNamedSo = !SAMPLE.test(path) && SECRET_PATHS.some((pattern) => pattern.test(path));
  if (held === undefined && !isNamedSo) return null;
  const cause = held === undefined ? ', by its name' : `: it seems to hold ${held}`;
  const message = `the asset \`${path}\` looks like a secret${cause}`;
  const hint = `whoever has the program can read it; the pattern "!${path}" leaves it out`;
  return { severity: 'warning', source, span, message, hint };
}
