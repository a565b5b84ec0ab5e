import { type Command, Option } from 'commander';
import { basisPoints, dateArgument } from './arguments.js';

// The options that several commands share. Those of a reader are named as in `ReadOptions`.

/** For an option that may be repeated. */
export const collect = (value: string, earlier: string[] = []) => [...earlier, value];

export function formatOption(): Option {
  return new Option('--format <format>', 'the output').choices(['csv', 'json']).default('csv');
}

export function toleranceOption(): Option {
  const description = 'the largest difference that passes (default: 0)';
  return new Option('--tolerance-bps <bps>', description).argParser(basisPoints);
}

/** How a table of any kind is written. Options that are added later join this group of the help. */
export function withTableOptions(command: Command): Command {
  return command
    .optionsGroup('For a file that cannot tell:')
    .addOption(new Option('--date-order <order>', 'of 01/02/2024').choices(['dmy', 'mdy', 'ymd']))
    .addOption(new Option('--decimal-mark <mark>', 'of 1.234 or 1,234').choices(['.', ',']))
    .option('--encoding <name>', 'of text that is neither UTF-8 nor marked')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--column <field=header>', 'read that header as that field; repeat for more', collect)
    .option('--where <header=value>', 'keep only those rows; repeat for more', collect);
}

/** Those of a table, and what an option chain or a fund's holdings leave unsaid. */
export function withDataOptions(command: Command): Command {
  return withTableOptions(command)
    .option('--time <instant>', 'the time of an option chain, with its offset')
    .option('--date <date>', "the day of a fund's holdings, whose index is --index", dateArgument)
    .option('--rescale', 'leave out cash lines and scale rounded weights to 100%');
}
