import type { FunctionCode } from '../../code/program';
import { bindArguments, takesExactly, type Keyword } from '../../runtime/calls';
import { Raised } from '../../runtime/exceptions';
import { Closure } from '../../runtime/values';

/**
 * For each named parameter, the argument that a call gives it, or null for its default. Null
 * altogether if the call would fail. The runtime's own rule finds this, from numbered arguments.
 */
export function bindingOf(
  code: FunctionCode,
  count: number,
  keywords: readonly Keyword[],
): (number | null)[] | null {
  const numbers = Array.from({ length: count }, (_, at) => at);
  if (keywords.length === 0 && takesExactly(code, count)) return numbers;
  try {
    const blank = new Closure(
      code,
      code.parameters.map(() => null),
    );
    return bindArguments(blank, numbers, keywords).slice(0, code.parameters.length) as (
      number | null
    )[];
  } catch (thrown) {
    if (thrown instanceof Raised) return null;
    throw thrown;
  }
}
