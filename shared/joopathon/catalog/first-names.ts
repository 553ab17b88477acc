/**
 * The names that each module had when it was first released. `import all` lets any name that it has
 * gained since then yield to every other, so that no program changes its meaning. A module's line is
 * added at its first release, and never changes.
 */
const FIRST_NAMES: Readonly<Record<string, string>> = {
  files: 'append exists listdir read write',
  json: 'dumps loads',
  math: `acos asin atan atan2 ceil cos degrees e exp factorial floor gcd hypot inf isinf isnan isqrt
    log log10 log2 nan pi radians sin sqrt tan trunc`,
  random: 'choice randint random seed shuffle uniform',
  sys: 'argv read',
  time: 'monotonic sleep time',
  turtle: `backward begin-fill circle clear color end-fill fillcolor forward goto home left pendown
    pensize penup right setheading spot write`,
};

export function isGainedName(module: string, name: string): boolean {
  return Object.hasOwn(FIRST_NAMES, module) && !FIRST_NAMES[module].split(/\s+/).includes(name);
}
