import { backTest } from '#engines';
import { readLevels } from '#formats';
import { InputError } from '#values';
import { Terminal } from '../terminal.js';
import { fileSource } from '../files.js';
import { type CalcInputs, loadInputs, readOptionsOf } from './inputs.js';
import {
  type CalcOutput,
  csvOutput,
  jsonOutput,
  reconciledOutput,
  selectionOutput,
} from './output.js';
import { RunWarnings } from './warnings.js';
import type { CalcOptions } from './options.js';

export async function calc(places: readonly string[], options: CalcOptions): Promise<void> {
  const log = new Terminal(options.allWarnings ?? false);
  let output = await outputFor(options, log);
  // Its charts and statistics are loaded only when they are asked for.
  const report =
    options.report !== undefined && (await import('./report.js')).reportTo(options.report, log);
  try {
    const inputs = await loadInputs(places, options, log);
    if (report) output = report(output, inputs, options.index);
    calculate(inputs, options, output, log);
  } finally {
    log.finish();
  }
  process.exitCode = await output.print();
}

async function outputFor(options: CalcOptions, log: Terminal): Promise<CalcOutput> {
  if (options.reconcile !== undefined) {
    if (options.selection) throw new InputError('give either --selection or --reconcile');
    const theirs = await readLevels(await fileSource(options.reconcile), readOptionsOf(options));
    return reconciledOutput(theirs, options, log);
  }
  if (options.toleranceBps) throw new InputError('--tolerance-bps needs --reconcile FILE');
  if (options.selection) return selectionOutput(options);
  return options.format === 'json' ? jsonOutput() : csvOutput();
}

function calculate(
  { definitions, facts, ...saved }: CalcInputs,
  { to, index: ids }: CalcOptions,
  output: CalcOutput,
  log: Terminal,
): void {
  const warnings = new RunWarnings(facts, log);
  const idle = new Set(ids ?? definitions.map(({ id }) => id));
  const wanted = idle.size;
  try {
    const days = backTest(definitions, facts, {
      to,
      ids,
      ...saved,
      onUpstreamDay: (definition, day) => {
        warnings.add(definition, day);
      },
    });
    for (const { definition, day } of days) {
      log.progress(() => `Calculating ${definition.id}: ${day.date}`);
      idle.delete(definition.id);
      warnings.add(definition, day);
      output.add(definition.id, day);
    }
  } finally {
    warnings.summarise(to);
  }
  const isIdle = (id: string) => `${id} has no day to calculate${to ? ` through ${to}` : ''}`;
  if (idle.size === wanted) throw new InputError([...idle].map(isIdle).join('; '));
  for (const id of idle) log.warn('idle indices', isIdle(id));
}
