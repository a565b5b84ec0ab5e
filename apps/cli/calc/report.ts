import fs from 'node:fs';
import path from 'node:path';
import {
  backTestReport,
  type BackTestResult,
  compositionOf,
  priceHistoryOf,
  TurnoverCounter,
} from '#analytics';
import type { CalculatedDay, Definition } from '#engines';
import type { DatedLevel, Facts } from '#facts';
import { type CalendarDate, entryOf, InputError, LimitError, required } from '#values';
import { onDisk } from '../disk.js';
import type { Terminal } from '../terminal.js';
import type { CalcInputs } from './inputs.js';
import type { CalcOutput } from './output.js';

export const MAX_REPORTED_INDICES = 100;

interface Run {
  readonly definition: Definition;
  readonly levels: DatedLevel[];
  readonly turnover: TurnoverCounter;
  lastDay: CalculatedDay;
}

/** Checks the path before any work is done, and returns what adds the report to an output. */
export function reportTo(file: string, log: Terminal) {
  // This keeps a slip from overwriting a definition or data.
  if (!/\.html?$/i.test(file)) throw new InputError(`--report needs a FILE.html, not ${file}`);
  const folder = path.dirname(file);
  onDisk(folder, () => fs.accessSync(folder, fs.constants.W_OK));
  return (output: CalcOutput, inputs: CalcInputs, ids: readonly string[] | undefined) =>
    withReport(output, file, inputs, ids, log);
}

/** Passes each day on to `output`, and writes the report once all has gone well. */
function withReport(
  output: CalcOutput,
  file: string,
  { definitions, facts }: CalcInputs,
  ids: readonly string[] | undefined,
  log: Terminal,
): CalcOutput {
  const wanted = definitions.filter(({ id }) => ids?.includes(id) ?? true);
  if (wanted.length > MAX_REPORTED_INDICES) {
    throw new LimitError(
      `a report may have ${MAX_REPORTED_INDICES} indices at most. Choose some with --index.`,
    );
  }
  const runs = new Map<string, Run>();
  const start = (index: string, lastDay: CalculatedDay): Run => {
    const definition = required(
      wanted.find(({ id }) => id === index),
      'a definition',
    );
    return { definition, lastDay, levels: [], turnover: new TurnoverCounter(definition.engine) };
  };
  return {
    add(index, day) {
      const run = entryOf(runs, index, () => start(index, day));
      run.levels.push({ date: day.date, level: day.level });
      run.turnover.add(day);
      run.lastDay = day;
      output.add(index, day);
    },
    print() {
      const results = [...runs.values()].map((run) => resultOf(run, facts));
      const unmet = results.flatMap(({ definition: { id, benchmark }, benchmark: found }) =>
        benchmark && !found ? [`${id}: the report lacks its benchmark, ${benchmark}`] : [],
      );
      for (const warning of unmet) log.warn('benchmarks', warning);
      onDisk(file, () => fs.writeFileSync(file, backTestReport(results, log.warnings)));
      return output.print();
    },
  };
}

function resultOf({ definition, levels, turnover, lastDay }: Run, facts: Facts): BackTestResult {
  return {
    definition,
    levels,
    benchmark: benchmarkOf(definition, facts, lastDay.date),
    turnover: turnover.result(),
    composition: compositionOf(lastDay.report().holdings, facts, lastDay.date),
  };
}

/** An index serves only if it has been calculated too, or if its levels are in the data. */
function benchmarkOf({ benchmark }: Definition, facts: Facts, date: CalendarDate) {
  if (benchmark === undefined) return undefined;
  const instrument = facts.named(benchmark, date);
  const levels = priceHistoryOf(instrument);
  return levels.length > 0 ? { name: instrument.details.name ?? benchmark, levels } : undefined;
}
