import { reportFault } from './fault';
import { plainRunOf } from './plain-run';
import { USUAL_OPTIONS } from './profile-options';
import { runPlainly } from './run-program';

/** A run's writes are all done, and an orderly end would first collect its garbage. */
function exitAtOnce(): never {
  process.exit();
}

async function profilePlainly(words: readonly string[]): Promise<boolean> {
  const plain = plainRunOf(words, 'profile');
  if (plain === null) return false;
  const { profileProgram } = await import('./profile-program');
  process.exitCode = await profileProgram(plain.target, plain.args, USUAL_OPTIONS);
  return true;
}

async function main(words: string[]): Promise<void> {
  // Loading the argument parser would take as long as all the rest of a short run.
  if ((await runPlainly(words)) || (await profilePlainly(words))) return exitAtOnce();
  const { dispatch } = await import('./dispatch');
  await dispatch(words);
}

process.on('uncaughtException', (error) => process.exit(reportFault(error)));
main(process.argv.slice(2)).catch((error: unknown) => {
  process.exitCode = reportFault(error);
});
