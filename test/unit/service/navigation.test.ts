import { describe, expect, it } from 'vitest';
import type { Place } from '../../../shared/language/intelligence';
import { applyGroups, MAIN, openService, type Texts } from '../../support/service';

const SHAPES = `hedron Named do ( abdefun (name); );
# A figure.
abclass Shape (does Named) (var size) (ivar cache) (cvar (= made 0)) do (
  defun (get-size) do ( return size; );
  defun (set-size n) do ( set size n; );
  abdefun (area (= unit 1));
);`;
const DISC = `from shapes import (as Shape Base);
class Disc Base do (
  defun (name) do ( return "disc"; );
  defun (area (= unit 1)) do ( return (* size unit); );
);
println (: (Disc) (area (= unit 2)));`;

/** The two files, with the cursor at the first place where `marked` fits. */
function project(marked: string) {
  const plain = marked.replace('‸', '');
  return SHAPES.includes(plain)
    ? { 'shapes.jp': SHAPES.replace(plain, marked), 'main.jp': DISC }
    : { 'shapes.jp': SHAPES, 'main.jp': DISC.replace(plain, marked) };
}

const where = ({ source, span }: Place) => `${source.path.slice(3)}:${source.lineAt(span.start)}`;

describe('navigation', () => {
  it.each([
    ['Disc ‸Base', 'shapes.jp:3'],
    ['(* ‸size', 'shapes.jp:3'],
    ['(Disc) (‸area', 'main.jp:4'],
    ['(= ‸unit 2)', 'main.jp:4'],
    ['from ‸shapes', 'shapes.jp:1'],
  ])('goes from %s to its definition', (marked, expected) => {
    const { service, path, offset } = openService(project(marked));
    expect(where(service.definition(path, offset)!)).toBe(expected);
  });

  it('finds uses across files, with what each does', () => {
    const { service, path, offset } = openService(project('(var ‸size'));
    expect(service.references(path, offset).map((use) => `${where(use)} ${use.role}`)).toEqual([
      'shapes.jp:3 declaration',
      'shapes.jp:4 read',
      'shapes.jp:5 write',
      'main.jp:4 read',
    ]);
  });

  it.each([
    ['abdefun (‸name', 'main.jp:3'],
    ['hedron ‸Named', 'shapes.jp:3 main.jp:2'],
  ])('finds what stands in for %s', (marked, expected) => {
    const { service, path, offset } = openService(project(marked));
    expect(service.implementations(path, offset).map(where).join(' ')).toBe(expected);
  });

  it('outlines a class with its marks and links', () => {
    const { service } = openService(project('‸Named'));
    const [, shape] = service.outline('/p/shapes.jp');
    expect(shape).toMatchObject({ documentation: 'A figure.', does: [{ name: 'Named' }] });
    expect(shape.children.map(({ name, kind, marks }) => [name, kind, ...marks].join(' '))).toEqual(
      [
        'size field guarded',
        'cache field private',
        'made class-variable',
        'get-size method',
        'set-size method',
        'area method abstract',
      ],
    );
    expect(shape.children[0].setter?.id).toBe(shape.children[4].id);

    const [disc] = service.outline(MAIN);
    expect(disc.base?.id).toBe(shape.id);
    expect(disc.children[1]).toMatchObject({ marks: ['overriding'], parameters: ['(= unit 1)'] });
    expect(service.inherited(MAIN, disc.id).map(({ name }) => name)).toContain('get-size');
  });
});

describe('rename', () => {
  function renamed(given: Texts, name: string) {
    const { service, texts, path, offset } = openService(given);
    const groups = service.rename(path, offset, name);
    return { groups, text: Object.values(applyGroups(texts, groups)).join('\n') };
  }

  it.each([
    ['a field with its accessors', '(var ‸size', 'width', /size/g, 'width'],
    ['an accessor with its field', '(‸set-size', 'set-width', /size/g, 'width'],
    ['an override with its original', '(Disc) (‸area', 'extent', /area/g, 'extent'],
    ['a parameter with its keywords and overrides', '(* size ‸unit', 'scale', /unit/g, 'scale'],
    ['a class but not its alias', 'abclass ‸Shape', 'Figure', /Shape/g, 'Figure'],
    ['an alias but not its class', 'Disc ‸Base', 'Parent', /Base/g, 'Parent'],
  ])('changes %s', (_, marked, name, old, replacement) => {
    const { groups, text } = renamed(project(marked), name);
    expect(text).toBe(`${SHAPES}\n${DISC}`.replace(old, replacement));
    expect(groups.map(({ question }) => question)).toEqual([null]);
  });

  it('asks before a use whose class is unknown, and only then looks at namesakes', () => {
    const classes =
      'class A do ( defun (‸go) do (); ); class B do ( defun (go) do (); ); : (B) (go);';
    expect(renamed(classes, 'run').text.match(/run/g)).toHaveLength(1);
    const { groups } = renamed(`${classes} defun (f x) do ( : x (go); );`, 'run');
    expect(groups.map(({ question, edits }) => [question?.label, edits.length])).toEqual([
      [undefined, 1],
      ['Rename 1 use whose class is unknown', 1],
      ['Rename `go` in `B` too', 2],
    ]);
  });

  it.each([
    ['set ‸a 1;', 'while', 'reserved word'],
    [
      'class A do ( defun (‸a) do (); ); class B A do ( defun (b) do (); );',
      'b',
      '`B` already has',
    ],
    ['set ‸a 1;', 'a b', 'starts with a letter'],
    ['println (‸len "");', 'size', 'belongs to the library'],
    ['defun (f ‸a b) do ();', 'b', 'declared twice'],
    ['set ‸a 1; set b 2;', 'b', 'would change the meaning'],
    ['set b 1; defun (f ‸a) do ( return b; );', 'b', 'would change the meaning'],
    ['defun (‸f) do (); println (len "");', 'len', 'would change the meaning'],
    ['class A (var n) do ( defun (‸get-n) do (); );', 'read', 'all that guards `n`'],
  ])('refuses %s to %s', (text, name, why) => expect(() => renamed(text, name)).toThrow(why));
});

describe('after an edit', () => {
  function edited(change: (text: string) => string) {
    const { service, files } = openService({ ...project('‸Named'), 'apart.jp': 'println;' });
    for (const path of [MAIN, '/p/apart.jp']) service.diagnostics(path);
    files.set('/p/shapes.jp', change(SHAPES));
    return { service, affected: service.change('/p/shapes.jp') };
  }

  it('to code alone, no other file is affected, yet places are current', () => {
    const { service, affected } = edited((text) => `\n${text.replace('return size', 'return 0')}`);
    expect(affected).toEqual([]);
    expect(where(service.definition(MAIN, DISC.indexOf('size'))!)).toBe('shapes.jp:4');
  });

  it('to an interface, the importers are', () => {
    const { service, affected } = edited((text) => text.replace('(name)', '(title)'));
    expect(affected).toEqual([MAIN]);
    expect(service.diagnostics(MAIN)[0].message).toBe('`Disc` lacks the abstract method `title`');
  });
});
