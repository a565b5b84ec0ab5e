import { InputError, isPlainObject, type JsonObject } from '#values';

/** Refuses a patch of a definition that is empty, or has a number that may have lost digits. */
export function checkPatch(term: string, patch: JsonObject): void {
  if (changesOf(term, patch).length > 0) return;
  throw new InputError(`${term} must hold at least one change`);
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
