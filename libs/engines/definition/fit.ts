import type { Calendars } from '#calendars';
import type { Fault } from '#values';
import type { Definition } from './definition.js';

/** Where keys that are valid on their own do not fit the engine or its parameters. */
export function fitFaults(definition: Definition): Fault[] {
  const { engine, carry, currency, parameterSets, startDate, base } = definition;
  const isScaled = startDate < base.date;
  const refusals = parameterSets.flatMap(
    ({ parameters }) => engine.refuseDefinition?.(parameters, { currency, isScaled }) ?? [],
  );
  const faults = [...new Set(refusals)].map((cause) => ({ place: 'parameters', cause }));
  if (carry !== 'rounded') return faults;
  if (!engine.continueFrom) {
    const cause = `cannot be rounded, since the ${engine.name} engine does not chain its level from day to day`;
    faults.push({ place: 'carry', cause });
  } else if (isScaled) {
    const cause =
      'rounded cannot be used with a firstValueDate, whose history is scaled afterwards';
    faults.push({ place: 'carry', cause });
  }
  return faults;
}

/** The calendars that the parameters name at any time, and that do not exist. */
export function calendarFaults(
  { engine, parameterSets }: Definition,
  calendars: Calendars,
): Fault[] {
  const named = parameterSets.flatMap(({ parameters }) =>
    [engine.rateCalendar?.(parameters) ?? [], engine.calendars?.(parameters) ?? []].flat(),
  );
  return [...new Set(named)]
    .filter((name) => !calendars.has(name))
    .map((name) => ({
      place: 'parameters',
      cause: `there is no calendar "${name}"; use one of ${calendars.names().join(', ')}`,
    }));
}
