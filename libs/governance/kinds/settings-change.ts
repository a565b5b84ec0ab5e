import { type Definition, DESCRIPTIVE_SETTINGS, documentWithSettings, SETTINGS } from '#engines';
import { type Index, parseAlone } from '#indices';
import { FaultsError, InputError, type JsonObject, required } from '#values';
import type { Kind } from './kind.js';
import { describedChanges, ruleChangesOf, sentencesOf } from './rule-changes.js';
import { checkPatch } from './written-changes.js';

/** Changes no level and no published file, whatever its date. */
export const settingsChange: Kind<'settings'> = {
  needs: ['settings'],

  plan({ date, settings }, { covered }) {
    refuseOtherKeys(settings);
    checkPatch('settings', settings);
    const indices = covered.map(({ index }) => index);
    refuseSharedName(settings, indices);
    const definitions = documentsWith(settings, indices);
    const all = indices.map(({ id, definition }, at) => {
      const next = parseAlone(required(definitions[at], 'a definition'));
      return { index: id, changes: ruleChangesOf(settingsOf(definition), settingsOf(next), []) };
    });
    if (all.every(({ changes }) => changes.length === 0)) {
      throw new InputError('these settings are already in force');
    }
    return {
      headline: `Change of settings from ${date}`,
      ...describedChanges(all, ({ changes }) => `${sentencesOf(date, changes)} No level changes.`),
      days: [date],
      definitions,
      isSettingsChange: true,
    };
  },
};

/** The next definition of each index. A variant that follows its parent keeps its own name. */
export function documentsWith(settings: JsonObject, indices: readonly Index[]): JsonObject[] {
  const shared = Object.fromEntries(
    Object.entries(settings).filter(([key]) => !isAmong(DESCRIPTIVE_SETTINGS, key)),
  );
  return indices.map((index) =>
    documentWithSettings(index.definition, followsParent(index, indices) ? shared : settings),
  );
}

function followsParent({ definition }: Index, indices: readonly Index[]): boolean {
  return indices.some(({ id }) => id === definition.variantOf?.id);
}

function refuseOtherKeys(settings: JsonObject): void {
  const faults = Object.keys(settings)
    .filter((key) => !isAmong(SETTINGS, key))
    .map((key) => ({
      place: `terms.settings.${key}`,
      cause: `is not one of ${SETTINGS.join(', ')}`,
    }));
  if (faults.length === 0) return;
  throw new FaultsError('The settings-change proposal cannot be used:', faults);
}

function refuseSharedName(settings: JsonObject, indices: readonly Index[]): void {
  const named = indices.filter((index) => !followsParent(index, indices));
  if (named.length < 2 || (settings.name === undefined && settings.tickers === undefined)) return;
  throw new InputError('a name or a ticker belongs to one index. Make a proposal for each.');
}

function settingsOf(definition: Definition) {
  return Object.fromEntries(SETTINGS.map((key) => [key, definition[key]]));
}

const isAmong = (keys: readonly string[], key: string) => keys.includes(key);
