import type { FunctionCode } from '../../code/program';
import { bindArguments, takesExactly, type Keyword } from '../../runtime/calls';
import { Raised } from '../../runtime/exceptions';
import { Closure, type Value } from '../../runtime/values';

/**
 * For each named parameter, the argument that a call gives it, or null for its default. Null
 * altogether if the call would fail. The runtime's own rule finds this, from numbered arguments.
 */
export function bindingOf(
  code: FunctionCode,
  count: number,
  keywords: readonly Keyword[],
): (number | null)[] | null {
  const binding = numberedBinding(code, count, keywords);
  return binding && (binding.slice(0, code.parameters.length) as (number | null)[]);
}

/** The same for all the parameters, with the numbers gathered in a tuple and a dict for the last. */
export function numberedBinding(
  code: FunctionCode,
  count: number,
  keywords: readonly Keyword[],
): Value[] | null {
  const numbers = Array.from({ length: count }, (_, at) => at);
  if (keywords.length === 0 && takesExactly(code, count)) return numbers;
  try {
    const blank = new Closure(
      code,
      code.parameters.map(() => null),
    );
    return bindArguments(blank, numbers, keywords);
  } catch (thrown) {
    if (thrown instanceof Raised) return null;
    throw thrown;
  }
}
