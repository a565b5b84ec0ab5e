import { entryOf } from '#values';
import { keyOf } from '../entry.js';
import type { Row } from '../tables/table.js';
import { ACTION_FIELDS, type Column } from './layout.js';
import type { Specs } from './specs.js';

const PERCENT = /%|percent|pct/i;
const UNIT = /\([^()]*\)$|\[[^[\]]*\]$|(\bin )?(%|percent|pct)$/i;
/** A multiplier such as (000s) changes the values, so that header stays unknown. */
const SCALED = /000|thousand|million|billion|\bbps?\b|pence|cents|adj|\((k|m|mn|mm|bn)\)/i;
const LONGEST_HEADER = 100;

/** A header without its case, accents, punctuation and unit: `Weight (%)` is `weight`. */
export function headerKeyOf(cell: string): string {
  if (cell.length > LONGEST_HEADER) return '';
  return keyOf((SCALED.test(cell) ? cell : cell.replace(UNIT, '')).normalize('NFD'));
}

/** A row that may be a header, in which columns can be looked up by their names. */
export class Header {
  /** By position. */
  readonly keys: readonly string[];
  private readonly byKey = new Map<string, number[]>();
  private readonly byField = new Map<string, number[]>();

  /** `fields` are those that the user gave, by position. They come before any header's own name. */
  constructor(
    readonly row: Row,
    readonly fields: ReadonlyMap<number, string> = new Map(),
  ) {
    this.keys = row.cells.map(headerKeyOf);
    this.keys.forEach((key, at) => {
      const field = fields.get(at);
      if (field) entryOf(this.byField, keyOf(field), () => []).push(at);
      else entryOf(this.byKey, key, () => []).push(at);
    });
  }

  /** Where a header with one of these keys stands, the first key first. */
  find(...keys: string[]): number | undefined {
    return keys.map((key) => this.byKey.get(key)?.[0]).find((at) => at !== undefined);
  }

  /** With one more field given. */
  with(at: number, field: string): Header {
    return new Header(this.row, new Map(this.fields).set(at, field));
  }

  has(...keys: string[]): boolean {
    return this.find(...keys) !== undefined;
  }

  match(specs: Specs): { columns: Column[]; fault: string | undefined } {
    const columns: Column[] = [];
    let fault;
    for (const [name, [type, synonyms]] of Object.entries(specs)) {
      const keys = [keyOf(name), ...(synonyms?.split(' ') ?? [])];
      const positions = [
        ...keys.map((key) => this.byField.get(key)),
        // A plain `dividend` or `split` does not tell whether the closes allow for it already.
        ...keys.slice(ACTION_FIELDS.includes(name) ? 1 : 0).map((key) => this.byKey.get(key)),
      ];
      const [at, again] = positions.find(Boolean) ?? [];
      if (at === undefined) continue;
      const header = this.row.cells[at] ?? '';
      if (again !== undefined) {
        fault = `columns ${at + 1} and ${again + 1} are both ${name}. Remove one`;
      }
      const isPercent = type === 'fraction' && PERCENT.test(header);
      columns.push({ at, header, name, type, isPercent });
    }
    return { columns: columns.sort((a, b) => a.at - b.at), fault };
  }
}
