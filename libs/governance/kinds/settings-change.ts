import { isDeepStrictEqual } from 'node:util';
import { DESCRIPTIVE_SETTINGS, documentWithSettings, SETTINGS } from '#engines';
import { type Index, parseAlone } from '#indices';
import { FaultsError, InputError, type JsonObject } from '#values';
import type { Kind } from './kind.js';
import { describeChanges } from './written-changes.js';

/** Changes no level and no published file, whatever its date. */
export const settingsChange: Kind<'settings'> = {
  needs: ['settings'],

  plan({ date, settings }, { covered }) {
    refuseOtherKeys(settings);
    const changes = describeChanges('settings', settings);
    const indices = covered.map(({ index }) => index);
    refuseSharedName(settings, indices);
    const definitions = documentsWith(settings, indices);
    if (indices.every((index, at) => hasSettingsOf(index, definitions[at]))) {
      throw new InputError('these settings are already in force');
    }
    return {
      headline: `Change of settings from ${date}`,
      summary: `From ${date} these settings apply: ${changes}.`,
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

function hasSettingsOf({ definition }: Index, document: JsonObject = {}): boolean {
  const next = parseAlone(document);
  return SETTINGS.every((key) => isDeepStrictEqual(definition[key], next[key]));
}

const isAmong = (keys: readonly string[], key: string) => keys.includes(key);
