import { InputError, isPlainObject, type JsonObject } from '#values';

/** A patch of a definition in words, as `path = value; …`. Refuses one that is empty. */
export function describeChanges(term: string, patch: JsonObject): string {
  const changes = changesOf(term, patch);
  if (changes.length === 0) throw new InputError(`${term} must hold at least one change`);
  return changes.map(({ path, value }) => `${path} = ${value}`).join('; ');
}

export function changesOf(
  term: string,
  value: unknown,
  keys: readonly string[] = [],
): { path: string; value: string }[] {
  if (isPlainObject(value) || (Array.isArray(value) && value.length > 0)) {
    return Object.entries(value).flatMap(([key, item]) => changesOf(term, item, [...keys, key]));
  }
  const path = keys.join('.');
  if (typeof value === 'number' && !Number.isSafeInteger(value)) {
    // It has passed through a binary float, so its digits may not be those that were sent.
    throw new InputError(`${term}.${path} must be in quotes, such as "${value}"`);
  }
  return [{ path, value: typeof value === 'string' ? value : JSON.stringify(value) }];
}
