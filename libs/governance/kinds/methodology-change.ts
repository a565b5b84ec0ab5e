import {
  type CalendarDate,
  compareText,
  InputError,
  isPlainObject,
  type JsonObject,
} from '#values';
import type { Kind } from './kind.js';

interface Change extends JsonObject {
  readonly from: CalendarDate;
  readonly parameters: JsonObject;
}

/** From a day that is already published, this is the correction of an error in the method. */
export const methodologyChange: Kind<'parameters'> = {
  needs: ['parameters'],

  plan({ date, parameters }, { covered }) {
    const settings = settingsOf(parameters, []);
    if (settings.length === 0) throw new InputError('parameters must hold at least one change');
    return {
      headline: `Methodology change from ${date}`,
      summary: `From ${date} these parameters apply: ${settings.join('; ')}.`,
      days: [date],
      definitions: covered.map(({ index }) => amended(index.definition.document, date, parameters)),
    };
  },
};

/** A second change for a day is laid over the first, so that what it replaces is never read. */
function amended(document: JsonObject, from: CalendarDate, parameters: JsonObject): JsonObject {
  const written = (document.changes ?? []) as readonly Change[];
  const earlier = written.findLast((change) => change.from === from);
  const changes = [
    ...written.filter((change) => change !== earlier),
    { from, parameters: overlaid(earlier?.parameters, parameters) as JsonObject },
  ];
  return { ...document, changes: changes.sort((a, b) => compareText(a.from, b.from)) };
}

function overlaid(base: unknown, patch: unknown): unknown {
  if (!isPlainObject(base) || !isPlainObject(patch)) return patch;
  const entries = Object.entries(patch).map(([key, value]) => [key, overlaid(base[key], value)]);
  return { ...base, ...Object.fromEntries(entries) };
}

/** Each changed parameter as `path = value`. */
function settingsOf(value: unknown, path: readonly string[]): string[] {
  if (isPlainObject(value) || (Array.isArray(value) && value.length > 0)) {
    return Object.entries(value).flatMap(([key, item]) => settingsOf(item, [...path, key]));
  }
  if (typeof value === 'number' && !Number.isSafeInteger(value)) {
    // It has passed through a binary float, so its digits may not be those that were sent.
    throw new InputError(`parameters.${path.join('.')} must be in quotes, such as "${value}"`);
  }
  return [`${path.join('.')} = ${typeof value === 'string' ? value : JSON.stringify(value)}`];
}
