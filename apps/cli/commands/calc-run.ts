import { backTest, parseDefinitions } from '#engines';
import { FactsBuilder } from '#facts';
import { readDefinitions, readFacts, toCsv } from '#formats';
import type { CalendarDate } from '#values';
import { dataFilesAt, fileSource } from './calc-files.js';

export interface CalcOptions {
  readonly data: readonly string[];
  readonly to?: CalendarDate;
  readonly index?: readonly string[];
  readonly format: 'csv' | 'json';
}

export async function calc(paths: readonly string[], options: CalcOptions): Promise<void> {
  const documents = [];
  for (const file of paths) documents.push(...(await readDefinitions(await fileSource(file))));
  const builder = new FactsBuilder();
  for (const { file, symbol } of options.data.flatMap(dataFilesAt)) {
    await readFacts(await fileSource(file), builder, { symbol });
  }
  const facts = builder.build();
  const definitions = parseDefinitions(documents, facts.calendars);
  const rows = [];
  for (const { definition, day } of backTest(definitions, facts, {
    to: options.to,
    ids: options.index,
  })) {
    const row = { date: day.date, index: definition.id, level: day.level };
    if (options.format === 'json')
      console.log(JSON.stringify({ ...row, ...day.report(), changes: day.changes() }));
    else rows.push(row);
  }
  if (options.format === 'csv') process.stdout.write(toCsv(['date', 'index', 'level'], rows));
}
