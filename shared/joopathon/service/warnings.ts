/** What is legal, but most likely not meant. */
import { BUILT_INS } from '../library/built-ins';
import { Op } from '../code/op';
import type { Finding } from '../../language/intelligence';
import type { Binding } from '../resolver/symbols/bindings';
import { allMembers } from '../resolver/symbols/members';
import { Reporter, declaredHere, replacement } from '../resolver/symbols/reporter';
import type { Analysis } from './analysis';
import { reportAssignmentOrder } from './assignment-order';
import { reportFailingCalls } from './failing-calls';
import { reportFailingOperations } from './failing-operations';
import { reportFailingSteps } from './failing-steps';
import { FaultFinder, type Surroundings } from './fault-finder';
import type { Inference } from './inference';
import { reportUnlistedAssets } from './named-files';
import { originsIn } from './origins';
import { reportUncalledSystemMethods } from './system-method-warnings';
import { reportUnreachable } from './unreachable';
import { reportUnused } from './unused';

export function findWarnings(analysis: Analysis, surroundings: Surroundings): Finding[] {
  const { module } = analysis;
  // Where text is lost to a syntax error, so may be the use that makes a warning wrong.
  if (module.hasSyntaxErrors) return [];
  const needless = new Reporter(module.source);
  reportUnused(analysis, needless, surroundings.isImported);
  reportUnreachable(analysis, needless);

  const doubtful = new Reporter(module.source);
  const finder = new FaultFinder(analysis, surroundings, doubtful);
  reportFailingSteps(finder);
  reportFailingCalls(finder);
  reportFailingOperations(finder);
  reportHiddenBuiltIns(analysis, finder.inference, doubtful);
  reportUncalledSystemMethods(analysis, doubtful);
  reportHiddenFields(analysis, doubtful);
  reportAssignmentOrder(analysis, doubtful);
  if (surroundings.assets) reportUnlistedAssets(analysis, surroundings.assets, doubtful);

  const faded = needless.diagnostics.map((each) => ({ ...each, isUnnecessary: true }));
  return [...faded, ...doubtful.diagnostics].sort((a, b) => a.span.start - b.span.start);
}

/** In `set sum (sum xs)`, the call is of the new variable. */
function reportHiddenBuiltIns(analysis: Analysis, inference: Inference, reporter: Reporter): void {
  for (const { node, scope } of analysis.calls) {
    const { callee } = node;
    if (callee.kind !== 'name' || !BUILT_INS.find(callee.text)) continue;
    const binding = scope.find(callee.text);
    if (binding?.kind !== 'local' && binding?.kind !== 'variable' && binding?.kind !== 'field')
      continue;
    const origin = originsIn(analysis).get(binding)?.at(0);
    const first = origin?.takes === 'value' ? origin.from : undefined;
    const isParameter = binding.kind === 'local' && binding.role === 'parameter';
    const isUnset = !isParameter && first && first.start <= node.start && node.end <= first.end;
    if (!isUnset && inference.typeOfBinding(binding)?.kind !== 'built-in') continue;
    reporter.warning(
      callee,
      `\`${callee.text}\` here is your variable, not the built-in function`,
      {
        hint: 'give the variable another name',
        related: declaredHere(binding),
      },
    );
  }
}

/** In `set x x`, where a parameter has the name of a field, both are the parameter. */
function reportHiddenFields({ statements }: Analysis, reporter: Reporter): void {
  for (const { node, scope } of statements) {
    if (node.kind !== 'assignment' || node.op !== Op.Assign) continue;
    const { target, value } = node;
    if (target.kind !== 'name' || value?.kind !== 'name' || target.text !== value.text) continue;
    const isField = ({ kind, name }: Binding): boolean => kind === 'field' && name === target.text;
    if (!scope.owner || scope.find(target.text)?.kind !== 'local') continue;
    if (![...allMembers(scope.owner)].some(isField)) continue;
    const field = `(: self ${target.text})`;
    reporter.warning(target, `this assigns \`${target.text}\` to itself, and not to the field`, {
      hint: `write \`set ${field} ${target.text};\``,
      fixes: [replacement(target, field)],
    });
  }
}
