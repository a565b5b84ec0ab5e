import path from 'node:path';
import { type BackTestOptions, type Definition, parseDefinitions, knownSecurities } from '#engines';
import { checkPrices, type CorporateAction, type Facts, FactsBuilder } from '#facts';
import {
  isNoTable,
  LookAlikes,
  MAX_LISTED_FAULTS,
  passedOverFor,
  readFacts,
  type ReadOptions,
  type ReadSummary,
  settleSplits,
  unusedOptions,
} from '#formats';
import { FaultsError, InputError, plural } from '#values';
import type { Terminal } from '../terminal.js';
import { type DataFile, dataFilesIn, definitionsAt, fileSource } from '../files.js';
import { notesOn, readingsOf } from '../readings.js';
import { withChosenVersions } from './engine-versions.js';
import type { CalcOptions } from './options.js';
import { readCheckpoint, readSolutions } from './saved.js';

export interface CalcInputs extends Pick<BackTestOptions, 'checkpoints' | 'solutions'> {
  readonly definitions: readonly Definition[];
  readonly facts: Facts;
}

export function readOptionsOf(options: CalcOptions): ReadOptions {
  const { column, date, dateOrder, decimalMark, encoding, rescale, sheet, time, where } = options;
  const index = options.index?.length === 1 ? options.index[0] : undefined;
  // The flags apply to every file, and one that is plain must not be bent to another's dialect.
  return {
    column,
    date,
    dateOrder,
    decimalMark,
    encoding,
    rescale,
    sheet,
    time,
    where,
    index,
    onlyIfAmbiguous: true,
  };
}

export async function loadInputs(
  places: readonly string[],
  options: CalcOptions,
  log: Terminal,
): Promise<CalcInputs> {
  const { files: definitionFiles, documents } = await definitionsAt(places);

  const others = new Set(
    [...definitionFiles, options.reconcile, options.checkpoint, options.solutions].map((file) =>
      path.resolve(file ?? ''),
    ),
  );
  const isData = (file: string) => options.data.includes(file) || !others.has(path.resolve(file));
  const files = dataFilesIn(options.data, log).filter(({ file, symbol }) => symbol ?? isData(file));
  const facts = await loadFacts(files, withFamily(readOptionsOf(options), documents), log);

  const parsed = parseDefinitions(documents, facts.calendars);
  const definitions = await withChosenVersions(parsed, definitionFiles, options, log);
  const ids = definitions.map(({ id }) => id);
  const unknown = options.index?.find((id) => !ids.includes(id));
  if (unknown !== undefined) {
    throw new InputError(`there is no index ${unknown}; the definitions are of ${ids.join(', ')}`);
  }
  reportUnusedFiles(definitions, facts, log);
  refuseImpossiblePrices(facts);
  const { checkpoint, solutions } = options;
  return {
    definitions,
    facts,
    checkpoints:
      checkpoint === undefined ? undefined : await readCheckpoint(checkpoint, definitions),
    solutions: solutions === undefined ? undefined : await readSolutions(solutions),
  };
}

/** A rebalance file that names no index is the family's, also when only a variant is wanted. */
function withFamily(options: ReadOptions, documents: readonly unknown[]): ReadOptions {
  if (options.index === undefined) return options;
  const wanted = parseDefinitions(documents).find(({ id }) => id === options.index);
  return { ...options, index: wanted?.family ?? options.index };
}

function reportUnusedFiles(definitions: readonly Definition[], { records }: Facts, log: Terminal) {
  const families = new Map(definitions.map(({ id, family }) => [id, family]));
  const used = new Set(families.values());
  for (const { index } of records.rebalanceFiles.filter((file) => !used.has(file.index))) {
    const family = families.get(index);
    const cause = family
      ? `${index} has the members of ${family}`
      : `no definition is for ${index}`;
    log.warn('unused files', `${cause}, so its rebalance files are not used`, 'note');
  }
}

async function loadFacts(
  files: readonly DataFile[],
  options: ReadOptions,
  log: Terminal,
): Promise<Facts> {
  const builder = new FactsBuilder();
  const summaries: ReadSummary[] = [];
  const unconfirmed: CorporateAction[] = [];
  const unconfirmedSplit = (split: CorporateAction) => void unconfirmed.push(split);
  for (const [at, { file, symbol, mayBeOther }] of files.entries()) {
    const drain = () => {
      log.progress(() => `Reading ${at + 1} of ${files.length}: ${file}`);
      return Promise.resolve();
    };
    builder.readFrom(file);
    const sink = Object.assign(builder, { drain, unconfirmedSplit });
    try {
      const summary = await readFacts(await fileSource(file), sink, { ...options, symbol });
      tell(file, summary, log);
      summaries.push(summary);
    } catch (error) {
      if (!mayBeOther || !isNoTable(error)) throw error;
      log.warn('files', passedOverFor(file, error));
    }
  }
  for (const warning of unusedOptions(options, summaries)) log.warn('files', warning);
  if (unconfirmed.length > 0) addSplits(builder, unconfirmed, log);
  const facts = builder.build();
  const told = new Set(summaries.flatMap(({ warnings }) => warnings));
  for (const warning of lookAlikesIn(facts)) if (!told.has(warning)) log.warn('files', warning);
  return facts;
}

function addSplits(builder: FactsBuilder, unconfirmed: readonly CorporateAction[], log: Terminal) {
  const { splits, warnings } = settleSplits(builder.build(), unconfirmed);
  for (const warning of warnings) log.warn('splits', warning);
  builder.readFrom('a file of splits');
  for (const split of splits) builder.action(split);
}

function lookAlikesIn({ records }: Facts): string[] {
  const symbols = new LookAlikes();
  const members = records.rebalanceFiles.flatMap((file) => file.members);
  for (const symbol of records.observations.keys()) symbols.add(symbol);
  for (const { symbol } of [
    ...records.actions,
    ...records.instruments,
    ...records.attributes,
    ...members,
  ])
    symbols.add(symbol);
  return symbols.warnings;
}

function tell(file: string, summary: ReadSummary, log: Terminal): void {
  for (const { name, read } of readingsOf(file, summary)) {
    for (const note of notesOn(read)) log.warn('how files were read', `${name}: ${note}`, 'note');
  }
  for (const warning of summary.warnings) log.warn('files', `${file}: ${warning}`);
}

function refuseImpossiblePrices(facts: Facts): void {
  const faults = knownSecurities(facts)
    .flatMap((security) => checkPrices(security))
    .filter(({ kind }) => kind === 'not-positive')
    .map(({ symbol, message }) => ({ place: symbol, cause: message }));
  if (faults.length === 0) return;
  const summary = `The data has ${plural(faults.length, 'impossible price')}:`;
  throw new FaultsError(summary, faults.slice(0, MAX_LISTED_FAULTS), faults.length);
}
