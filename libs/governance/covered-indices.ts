import type { Index } from '#indices';
import { groupBy, laterOf } from '#values';
import type { Target } from './kinds/kind.js';
import type { Motion } from './proposal.js';

/**
 * Those of the named indices' `families` that a proposal covers: all that are launched, whichever of
 * a family is named. Only a variant's definition can be changed apart from its family.
 */
export function coveredBy({ kind, indices }: Motion, families: readonly Index[]): Index[] {
  const amends = kind === 'methodology-change' || kind === 'settings-change';
  const isCovered = ({ id, status, definition }: Index) =>
    indices.includes(id) ||
    (status !== 'draft' &&
      (!amends || indices.includes(definition.family)) &&
      (status === 'live' || kind === 'restatement'));
  const familyOf = new Map(families.map(({ id, definition }) => [id, definition.family]));
  const named = indices.map((id) => familyOf.get(id));
  const position = ({ definition }: Index) => named.indexOf(definition.family);
  return families.filter(isCovered).sort((a, b) => position(a) - position(b));
}

/** One target for each family: its parent, published as far as any index of the family is. */
export function parentsOf(covered: readonly Target[]): Target[] {
  return [...groupBy(covered, ({ index }) => index.definition.family).values()].flatMap(
    (family) => {
      const parent = family.find(({ index }) => !index.definition.variantOf);
      const lastPublished = family.map((target) => target.lastPublished).reduce(laterOf);
      return parent ? [{ ...parent, lastPublished }] : [];
    },
  );
}
