import type { Command } from 'commander';
import { dateArgument } from '../arguments.js';
import type { CalcOptions } from '../calc/options.js';
import { collect, formatOption, toleranceOption, withDataOptions } from '../options.js';

export function registerCalc(program: Command): void {
  const command = program
    .command('calc')
    .description('calculate indices from files, with no database')
    .argument('<definitions...>', 'YAML or JSON files, or folders of them')
    .requiredOption('--data <path>', 'a file, a folder or SYMBOL=FILE; repeat for more', collect)
    .option('--to <date>', 'the last day (default: the last with a price)', dateArgument)
    .option('--index <id>', 'print only this index; repeat for more', collect)
    .addOption(formatOption())
    .option('--selection', "print each review's candidates, and why each is in or out")
    .option('--report <file.html>', 'also write a page with charts, statistics and turnover')
    .option('--checkpoint <file>', 'go on from the saved state of an evidence pack')
    .option('--solutions <file>', 'use the recorded solver results of an evidence pack')
    .option(
      '--engine-version <engine=number>',
      'use that version of an engine; repeat for more',
      collect,
    )
    .option('--reconcile <file>', "print the differences from a calculation agent's levels")
    .addOption(toleranceOption())
    .option('--all-warnings', 'show every warning, however many are of one kind');
  withDataOptions(command).action(async (definitions: string[], options: CalcOptions) => {
    const { calc } = await import('../calc/run.js');
    await calc(definitions, options);
  });
}
