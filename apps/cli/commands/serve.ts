import { type Command, InvalidArgumentError } from 'commander';
import type { ServeOptions } from '../server/serve.js';

export const DEFAULT_PORT = 8420;

const server = () => import('../server/serve.js');

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

export function withAddress(command: Command): Command {
  return command
    .option(
      '--port <number>',
      'the port to listen on; 0 takes any free one',
      parsePort,
      DEFAULT_PORT,
    )
    .option('--host <address>', 'the address to listen on', '127.0.0.1');
}

export function withDataDir(command: Command): Command {
  const description = 'where the embedded PostgreSQL keeps its data, unless DATABASE_URL is set';
  return command.option('--data-dir <folder>', description, '.indexdesk');
}

export function registerServe(program: Command): void {
  const serving = (name: string, description: string) =>
    withAddress(program.command(name).description(description))
      .option('--reset-admin', 'print a new password and key for the first admin')
      .action(async (options: ServeOptions) => (await server()).serve(options));

  withDataDir(serving('start', 'run the API, the console and a worker'));
  serving('api', 'run only the API and the console, on DATABASE_URL');
  program
    .command('worker')
    .description('run only a worker, on DATABASE_URL')
    .action(async () => (await server()).work());
}
