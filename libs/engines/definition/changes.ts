import { type CalendarDate, compareText, type Fault, isPlainObject } from '#values';
import type { Engine } from '../engine.js';
import type { ParameterSet } from './definition.js';
import { faultsOf, type Path, placeOf } from './faults.js';

export interface WrittenChange {
  readonly from: CalendarDate;
  readonly parameters: unknown;
}

const REMOVALS: readonly unknown[] = ['null', '~'];

/** Mappings merge deeply, `null` removes a key, and anything else replaces what was there. */
export function merge(base: unknown, patch: unknown): unknown {
  if (!isPlainObject(patch)) return patch;
  const merged = new Map(Object.entries(isPlainObject(base) ? structuredClone(base) : {}));
  for (const [key, value] of Object.entries(patch)) {
    if (REMOVALS.includes(value)) merged.delete(key);
    else merged.set(key, merge(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

function valueAt(value: unknown, path: Path): unknown {
  return path.reduce((at, key) => (isPlainObject(at) ? at[String(key)] : undefined), value);
}

/** A change from a monthly to a daily schedule inherits a `day` that no longer means anything. */
function dropObsoleteKeys(engine: Engine, merged: unknown, kept: unknown): void {
  for (const issue of engine.parameters.safeParse(merged).error?.issues ?? []) {
    const group = valueAt(merged, issue.path);
    if (issue.code !== 'unrecognized_keys' || !isPlainObject(group)) continue;
    for (const key of issue.keys) {
      if (valueAt(kept, [...issue.path, key]) === undefined) Reflect.deleteProperty(group, key);
    }
  }
}

/** Parameters with one patch laid over them, less the inherited keys that it makes obsolete. */
export function mergeParameters(engine: Engine, written: unknown, patch: unknown): unknown {
  const merged = merge(written, patch);
  dropObsoleteKeys(engine, merged, patch);
  return merged;
}

/** The parameters in force after each change. Whatever is wrong with one goes into `faults`. */
export function applyChanges(
  engine: Engine,
  first: { readonly written: unknown; readonly set: ParameterSet },
  changes: readonly WrittenChange[],
  faults: Fault[],
): ParameterSet[] {
  const sets = [first.set];
  let { written, set } = first;
  // A dropped key is remembered, for a later change that gives it a meaning again.
  let everything = written;
  const byDate = [...changes.entries()].sort(([, a], [, b]) => compareText(a.from, b.from));
  byDate.forEach(([position, { from, parameters: patch }]) => {
    const path = ['changes', position, 'parameters'];
    const merged = merge(everything, patch);
    dropObsoleteKeys(engine, merged, merge(written, patch));
    dropObsoleteKeys(engine, merged, patch);
    const parsed = engine.parameters.safeParse(merged);
    faults.push(...faultsOf(parsed.error, path));
    if (!parsed.success) return;
    const refusal = engine.refuseChange?.(set.parameters, parsed.data);
    if (refusal) faults.push({ place: placeOf(path), cause: refusal });
    everything = merge(everything, patch);
    [written, set] = [merged, { from, parameters: parsed.data }];
    sets.push(set);
  });
  return sets;
}
