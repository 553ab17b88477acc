import { findOperator } from './operators';

export interface Keyword {
  readonly word: string;
  /** A `clause` only ever continues a form that another word began. */
  readonly role: 'definition' | 'statement' | 'clause' | 'expression' | 'constant';
  readonly usage: string;
  readonly help: string;
}

type Row = readonly [word: string, usage: string, help: string];

function group(role: Keyword['role'], rows: readonly Row[]): Keyword[] {
  return rows.map(([word, usage, help]) => ({ word, role, usage, help }));
}

/** The reserved words, apart from the keyword spellings of operators. */
export const KEYWORDS: readonly Keyword[] = [
  ...group('definition', [
    ['import', 'import module more…;', 'Loads modules, and binds their names.'],
    ['from', 'from module import name more…;', 'Binds names of another module.'],
    ['gdefun', 'gdefun (var name…) do (…);', "A module's variables and its start-up code."],
    ['defun', 'defun (name parameter…) do (…);', 'Defines a function or a public method.'],
    ['idefun', 'idefun (name parameter…) do (…);', 'Defines a private function or method.'],
    ['abdefun', 'abdefun (name parameter…);', 'Declares a method that other classes supply.'],
    ['defimp', 'defimp (name parameter…) do (…);', "Defines a hedron's default method."],
    ['class', 'class Name [Base] (var field…) do (…);', 'Defines a class.'],
    ['iclass', 'iclass Name [Base] (var field…) do (…);', 'Defines a class private to its module.'],
    ['abclass', 'abclass Name [Base] (var field…) do (…);', 'Defines an abstract class.'],
    ['hedron', 'hedron Name do (…);', 'Defines an interface: the methods that a class promises.'],
    ['ihedron', 'ihedron Name do (…);', 'Defines a hedron private to its module.'],
    ['scool', 'scool Name do (…);', 'Another spelling of hedron.'],
    ['iscool', 'iscool Name do (…);', 'Another spelling of ihedron.'],
    ['enum', 'enum Name entry more…;', 'Defines a fixed set of names, ints or characters.'],
    ['ienum', 'ienum Name entry more…;', 'Defines an enum private to its module.'],
  ]),
  ...group('statement', [
    [
      'if',
      'if test do (…) else do (…);',
      'Runs a block if the test is true; in a comprehension, keeps only such items.',
    ],
    ['while', 'while test do (…);', 'Repeats a block as long as the test is true.'],
    [
      'for',
      'for item in items do (…);',
      'Runs a block for each item, or by start, test and step; after a value, makes a comprehension.',
    ],
    ['do', 'do (statement; …)', 'Opens a block.'],
    ['switch', 'switch subject case value do (…);', 'Runs the first case that equals the subject.'],
    ['try', 'try do (…) except Type do (…);', 'Runs a block and catches its exceptions.'],
    ['break', 'break;', 'Leaves the innermost loop.'],
    ['continue', 'continue;', 'Goes on to the next round of the innermost loop.'],
    ['return', 'return [value];', 'Ends the function, giving the value or null.'],
    ['raise', 'raise exception [from cause];', 'Raises an exception; alone, the one in hand.'],
    ['del', 'del target;', 'Removes an item or a slice, or sets a name or a field to null.'],
    ['print', 'print value more…;', 'Writes values with spaces between them.'],
    ['println', 'println value…;', 'Writes values with spaces between them, and ends the line.'],
    ['echo', 'echo value more…;', 'Writes values with nothing between or after them.'],
    ['utpush', 'utpush key value;', 'Records the text of a value, for utscan to check.'],
    ['utscan', 'utscan key text;', 'Raises AssertionError unless utpush recorded this text.'],
  ]),
  ...group('clause', [
    ['elif', 'elif test do (…)', 'Another test, tried if those before it were false.'],
    ['else', 'else do (…)', 'What happens when nothing before it applied.'],
    ['until', 'while do (…) until test;', 'Ends a loop once the test is true.'],
    ['case', 'case value do (…)', 'One choice of a switch; as (case a b), of a cquest or swix.'],
    [
      'except',
      'except Type [as name] do (…)',
      'Catches exceptions of a class, or of any in a tuple.',
    ],
    ['eotry', 'eotry do (…)', 'Runs at the end of a try, whatever happened.'],
    [
      'as',
      '(as name alias)',
      'Renames an import, or names a caught exception or what a with gives.',
    ],
    ['all', '(slice xs start all)', 'An open end of a slice, or every public name of a module.'],
    ['var', '(var name…)', 'Declares variables or public fields.'],
    ['ivar', '(ivar name…)', 'Declares private fields or private module variables.'],
    ['cvar', '(cvar name…)', 'Declares variables that a class and its instances share.'],
    ['gvar', '(gvar name…)', 'Lists the module variables that a function assigns to.'],
    ['const', '(const (NAME value)…)', "Declares a hedron's constants."],
    ['does', '(does Hedron more…)', 'Lists the hedrons that a class fulfils.'],
    ['decor', '(decor decorator more…)', 'Decorates a function, or makes a method static.'],
  ]),
  ...group('expression', [
    ['call', '(call function argument…)', 'Calls any value.'],
    ['lambda', '(lambda (parameter…) value)', 'A function without a name.'],
    ['lyst', '(lyst item…)', 'A new list; (lyst value for x in xs if test) is a comprehension.'],
    ['jist', '(jist item…)', 'Another spelling of lyst.'],
    ['tuple', '(tuple item…)', 'A tuple; as a target, it unpacks one.'],
    [
      'dict',
      '(dict (: key value)…)',
      'A new dictionary; (dict (: key value) for x in xs) is a comprehension.',
    ],
    [
      'slice',
      '(slice xs index [end [step]])',
      'One item, or the items from the index up to the end.',
    ],
    ['cquest', '(cquest (case test value)…)', 'The value of the first case whose test is true.'],
    ['swix', '(swix subject (case key value)… [else value])', 'The value of the matching case.'],
    ['cast', '(cast type value)', 'Converts a value, or checks that it is of a class.'],
    ['venum', '(venum Enum member…)', 'A hashset of members of an enum.'],
    ['quote', '(quote code)', 'Code as data: symbols and cons lists.'],
    ['self', 'self', 'The object whose method is running.'],
    ['super', '(: super (method argument…))', "Calls the base class's method on self."],
  ]),
  ...group('constant', [
    ['true', 'true', 'The bool that counts as true.'],
    ['false', 'false', 'The bool that counts as false.'],
    ['null', 'null', 'The value that stands for nothing.'],
  ]),
];

/** It heads a statement only before `as` or `do`, and is a name anywhere else. */
export const WITH: Keyword = {
  word: 'with',
  role: 'statement',
  usage: 'with manager [as name] do (…);',
  help: 'Runs a block, and has the manager tidy up however it ends.',
};

const BY_WORD = new Map(KEYWORDS.map((keyword) => [keyword.word, keyword]));

export function findKeyword(word: string): Keyword | undefined {
  return BY_WORD.get(word);
}

/** Whether the spelling is a keyword or an operator, and so can never be a name. */
export function isReserved(spelling: string): boolean {
  return BY_WORD.has(spelling) || findOperator(spelling) !== undefined;
}
