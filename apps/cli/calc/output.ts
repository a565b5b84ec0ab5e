import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { CalculatedDay } from '#engines';
import { type AgentLevel, type IndexLevel, reconcile, selectionCsv, toCsv } from '#formats';
import { InputError } from '#values';
import { printReconciliation } from '../reconciliation.js';
import { printStream } from '../stdout.js';
import type { Terminal } from '../terminal.js';
import type { CalcOptions } from './options.js';

/** Takes the calculated days, and prints nothing until it is told that all went well. */
export interface CalcOutput {
  add(index: string, day: CalculatedDay): void;
  /** Returns the exit code. */
  print(): Promise<number> | number;
}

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

/** Years of holdings or candidates outgrow memory, so they wait in a file that is unlinked at once. */
function spool() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-calc-'));
  const fd = fs.openSync(path.join(folder, 'output'), 'w+');
  fs.rmSync(folder, { recursive: true });
  return {
    write: (text: string) => fs.writeFileSync(fd, text),
    print: () => printStream(fs.createReadStream('', { fd, start: 0 })),
  };
}

export function jsonOutput(): CalcOutput {
  const file = spool();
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
      file.write(`${isEmpty ? '[' : ','}\n${JSON.stringify(entry)}`);
      isEmpty = false;
    },
    async print() {
      file.write(isEmpty ? '[]\n' : '\n]\n');
      await file.print();
      return 0;
    },
  };
}

export function selectionOutput({ format }: CalcOptions): CalcOutput {
  const file = spool();
  let isEmpty = true;
  return {
    add(index, day) {
      const selection = day.selection();
      if (!selection) return;
      const list = { index, ...selection };
      if (format === 'json') file.write(`${isEmpty ? '[' : ','}\n${JSON.stringify(list)}`);
      else file.write(selectionCsv(list, { withHeader: isEmpty }));
      isEmpty = false;
    },
    async print() {
      if (isEmpty)
        throw new InputError(
          'no review selected members on these days. Only an index with a universe has a selection list.',
        );
      if (format === 'json') file.write('\n]\n');
      await file.print();
      return 0;
    },
  };
}

export function reconciledOutput(
  theirs: readonly AgentLevel[],
  options: CalcOptions,
  log: Terminal,
): CalcOutput {
  const ours: IndexLevel[] = [];
  return {
    add: (index, { date, level }) => ours.push({ index, date, level }),
    print: () => printReconciliation(reconcile(ours, theirs, options.toleranceBps), options, log),
  };
}
