import { reportFault } from './fault';
import { runPlainly } from './run-program';

/** A run's writes are all done, and an orderly end would first collect its garbage. */
function exitAtOnce(): never {
  process.exit();
}

async function main(words: string[]): Promise<void> {
  // Loading the argument parser would take as long as all the rest of a short run.
  if (await runPlainly(words)) return exitAtOnce();
  const { dispatch } = await import('./dispatch');
  await dispatch(words);
}

process.on('uncaughtException', (error) => process.exit(reportFault(error)));
main(process.argv.slice(2)).catch((error: unknown) => {
  process.exitCode = reportFault(error);
});
