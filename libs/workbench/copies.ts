import type { Definition } from '#engines';
import { INDEX_PREFIX, indexIdOf } from '#facts';
import { isPlainObject, type Json, type JsonObject } from '#values';

/** A ticker names one index, and a launch date would pass a back-test off as live history. */
const NOT_COPIED = ['tickers', 'launchDate'];

/** The document of a definition under another id. `TOP-EUR`, a variant of `TOP`, becomes `ID-EUR`. */
export function copyOf(source: Definition, id: string, name: string): JsonObject {
  const ids = new Map([[source.id, id]]);
  for (const variant of source.variants) {
    const hasStem = variant.id.startsWith(source.id);
    ids.set(variant.id, hasStem ? id + variant.id.slice(source.id.length) : `${id}-${variant.id}`);
  }
  const document = withReferences(source.document, ids) as JsonObject;
  const variants = ((document.variants ?? []) as readonly JsonObject[]).map((entry) => ({
    ...copiedKeys(entry),
    id: ids.get(entry.id as string) ?? '',
  }));
  return { ...copiedKeys(document), id, name, ...(variants.length > 0 && { variants }) };
}

function copiedKeys(document: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(document).filter(([key]) => !NOT_COPIED.includes(key)));
}

/** Where one index of the family reads another, its copy reads the other's copy. */
function withReferences(value: Json | undefined, ids: ReadonlyMap<string, string>): unknown {
  if (typeof value === 'string') {
    const copy = ids.get(indexIdOf(value) ?? '');
    return copy === undefined ? value : INDEX_PREFIX + copy;
  }
  if (Array.isArray(value)) return value.map((item: Json) => withReferences(item, ids));
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value);
  return Object.fromEntries(entries.map(([key, item]) => [key, withReferences(item, ids)]));
}
