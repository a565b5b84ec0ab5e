import type { Fault } from '#values';
import type { Definition } from './definition.js';

/** Where keys that are valid on their own do not fit the engine or its parameters. */
export function fitFaults(definition: Definition): Fault[] {
  const { engine, currency, parameterSets, startDate, base } = definition;
  const isScaled = startDate < base.date;
  const refusals = parameterSets.flatMap(
    ({ parameters }) => engine.refuseDefinition?.(parameters, { currency, isScaled }) ?? [],
  );
  return [...new Set(refusals)].map((cause) => ({ place: 'parameters', cause }));
}
