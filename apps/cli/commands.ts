import type { Command } from 'commander';
import { registerBackup } from './commands/backup.js';
import { registerCalc } from './commands/calc.js';
import { registerDemo } from './commands/demo.js';
import { registerOperations } from './commands/operations.js';
import { registerProof } from './commands/proof.js';
import { registerRemote } from './commands/remote.js';
import { registerServe } from './commands/serve.js';
import { registerSignOffs } from './commands/sign-offs.js';

/** A command imports server code only inside its action, so that `calc` loads none. */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  registerCalc,
  registerServe,
  registerDemo,
  registerRemote,
  registerOperations,
  registerSignOffs,
  registerProof,
  registerBackup,
];
