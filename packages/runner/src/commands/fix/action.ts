import { InputError } from '../../base/errors.js';
import { type Context, EXIT, type Exit } from '../command.js';
import type { FixFlags } from './command.js';
import { checkPatchFile } from './deliver.js';
import { fixProgram } from './fix.js';
import { FailsUnpatched, shellText } from './trial.js';

function commandIn({ '--': command = [], program = [] }: FixFlags): readonly string[] {
  if (program.length > 0)
    throw new InputError(`Put -- before the command: container-advisor fix -- ${shellText([...program, ...command])}`);
  if (!command[0])
    throw new InputError('Name the command to run after --, such as: container-advisor fix -- node app.js');
  return command;
}

export async function action(flags: FixFlags, { cwd, emitter, tell, exitOnSignals }: Context): Promise<Exit> {
  const command = commandIn(flags);
  const { test, patch, write, unsafe, ignore } = flags;
  if (unsafe && !write)
    throw new InputError('--unsafe only says what --write may apply. Add --write, or leave it out.');
  if (test?.trim() === '') throw new InputError('--test: the command is empty. Write one, such as --test "npm test".');
  if (patch !== undefined) checkPatchFile(patch, cwd);
  const { emit } = emitter('fix', { ...flags, save: flags.save ?? flags.out !== undefined });
  exitOnSignals();
  tell('The command will run several times, in a copy of this project. What it does elsewhere, it will do each time.');
  try {
    emit(await fixProgram(command, { cwd, test, patch, write, unsafe, ignore, onStep: tell }));
  } catch (error) {
    if (!(error instanceof FailsUnpatched)) throw error;
    tell(error.message);
    return EXIT.nothingMeasured;
  }
  return EXIT.done;
}
