import { isDeepStrictEqual } from 'node:util';
import { type Fault, isPlainObject, type Json, type JsonObject } from '#values';
import { merge, mergeParameters } from './changes.js';
import { type Definition, parametersOn } from './definition.js';

// A variant is written as an entry in its parent's `variants`. Its own document is the whole of the
// merged keys and a `variantOf`, so it is stored, calculated and replayed like any other definition.

export const MAX_VARIANTS = 100;

/** A family is calculated on the same days, and corrected and governed as one. */
const FAMILY_KEYS = ['calendar', 'corrections', 'governance'] as const;

export function isInFamily({ variantOf, variants }: Definition): boolean {
  return variantOf !== undefined || variants.length > 0;
}

/** The entries of `variants`, as they were written. */
export function variantEntriesOf({ document }: Definition): readonly JsonObject[] {
  return (document.variants ?? []) as readonly JsonObject[];
}

/** The document of this index alone, which says nothing of its variants. */
export function documentWithoutVariants({ document }: Definition): JsonObject {
  const { variants: _variants, ...own } = document;
  return own;
}

/** The whole document of the variant that an entry of `variants` describes. */
export function variantDocument(parent: Definition, entry: JsonObject): JsonObject {
  const { parameters, ...keys } = entry;
  // A ticker names one index, so it is not inherited.
  const { tickers: _tickers, ...inherited } = documentWithoutVariants(parent);
  const document = merge(inherited, keys) as Record<string, Json | undefined>;
  if (parameters !== undefined) {
    document.parameters = mergeParameters(parent.engine, inherited.parameters, parameters) as Json;
  }
  // Members depend on the day of the first review, so a later base date only sets the scale.
  const baseDate = isPlainObject(document.base) ? document.base.date : undefined;
  if (parent.engine.memberRules && typeof baseDate === 'string' && baseDate > parent.startDate) {
    document.firstValueDate ??= parent.startDate;
  }
  return { ...document, variantOf: { id: parent.id, currency: parent.currency } };
}

/** What an entry may not say. With any of these, the merged document would make no sense. */
export function entryFaults(parent: Definition, entry: JsonObject): Fault[] {
  const faults: Fault[] = [];
  if (entry.id === undefined) faults.push({ place: 'id', cause: 'is required' });
  if (entry.engine !== undefined && entry.engine !== parent.engine.name) {
    const remedy = `Write a definition of its own that reads index:${parent.id}.`;
    faults.push({ place: 'engine', cause: `must be its parent's. ${remedy}` });
  }
  for (const place of ['variants', 'variantOf'].filter((key) => entry[key] !== undefined)) {
    faults.push({ place, cause: 'is not a key of a variant' });
  }
  return faults;
}

/** Where a variant differs from its parent in a way that it may not. */
export function variantFaults(parent: Definition, variant: Definition): Fault[] {
  const differing = FAMILY_KEYS.filter((key) => !isDeepStrictEqual(parent[key], variant[key]));
  return [
    ...differing.map((place) => ({ place, cause: `must be the same as in ${parent.id}` })),
    ...currencyFaults(parent, variant),
    ...memberFaults(parent, variant),
  ];
}

/** A variant's own document may stand alone, as in an evidence pack, but not in place of an entry. */
export function unlistedVariantFaults(definitions: readonly Definition[]): Fault[] {
  const ids = new Set(definitions.map(({ id }) => id));
  const listed = new Set(definitions.flatMap(({ variants }) => variants));
  return definitions
    .filter((each) => each.variantOf && ids.has(each.family) && !listed.has(each))
    .map(({ id, family }) => ({
      place: `${id} variantOf`,
      cause: `is not for writing; list ${id} under the variants of ${family}`,
    }));
}

function currencyFaults(parent: Definition, variant: Definition): Fault[] {
  const { engine, currency, id } = parent;
  if (engine.convertsCurrency || variant.currency === currency) return [];
  const [own, parents] = [variant, parent].map((each) =>
    engine.series(parametersOn(each, each.startDate)),
  );
  if (!isDeepStrictEqual(own, parents)) return [];
  const cause =
    `cannot differ: the ${engine.name} engine converts nothing, so the levels would still be in ` +
    `${currency}. Write a definition of its own that converts index:${id}.`;
  return [{ place: 'currency', cause }];
}

function memberFaults(parent: Definition, variant: Definition): Fault[] {
  const { engine, id, startDate } = parent;
  if (!engine.memberRules) return [];
  const reason = `or the variant would not have the members of ${id}`;
  if (variant.startDate !== startDate) {
    const place = variant.firstValueDate ? 'firstValueDate' : 'base.date';
    return [{ place, cause: `must let it begin on ${startDate}, ${reason}` }];
  }
  const dates = [...parent.parameterSets, ...variant.parameterSets].map(({ from }) => from);
  for (const date of [startDate, ...dates.filter((each) => each > startDate).sort()]) {
    const parents = engine.memberRules(parametersOn(parent, date));
    const own = engine.memberRules(parametersOn(variant, date));
    const differing = Object.keys(parents).filter(
      (key) => !isDeepStrictEqual(parents[key], own[key]),
    );
    const when = date === startDate ? '' : ` from ${date}`;
    const cause = `must be the same as its parent's${when}, ${reason}`;
    if (differing.length > 0)
      return differing.map((key) => ({ place: `parameters.${key}`, cause }));
  }
  return [];
}

/** An entry of `variants`, changed just enough to give the `wanted` document under this parent. */
export function entryGiving(parent: Definition, entry: JsonObject, wanted: JsonObject): JsonObject {
  return patched(entry, variantDocument(parent, entry), wanted) as JsonObject;
}

function patched(patch: unknown, present: unknown, wanted: unknown): unknown {
  if (wanted === undefined) return 'null';
  if (!isPlainObject(present) || !isPlainObject(wanted)) return wanted;
  const result = new Map(Object.entries(isPlainObject(patch) ? patch : {}));
  for (const key of new Set([...Object.keys(present), ...Object.keys(wanted)])) {
    if (JSON.stringify(present[key]) === JSON.stringify(wanted[key])) continue;
    result.set(key, patched(result.get(key), present[key], wanted[key]));
  }
  return Object.fromEntries(result);
}
