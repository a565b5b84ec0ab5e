import { isDeepStrictEqual } from 'node:util';
import { type Definition, parametersOn } from '#engines';
import { parseAlone } from '#indices';
import {
  type CalendarDate,
  compareText,
  InputError,
  isPlainObject,
  type JsonObject,
} from '#values';
import type { Kind } from './kind.js';
import { describedChanges, ruleChangesOf, sentencesOf } from './rule-changes.js';
import { changesOf, checkPatch } from './written-changes.js';

interface Amendment {
  readonly before: Definition;
  readonly after: Definition;
}

interface Change extends JsonObject {
  readonly from: CalendarDate;
  readonly parameters: JsonObject;
}

/** From a day that is already published, this is the correction of an error in the method. */
export const methodologyChange: Kind<'parameters'> = {
  needs: ['parameters'],

  plan({ date, parameters }, { covered }) {
    checkPatch('parameters', parameters);
    const amendments = covered.map(({ index: { definition } }) => {
      const document = amended(definition.document, date, parameters);
      return { before: definition, after: parseAlone(document), document };
    });
    refuseIgnored(parameters, date, amendments);
    const all = amendments.map((each) => ({
      index: each.after.id,
      changes: comparedOn(date, each),
    }));
    const words = describedChanges(all, ({ index, changes }) => {
      const restates = covered.some(
        (each) => each.index.id === index && date <= each.lastPublished,
      );
      const past = restates
        ? 'The levels already published from that day are calculated again.'
        : 'No published level changes.';
      return `${sentencesOf(date, changes)} ${past}`;
    });
    return {
      headline: `Methodology change from ${date}`,
      ...words,
      days: [date],
      definitions: amendments.map(({ document }) => document),
    };
  },
};

function comparedOn(date: CalendarDate, { before, after }: Amendment) {
  const { parameters, changes } = after.document;
  const written = [parameters, ...(changes as readonly Change[]).map((each) => each.parameters)];
  return ruleChangesOf(parametersOn(before, date), parametersOn(after, date), written);
}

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

/** An index of a family may pass over a change that another of them takes up. */
function refuseIgnored(patch: JsonObject, date: CalendarDate, amendments: readonly Amendment[]) {
  const isSame = ({ before, after }: Amendment) =>
    isDeepStrictEqual(parametersOn(before, date), parametersOn(after, date));
  if (amendments.every(isSame)) {
    throw new InputError(`these parameters are already in force on ${date}`);
  }
  for (const { path, value } of changesOf('parameters', patch)) {
    const reasons = amendments.map(({ after }) => {
      const unused = after.engine.unusedParameters?.(parametersOn(after, date)) ?? {};
      return Object.entries(unused).find(([key]) => `${path}.`.startsWith(`${key}.`))?.[1];
    });
    if (value === 'null' || reasons.includes(undefined)) continue;
    throw new InputError(`parameters.${path} would have no effect: ${reasons[0] ?? ''}`);
  }
}
