import { z } from 'zod';
import type { Calendars } from '#calendars';
import {
  type CalendarDate,
  type Fault,
  FaultsError,
  InputError,
  isPlainObject,
  type Json,
  type JsonObject,
  LimitError,
  plural,
} from '#values';
import { ENGINES } from '../registry.js';
import { onlyVersion } from '../versions.js';
import { applyChanges } from './changes.js';
import { commonFields, type Definition, MAX_CHANGES } from './definition.js';
import { faultsOf } from './faults.js';
import { field } from './fields.js';
import { calendarFaults, fitFaults } from './fit.js';
import {
  entryFaults,
  MAX_VARIANTS,
  unlistedVariantFaults,
  variantDocument,
  variantEntriesOf,
  variantFaults,
} from './variants.js';

export const MAX_DEFINITION_DEPTH = 16;

const changesField = field
  .list(
    field.group({
      from: field.date,
      parameters: z.custom(isPlainObject, { error: 'must be a mapping of the changed parameters' }),
    }),
    0,
    MAX_CHANGES,
  )
  .default([]);

const engineField = field.oneOf(ENGINES.map(({ name }) => name));

const schema = field.group({
  ...commonFields,
  engine: engineField,
  parameters: z.unknown().optional(),
  changes: changesField,
  variants: field
    .list(
      z.custom(isPlainObject, { error: "must be a mapping of the variant's own keys" }),
      0,
      MAX_VARIANTS,
    )
    .optional(),
  variantOf: field.group({ id: commonFields.id, currency: commonFields.currency }).optional(),
});

/**
 * Checks documents as read from YAML or JSON, and reports all that is wrong with all of them. Each
 * definition is followed by its variants.
 */
export function parseDefinitions(
  documents: readonly unknown[],
  calendars?: Calendars,
): Definition[] {
  const faults: Fault[] = [];
  const ids = new Set<string>();
  const report = (document: unknown, unnamed: string, own: Fault[]) => {
    const id = commonFields.id.safeParse(isPlainObject(document) && document.id).data;
    if (id && ids.has(id)) own.unshift({ place: 'id', cause: 'is used by another definition too' });
    if (id) ids.add(id);
    const name = id ?? unnamed;
    faults.push(...own.map(({ place, cause }) => ({ place: `${name} ${place}`.trim(), cause })));
  };
  const definitions = documents.flatMap((source, position) => {
    const document = withTextScalars(source, 0);
    const own: Fault[] = [];
    const parent = check(document, calendars, own);
    report(document, `definition ${position + 1}`, own);
    // Its variants would only repeat a parent's faults.
    if (!parent || own.length > 0) return [];
    const variants = variantEntriesOf(parent).flatMap((entry, at) => {
      const found: Fault[] = [];
      const variant = checkVariant(parent, entry, calendars, found);
      report(entry, `${parent.id} variants[${at}]`, found);
      return variant ?? [];
    });
    return [{ ...parent, variants }, ...variants];
  });
  faults.push(...unlistedVariantFaults(definitions));
  if (faults.length === 0) return definitions;
  const subject = documents.length === 1 ? 'The definition has' : 'The definitions have';
  throw new FaultsError(`${subject} ${plural(faults.length, 'fault')}:`, faults);
}

/** Its variants, if it has any, are in its `variants`. */
export function parseDefinition(document: unknown, calendars?: Calendars): Definition {
  return parseDefinitions([document], calendars)[0] as Definition;
}

function checkVariant(
  parent: Definition,
  entry: JsonObject,
  calendars: Calendars | undefined,
  faults: Fault[],
): Definition | undefined {
  faults.push(...entryFaults(parent, entry));
  if (faults.length > 0) return undefined;
  const variant = check(variantDocument(parent, entry), calendars, faults);
  if (variant && faults.length === 0) faults.push(...variantFaults(parent, variant));
  return variant;
}

/** Each part is parsed on its own as well, so that a fault in one hides none in another. */
function check(
  document: Json,
  calendars: Calendars | undefined,
  faults: Fault[],
): Definition | undefined {
  const common = schema.safeParse(document);
  faults.push(...faultsOf(common.error));
  if (!isPlainObject(document)) return undefined;
  faults.push(...dateFaults(document, calendars));
  if (document.variantOf && document.variants) {
    faults.push({ place: 'variants', cause: 'is not a key of a variant' });
  }

  const engine = ENGINES.find(({ name }) => name === engineField.safeParse(document.engine).data);
  const written = document.parameters ?? {};
  const parameters = engine?.parameters.safeParse(written);
  faults.push(...faultsOf(parameters?.error, ['parameters']));
  if (!engine || !parameters?.success) return undefined;

  const startDate = (common.data?.firstValueDate ?? common.data?.base.date) as CalendarDate;
  const first = { written, set: { from: startDate, parameters: parameters.data } };
  const changes = changesField.safeParse(document.changes).data ?? [];
  const parameterSets = applyChanges(engine, first, changes, faults);
  if (!common.success) return undefined;
  const { parameters: _parameters, changes: _changes, ...fields } = common.data;
  const family = fields.variantOf?.id ?? fields.id;
  const definition: Definition = {
    ...fields,
    ...onlyVersion(engine.version),
    engine,
    startDate,
    parameterSets,
    family,
    variants: [],
    document,
  };
  faults.push(...fitFaults(definition));
  if (calendars) faults.push(...calendarFaults(definition, calendars));
  return definition;
}

function dateFaults(document: Record<string, unknown>, calendars?: Calendars): Fault[] {
  const base = field.date.safeParse(isPlainObject(document.base) && document.base.date).data;
  const first = field.date.safeParse(document.firstValueDate).data;
  const name = commonFields.calendar.safeParse(document.calendar).data;
  const faults: Fault[] = [];
  const attempt = <T>(place: string, action: () => T) => {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({ place, cause: error.message });
      return undefined;
    }
  };
  const calendar = name === undefined ? undefined : attempt('calendar', () => calendars?.get(name));
  for (const [place, date] of Object.entries({ 'base.date': base, firstValueDate: first })) {
    attempt(place, () => {
      if (!date || !calendar || calendar.isBusinessDay(date)) return;
      const next = calendar.next(date);
      throw new InputError(
        `${date} is not a business day of ${calendar.name}; the next is ${next}`,
      );
    });
  }
  if (base && first && first > base) {
    faults.push({ place: 'firstValueDate', cause: `must be on or before the base date, ${base}` });
  }
  return faults;
}

/** A caller of the library may pass numbers and booleans, where a file's reader gives text. */
export function withTextScalars(value: unknown, depth: number): Json {
  if (depth > MAX_DEFINITION_DEPTH) {
    throw new LimitError(`a definition may nest ${MAX_DEFINITION_DEPTH} levels deep at most`);
  }
  if (Array.isArray(value)) return value.map((item) => withTextScalars(item, depth + 1));
  if (!isPlainObject(value)) return String(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, withTextScalars(item, depth + 1)]));
}
