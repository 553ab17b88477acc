import { EXCEPTION_CLASSES } from '../../runtime/exceptions';
import { exception, exceptionClass } from '../../runtime/rows';

const STATISTICS_ERROR = exceptionClass('StatisticsError', EXCEPTION_CLASSES.ValueError);

export const notes = `Bools are not numbers, so they have no mean. \`NormalDist\`, \`median_grouped\` and \`linear_regression\`
are left out.`;

export default [
  exception(
    STATISTICS_ERROR,
    'The ValueError for data that has no such measure, as when it is empty.',
  ),
];
