import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { CalculatedDay } from '#engines';
import { type AgentLevel, type IndexLevel, reconcile, toCsv } from '#formats';
import { compareText, plural } from '#values';
import type { Terminal } from '../terminal.js';
import type { CalcOptions } from '../commands/calc.js';

/** Takes the calculated days, and prints nothing until it is told that all went well. */
export interface CalcOutput {
  add(index: string, day: CalculatedDay): void;
  /** Returns the exit code. */
  print(): Promise<number> | number;
}

/** Bad input exits with 1, so that a script can tell the two apart. */
const EXIT_ON_BREAK = 2;

export function csvOutput(): CalcOutput {
  const rows: string[][] = [];
  return {
    add: (index, { date, level }) => rows.push([date, index, level]),
    print() {
      process.stdout.write(toCsv(['date', 'index', 'level'], rows));
      return 0;
    },
  };
}

/** Years of holdings outgrow memory, so they wait in a file that is unlinked at once. */
export function jsonOutput(): CalcOutput {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-calc-'));
  const fd = fs.openSync(path.join(folder, 'days.json'), 'w+');
  fs.rmSync(folder, { recursive: true });
  let isEmpty = true;
  return {
    add(index, day) {
      const { date, level, journal } = day;
      const entry = {
        date,
        index,
        level,
        ...day.report(),
        changes: day.changes(),
        warnings: journal.warnings,
      };
      fs.writeFileSync(fd, `${isEmpty ? '[' : ','}\n${JSON.stringify(entry)}`);
      isEmpty = false;
    },
    async print() {
      fs.writeFileSync(fd, isEmpty ? '[]\n' : '\n]\n');
      await pipeline(fs.createReadStream('', { fd, start: 0 }), process.stdout, { end: false });
      return 0;
    },
  };
}

export function reconciledOutput(
  theirs: readonly AgentLevel[],
  { format, toleranceBps }: CalcOptions,
  log: Terminal,
): CalcOutput {
  const ours: IndexLevel[] = [];
  return {
    add: (index, { date, level }) => ours.push({ index, date, level }),
    print() {
      const result = reconcile(ours, theirs, toleranceBps);
      const { compared, breaks, missing, outside } = result;
      const rows = [
        ...breaks.map((day) => ({
          ...day,
          status: day.isOverTolerance ? 'break' : 'within tolerance',
        })),
        ...missing.map(({ index, date, level, missingFrom }) => {
          const side = missingFrom === 'ours' ? { theirs: level } : { ours: level };
          return { index, date, ...side, status: `missing from ${missingFrom}` };
        }),
      ].sort((a, b) => compareText(a.index, b.index) || compareText(a.date, b.date));
      const columns = ['date', 'index', 'ours', 'theirs', 'differenceBps', 'status'];
      process.stdout.write(
        format === 'json' ? `${JSON.stringify(result, null, 2)}\n` : toCsv(columns, rows),
      );
      const over = breaks.filter(({ isOverTolerance }) => isOverTolerance).length;
      log.say(
        `Compared ${plural(compared, 'level')}: ${plural(over, 'break')} over ` +
          `${toleranceBps?.toFixed() ?? 0} bps, ${plural(missing.length, 'missing day')}. ` +
          `${plural(outside, 'level')} of the agent's lay outside the calculated days and indices.`,
      );
      return result.agrees ? 0 : EXIT_ON_BREAK;
    },
  };
}
