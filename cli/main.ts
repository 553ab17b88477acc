import { reportFault } from './fault';
import { runPlainly } from './run-program';

async function main(words: string[]): Promise<void> {
  // Loading the argument parser would take as long as all the rest of a short run.
  if (await runPlainly(words)) return;
  const { dispatch } = await import('./dispatch');
  await dispatch(words);
}

process.on('uncaughtException', (error) => process.exit(reportFault(error)));
main(process.argv.slice(2)).catch((error: unknown) => {
  process.exitCode = reportFault(error);
});
