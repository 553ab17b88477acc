import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../../shared/joopathon/service/rename-check';
import { followEntry } from '../../../shared/project/moves';
import { Source } from '../../../shared/text/source';
import { applyGroups, openService } from '../../support/service';

const PROJECT = {
  'joopathon.json': '{}',
  'shapes.jp': 'set n 1;',
  'geo/flat.jp': 'set n 2;',
  'geo/solid.jp': 'from (: 1 flat) import n;',
};

function moved(files: Record<string, string>, from: string, to: string) {
  const { service, texts } = openService(files);
  const edits = service.followMoves([{ from: `/p/${from}`, to: `/p/${to}` }]);
  return applyGroups(texts, [{ edits }]);
}

// prettier-ignore
describe('an import follows', () => {
  it.each([
    ['shapes.jp', 'forms.jp', 'import shapes; ? (: shapes n);', 'import forms; ? (: forms n);'],
    ['shapes.jp', 'forms.jp', 'import (as shapes s);', 'import (as forms s);'],
    ['shapes.jp', 'forms.jp', 'import shapes; set forms (: shapes n);', 'import (as forms shapes); set forms (: shapes n);'],
    ['shapes.jp', 'len.jp', 'import shapes; ? (len "");', 'import (as len shapes); ? (len "");'],
    ['shapes.jp', 'forms.jp', 'import shapes; x = shapes.n', 'import (as forms shapes); x = shapes.n'],
    ['shapes.jp', 'shapes.joop', 'import shapes;', 'import shapes;'],
    ['shapes.jp', 'a/shapes.jp', 'import math {why}\n  shapes lost;', 'import math {why}\n  (: a shapes) lost;'],
    ['shapes.jp', 'a/shapes.jp', 'from shapes import all;', 'from (: a shapes) import all;'],
    ['shapes.jp', 'a/b.jp', 'from (: 1 shapes) import (as n m);', 'from (: 1 a b) import (as n m);'],
    ['geo', 'lib/maths', 'from geo import all;', 'from (: lib maths) import all;'],
    ['geo', 'maths', 'from geo import flat solid;', 'from maths import flat solid;'],
    ['geo/flat.jp', 'flat.jp', 'from geo import flat {why} solid;', '{why}\nimport flat;\nfrom geo import solid;'],
    ['geo/flat.jp', 'geo/zone.jp', 'from geo import all; ? (: flat n);', 'from geo import zone solid; ? (: zone n);'],
    ['shapes.jp', 'geo/shapes.jp', 'from geo import all;', 'from geo import flat solid;'],
    ['main.jp', 'app/main.jp', 'import shapes; from (: 1 geo flat) import n;', 'import shapes; from (: 2 geo flat) import n;'],
  ])('%s to %s in %j', (from, to, before, after) => {
    expect(moved({ ...PROJECT, 'main.jp': before }, from, to)['/p/main.jp']).toBe(after);
  });

  it('the entry, where no manifest marks the root', () => {
    const files = { 'main.jp': 'import math a;', 'a.jp': 'from b import n;', 'b.jp': 'set n 1;' };
    expect(Object.values(moved(files, 'main.jp', 'app/main.jp')).slice(0, 2)).toEqual([
      'import math;\nfrom (: 2) import a;',
      'from (: 1 b) import n;',
    ]);
  });

  it.each([
    ['my shapes.jp', 'No import can spell'],
    ['while.jp', 'No import can spell'],
    ['shapes.txt', 'would not find'],
    ['math.jp', "would hide the library's `math`"],
  ])('not to %s', (to, why) => {
    expect(() => moved({ ...PROJECT, 'main.jp': 'import math shapes;' }, 'shapes.jp', to)).toThrow(why);
  });
});

// prettier-ignore
it.each([
  ['{ "main" :"./src/a.jp" , "x": 1 }', 'src/a.jp', 'b "c".jp', '{ "main" :"b \\"c\\".jp" , "x": 1 }'],
  ['{\n\t// first\n\t"main": "src\\\\a.jp"\n}', 'src', 'app', '{\n\t// first\n\t"main": "app/a.jp"\n}'],
  ['{\n    "name": "n"\n}\n', 'main.jp', 'go.jp', '{\n    "name": "n",\n    "main": "go.jp"\n}\n'],
  ['{}', 'main.jp', 'a/main.jp', '{ "main": "a/main.jp" }'],
  ['{ "main": "a.jp" }', 'main.jp', 'b.jp', '{ "main": "a.jp" }'],
])('the entry in %j follows %s to %s', (text, from, to, expected) => {
  const moves = [{ from: `/p/${from}`, to: `/p/${to}` }];
  const edit = followEntry(new Source('/p/joopathon.json', text), moves, '/p/main.jp');
  expect(applyEdits(text, edit ? [edit] : [])).toBe(expected);
});
