/** A project of a given size, in which each class takes 100 lines. */
export const LINES_PER_CLASS = 100;

const METHODS_PER_CLASS = 8;

const BASE = `do (
hedron Priced do ( abdefun (price); );
abclass Item (does Priced) (var (= count 0)) do (
  defun (get-count) do ( return count; );
  defun (bump) do ( ++ count; );
);
)
`;

function methodText(id: number, step: number): string {
  return `  defun (step-${id}-${step} limit) (var total other) do (
    set total 0;
    set other (Item-${id} "spare");
    for i in (range limit) do (
      if (== (% i ${step + 2}) 0) do (
        += total (* i (: other (price)));
      ) else do ( : history (append (strcat label i)); );
    );
    bump;
    return (max total (get-count));
  );
`;
}

function classText(id: number, base: string): string {
  const methods = Array.from({ length: METHODS_PER_CLASS }, (_, step) => methodText(id, step));
  const isFirst = base === 'Item';
  return `# Kind of item number ${id}.
class Item-${id} ${base} ${isFirst ? '(var label history) ' : ''}do (
  defun (__init__ name) do (
    set label name;
    set history (lyst);
  );
  defun (price) do (
    return ${id};
  );
${methods.join('')});


`;
}

/** Every part imports `base.jp`, and `main.jp` imports every part. */
export function generateProject(lines: number, linesPerFile: number): Record<string, string> {
  const files: Record<string, string> = { 'joopathon.json': '{}', 'base.jp': BASE };
  const perFile = linesPerFile / LINES_PER_CLASS;
  const parts = Array.from({ length: lines / linesPerFile }, (_, part) => part);
  for (const part of parts) {
    const first = part * perFile;
    const classes = Array.from({ length: perFile }, (_, at) => {
      return classText(first + at, at === 0 ? 'Item' : `Item-${first + ((at - 1) >> 1)}`);
    });
    files[`part-${part}.jp`] = `do (\nfrom base import Item;\n${classes.join('')})\n`;
  }
  files['main.jp'] = [
    ...parts.map((part) => `import part-${part};\n`),
    ...parts.map((part) => `println (: part-${part} (Item-${part * perFile} "a") (price));\n`),
  ].join('');
  return files;
}
