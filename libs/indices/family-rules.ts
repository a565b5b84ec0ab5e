import {
  type Definition,
  documentWithoutVariants,
  entryGiving,
  parseDefinition,
  variantEntriesOf,
} from '#engines';
import { ConflictError } from '#platform';
import { compareText, InputError, isPlainObject, type JsonObject } from '#values';
import type { Index } from './index-record.js';

/** The order of keys is no change. */
export function isSameDocument(a: JsonObject, b: JsonObject): boolean {
  const canonical = (document: JsonObject) =>
    JSON.stringify(document, (_, value: unknown) =>
      isPlainObject(value)
        ? Object.fromEntries(Object.entries(value).sort(([x], [y]) => compareText(x, y)))
        : value,
    );
  return canonical(a) === canonical(b);
}

/** A live index takes a new list of variants without its committee, since none of its rules changes. */
export function changesOnlyVariants({ status, definition }: Index, next: Definition): boolean {
  const own = documentWithoutVariants(definition);
  return status === 'live' && isSameDocument(own, documentWithoutVariants(next));
}

export function hasVariant(parent: Definition | undefined, id: string): boolean {
  return parent?.variants.some((variant) => variant.id === id) ?? false;
}

/**
 * Refuses definitions that would part a variant from its parent. `known` has the stored indices of
 * these ids, with their parents and variants.
 */
export function refuseBrokenFamilies(
  definitions: readonly Definition[],
  known: ReadonlyMap<string, Index>,
): void {
  const given = new Map(definitions.map((definition) => [definition.id, definition]));
  for (const definition of definitions) {
    const { id, variantOf, document } = definition;
    const stored = known.get(id)?.definition;
    if (stored && isSameDocument(stored.document, document)) continue;
    if (variantOf && !hasVariant(given.get(variantOf.id), id)) throw writtenInParent(definition);
    if (stored?.variantOf && stored.family !== definition.family) {
      const parent = given.get(stored.family) ?? known.get(stored.family)?.definition;
      if (hasVariant(parent, id)) throw writtenInParent(stored);
    }
    for (const variant of stored?.variants ?? []) {
      const status = known.get(variant.id)?.status;
      if (status === 'draft' || hasVariant(definition, variant.id)) continue;
      throw new ConflictError(
        `${variant.id} has been launched, so it must stay among the variants of ${id}. ` +
          'Nothing was applied.',
      );
    }
    refuseInheritedLaunchDate(definition, known);
  }
}

function writtenInParent({ id, family }: Definition): InputError {
  return new InputError(
    `${id} is a variant of ${family}. Write it under the variants of ${family}, and apply that.`,
  );
}

/** Under its parent's launch date, the back-test of a late variant would pass for live history. */
function refuseInheritedLaunchDate(parent: Definition, known: ReadonlyMap<string, Index>): void {
  if (!parent.launchDate || known.get(parent.id)?.status !== 'live') return;
  const entries = variantEntriesOf(parent);
  parent.variants.forEach(({ id }, at) => {
    const isJoining = (known.get(id)?.status ?? 'draft') === 'draft';
    if (!isJoining || entries[at]?.launchDate !== undefined) return;
    throw new InputError(
      `${id} joins after the launch of ${parent.id}, so it cannot inherit that launchDate. ` +
        'Give it its own, or null for the day on which you launch it.',
    );
  });
}

/** The parent's document that gives the `amended` definitions, and all others by inheritance. */
export function amendedFamily(stored: Definition, amended: readonly Definition[]): JsonObject {
  const byId = new Map(amended.map((definition) => [definition.id, definition]));
  const parent = byId.get(stored.id) ?? stored;
  if (stored.variants.length === 0) return parent.document;
  const variants = variantEntriesOf(stored).map((entry, at) => {
    const wanted = byId.get(stored.variants[at]?.id ?? '');
    return wanted ? entryGiving(parent, entry, wanted.document) : entry;
  });
  return { ...parent.document, variants };
}

/** Until all of a family's documents are amended, a parent's may not agree with its variants. */
export function parseAlone({ variants: _variants, ...document }: JsonObject): Definition {
  return parseDefinition(document);
}
