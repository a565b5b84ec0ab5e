import { isPlainObject, type JsonObject, toText } from '#values';
import { merge } from './changes.js';
import type { Definition } from './definition.js';
import { withTextScalars } from './parse.js';

/** They describe one index, so no other takes them from it. */
export const DESCRIPTIVE_SETTINGS = ['name', 'description', 'tickers', 'benchmark'] as const;

/** The keys of a definition on which no level depends. */
export const SETTINGS = [
  ...DESCRIPTIVE_SETTINGS,
  'corrections',
  'publication',
  'governance',
] as const;

/** The definition's document with these settings merged in. It has yet to be checked. */
export function documentWithSettings(definition: Definition, settings: JsonObject): JsonObject {
  const { document, corrections } = definition;
  // The default window holds only while no policy is written, and a new threshold must not drop it.
  const policy = isPlainObject(settings.corrections) && {
    corrections: {
      thresholdBps: toText(corrections.thresholdBps),
      windowDays: corrections.windowDays,
    },
  };
  const written = withTextScalars({ ...document, ...policy }, 0);
  return merge(written, withTextScalars(settings, 0)) as JsonObject;
}
