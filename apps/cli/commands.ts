import type { Command } from 'commander';

/** A command imports server code only inside its action, so that `calc` loads none. */
export const COMMANDS: readonly ((program: Command) => void)[] = [];
