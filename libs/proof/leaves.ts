import { isPlainObject } from '#values';

/** One value on two sides. Null is no value. */
export interface ChangedValue {
  readonly name: string;
  readonly before: string | null;
  readonly after: string | null;
}

/** The scalars that differ between two JSON values, each named by its path. */
export function changedLeaves(before: unknown, after: unknown): ChangedValue[] {
  const old = new Map(leavesOf(before, ''));
  const now = new Map(leavesOf(after, ''));
  return [...new Set([...old.keys(), ...now.keys()])]
    .map((name) => ({ name, before: old.get(name) ?? null, after: now.get(name) ?? null }))
    .filter((leaf) => leaf.before !== leaf.after);
}

function* leavesOf(value: unknown, path: string): Generator<[string, string], void> {
  if (Array.isArray(value)) {
    const labels = labelsOf(value);
    for (const [at, item] of value.entries())
      yield* leavesOf(item, `${path}[${labels?.[at] ?? at}]`);
  } else if (isPlainObject(value)) {
    for (const [key, item] of Object.entries(value))
      yield* leavesOf(item, path ? `${path}.${key}` : key);
  } else if (value !== undefined && value !== null) {
    yield [path, typeof value === 'string' ? value : JSON.stringify(value)];
  }
}

/** Items go by their symbols if they can, so that one member more does not shift all the others. */
function labelsOf(items: readonly unknown[]): string[] | undefined {
  const symbols = items.flatMap((item) =>
    isPlainObject(item) && typeof item.symbol === 'string' ? item.symbol : [],
  );
  return new Set(symbols).size === items.length ? symbols : undefined;
}
