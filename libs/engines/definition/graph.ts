import { InputError, LimitError } from '#values';
import { type Definition, upstreamOf } from './definition.js';

export const MAX_DEPENDENCY_DEPTH = 20;

/**
 * The indices `ids` and all that they read, each after its upstream. Refuses cycles, and an index that
 * has no definition unless its levels are given.
 */
export function inDependencyOrder(
  ids: Iterable<string>,
  definitionOf: (id: string) => Definition | undefined,
  isGiven: (id: string) => boolean = () => false,
): Definition[] {
  const ordered: Definition[] = [];
  const depths = new Map<string, number>();

  const visit = (id: string, dependants: readonly string[]): number => {
    const path = [...dependants, id];
    const chain = path.join(' → ');
    if (dependants.includes(id)) throw new InputError(`indices depend on each other: ${chain}`);
    let depth = depths.get(id);
    if (dependants.length + (depth ?? 0) > MAX_DEPENDENCY_DEPTH) {
      throw new LimitError(`indices may be ${MAX_DEPENDENCY_DEPTH} deep at most: ${chain}`);
    }
    if (depth !== undefined) return depth;
    const definition = definitionOf(id);
    if (!definition) {
      if (dependants.length > 0 && isGiven(id)) return 0;
      throw new InputError(`there is no index ${id}${dependants.length > 0 ? `: ${chain}` : ''}`);
    }
    depth = Math.max(0, ...upstreamOf(definition).map((each) => visit(each, path) + 1));
    depths.set(id, depth);
    ordered.push(definition);
    return depth;
  };

  for (const id of ids) visit(id, []);
  return ordered;
}
