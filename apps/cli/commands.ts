import type { Command } from 'commander';
import { registerCalc } from './commands/calc.js';
import { registerServe } from './commands/serve.js';

/** A command imports server code only inside its action, so that `calc` loads none. */
export const COMMANDS: readonly ((program: Command) => void)[] = [registerCalc, registerServe];
