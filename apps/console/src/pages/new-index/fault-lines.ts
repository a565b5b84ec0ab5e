import { isMap, isNode, isScalar, isSeq, LineCounter, parseAllDocuments } from 'yaml';
import type { Fault } from '../../api/client.js';

export interface LineFault extends Fault {
  /** From 1. */
  readonly line: number | undefined;
}

/** Finds the line of each fault. Its place is "…, line 3, column 1" or "ID parameters.list[2].key". */
export function withLines(text: string, faults: readonly Fault[]): LineFault[] {
  if (faults.length === 0) return [];
  const lineCounter = new LineCounter();
  const definitions = [...parseAllDocuments(text, { lineCounter, schema: 'failsafe' })].flatMap(
    ({ contents }): unknown[] => (isSeq(contents) ? contents.items : [contents]),
  );
  function lineOf(place: string): number | undefined {
    const stated = /, line (\d+)/.exec(place)?.[1];
    if (stated) return Number(stated);
    const [, position, id, path = ''] = /^(?:definition (\d+)|(\S+)) ?(.*)$/.exec(place) ?? [];
    const definition = position
      ? definitions[Number(position) - 1]
      : [...definitions, ...definitions.flatMap(variantsOf)].findLast(
          (each) => isMap(each) && each.get('id') === id,
        );
    const offset = offsetOf(definition, path.split(/[.[\]]+/).filter(Boolean));
    return offset === undefined ? undefined : lineCounter.linePos(offset).line;
  }
  return faults.map((fault) => ({ ...fault, line: lineOf(fault.place) }));
}

function variantsOf(definition: unknown): unknown[] {
  const variants = isMap(definition) ? definition.get('variants') : undefined;
  return isSeq(variants) ? variants.items : [];
}

/** Follows a path as far as it exists, so that a missing key is shown at its parent. */
function offsetOf(node: unknown, [step, ...rest]: string[]): number | undefined {
  if (!isNode(node)) return undefined;
  return descend(node, step, rest) ?? node.range?.[0];
}

function descend(
  node: unknown,
  step: string | undefined,
  [next, ...rest]: string[],
): number | undefined {
  if (step === undefined) return undefined;
  if (isSeq(node))
    return offsetOf(node.items[Number(step)], next === undefined ? [] : [next, ...rest]);
  const pair = isMap(node)
    ? node.items.find(({ key }) => isScalar(key) && key.value === step)
    : undefined;
  return pair && (descend(pair.value, next, rest) ?? offsetOf(pair.key, []));
}
