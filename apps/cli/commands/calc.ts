import { type Command, Option } from 'commander';
import type { ReadOptions } from '#formats';
import { type CalendarDate, type Decimal } from '#values';
import { basisPoints, dateArgument } from '../arguments.js';

export interface CalcOptions extends Omit<ReadOptions, 'symbol' | 'index' | 'onlyIfAmbiguous'> {
  readonly data: readonly string[];
  readonly to?: CalendarDate;
  readonly index?: readonly string[];
  readonly format: 'csv' | 'json';
  readonly checkpoint?: string;
  readonly solutions?: string;
  readonly reconcile?: string;
  readonly toleranceBps?: Decimal;
  readonly allWarnings?: boolean;
}

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

export function registerCalc(program: Command): void {
  program
    .command('calc')
    .description('calculate indices from files, with no database')
    .argument('<definitions...>', 'YAML or JSON files, or folders of them')
    .requiredOption('--data <path>', 'a file, a folder or SYMBOL=FILE; repeat for more', collect)
    .option('--to <date>', 'the last day (default: the last with a price)', dateArgument)
    .option('--index <id>', 'print only this index; repeat for more', collect)
    .addOption(
      new Option('--format <format>', 'the output').choices(['csv', 'json']).default('csv'),
    )
    .option('--checkpoint <file>', 'go on from the saved state of an evidence pack')
    .option('--solutions <file>', 'use the recorded solver results of an evidence pack')
    .option('--reconcile <file>', "print the differences from a calculation agent's levels")
    .option('--tolerance-bps <bps>', 'the largest difference that passes (default: 0)', basisPoints)
    .option('--all-warnings', 'show every warning, however many are of one kind')
    .optionsGroup('For data files that cannot tell:')
    .addOption(new Option('--date-order <order>', 'of 01/02/2024').choices(['dmy', 'mdy', 'ymd']))
    .addOption(new Option('--decimal-mark <mark>', 'of 1.234 or 1,234').choices(['.', ',']))
    .option('--encoding <name>', 'of text that is neither UTF-8 nor marked')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--date <date>', "the day of a fund's holdings, whose index is --index", dateArgument)
    .option('--time <instant>', 'the time of an option chain, with its offset')
    .option('--rescale', 'leave out cash lines and scale rounded weights to 100%')
    .action(async (definitions: string[], options: CalcOptions) => {
      const { calc } = await import('../calc/run.js');
      await calc(definitions, options);
    });
}
