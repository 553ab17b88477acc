import { checkDataDepth } from '../../../runtime/limits';
import { Dict } from '../../../runtime/tables';
import { sequenceItems, type Value } from '../../../runtime/values';
import { isClose } from '../../closeness';

export function closeTo(
  actual: Value,
  expected: Value,
  relTol: Value = 1e-9,
  absTol: Value = 1e-12,
): boolean {
  const areClose = (a: Value, b: Value | undefined, depth: number): boolean => {
    checkDataDepth(depth);
    if (b === undefined) return false;
    const [left, right] = [sequenceItems(a), sequenceItems(b)];
    if (left && right) {
      return (
        left.length === right.length && left.every((x, at) => areClose(x, right[at], depth + 1))
      );
    }
    if (a instanceof Dict && b instanceof Dict) {
      return (
        a.size === b.size && a.keys().every((key) => areClose(a.get(key)!, b.get(key), depth + 1))
      );
    }
    return isClose(a, b, relTol, absTol, 'close-to');
  };
  return areClose(actual, expected, 0);
}
