import type { Prepared } from '#calculation';
import { engineVersionOn, revisionsBetween } from '#engines';
import type { CalendarDate } from '#values';

/** What to record if a day is the first that a new version of its engine calculates. */
export function engineChangeOn({ definition, after }: Prepared, date: CalendarDate) {
  const previousVersion = engineVersionOn(definition, after?.date ?? date);
  const version = engineVersionOn(definition, date);
  if (version === previousVersion) return undefined;
  const { id, engine } = definition;
  const sentences = [
    `From ${date}, ${id} is calculated by version ${version} of the ${engine.name} engine.`,
    'Earlier levels stand. What has changed in the engine:',
    ...revisionsBetween(engine, previousVersion, version),
  ];
  return {
    details: { engine: engine.name, previousVersion, version, from: date },
    text: sentences.join(' '),
  };
}
