import { InputError, isPlainObject, LimitError, messageOf } from '#values';
import { NotATableError } from '../faults.js';
import { MAX_COLUMNS, MAX_HELD_ROWS } from '../limits.js';
import type { Row, Table } from './table.js';

const BATCH_ROWS = 2000;
/** Matches escapes and quotes singly, because one pattern for a whole string can exhaust the stack. */
const TOKEN = /\\.|"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

const PIECES_PER_BLOCK = 10_000;

/** Not `replace`, which would first collect every match: many times the size of a large file. */
function withNumbersQuoted(json: string): string {
  const [blocks, pieces]: [string[], string[]] = [[], []];
  let isInString = false;
  let copied = 0;
  for (const { 0: token, index } of json.matchAll(TOKEN)) {
    if (token === '"') isInString = !isInString;
    if (isInString || token === '"' || token.startsWith('\\')) continue;
    pieces.push(json.slice(copied, index), '"', token, '"');
    copied = index + token.length;
    if (pieces.length >= PIECES_PER_BLOCK) blocks.push(pieces.splice(0).join(''));
  }
  return [...blocks, ...pieces, json.slice(copied)].join('');
}

/** An empty object is two bytes in the file and many times that in memory. */
function refuseTooManyRows(name: string, json: string): void {
  const opening = /[[{]/g;
  for (let count = 0; opening.test(json); count++) {
    if (count <= MAX_HELD_ROWS) continue;
    throw new LimitError(`${name} is over the limit of ${MAX_HELD_ROWS} rows of JSON. Split it.`);
  }
}

/** `JSON.parse` alone would pass every number through a binary float. */
function parseKeepingDigits(json: string): unknown {
  try {
    return JSON.parse(withNumbersQuoted(json));
  } catch {
    // The text as it was written gives the true position of the fault.
    return JSON.parse(json);
  }
}

function parse(name: string, json: string, firstLine: number): unknown {
  try {
    return parseKeepingDigits(json);
  } catch (error) {
    const position = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? NaN);
    const line = firstLine + json.slice(0, position).split('\n').length - 1;
    const place = Number.isNaN(position) && firstLine === 1 ? name : `${name}, line ${line}`;
    throw new InputError(`${place}: this is not valid JSON (${messageOf(error)})`);
  }
}

/** A list of rows, the one list in an object such as `{ "rows": […] }`, or a row on each line. */
function itemsOf(name: string, json: string): unknown[] {
  if (/^\s*\{[^\n]*\}[ \t]*\n\s*\{/.test(json)) {
    return json.split('\n').flatMap((line, at) => (line.trim() ? [parse(name, line, at + 1)] : []));
  }
  const value = parse(name, json, 1);
  if (Array.isArray(value)) return value;
  const lists = Object.values(value as object).filter((each) => Array.isArray(each));
  if (lists.length > 1) throw new InputError(`${name} holds several lists. Send one list of rows.`);
  return lists[0] ?? [value];
}

function cellOf(value: unknown): string {
  if (typeof value === 'string') return value.trim();
  if (typeof value === 'boolean') return String(value);
  return value === null || value === undefined ? '' : '[nested value]';
}

/** Objects are numbered from 1 and their keys are the header. Of lists, the first is the header. */
export function jsonTable(name: string, json: string, headRows: number): Table {
  refuseTooManyRows(name, json);
  const items = itemsOf(name, json);
  const isKeyed = !Array.isArray(items[0]);
  if (typeof items[0] !== 'object') throw new NotATableError(`${name} is JSON, but holds no rows`);
  const keys = new Set<string>();
  items.forEach((item, at) => {
    if (isKeyed ? !isPlainObject(item) : !Array.isArray(item)) {
      throw new InputError(
        `${name}, row ${at + 1}: each row must be ${isKeyed ? 'an object' : 'a list'}`,
      );
    }
    for (const key of Object.keys(item as object)) keys.add(key);
    if (keys.size > MAX_COLUMNS) throw new LimitError(`${name} has over ${MAX_COLUMNS} columns`);
  });
  const header = [...keys];
  const rowsFrom = (from: number, count: number): Row[] => {
    const rows = items.slice(from, from + count).map((item, at) => {
      const values = new Map(Object.entries(item as object));
      return { number: from + at + 1, cells: header.map((key) => cellOf(values.get(key))) };
    });
    if (isKeyed && from === 0) rows.unshift({ number: 0, cells: header.map(cellOf) });
    return rows.filter(({ cells }) => cells.some(Boolean));
  };
  return {
    format: 'json',
    head: rowsFrom(0, headRows),
    async *rows() {
      for (let at = 0; at < items.length; at += BATCH_ROWS) {
        yield await Promise.resolve(rowsFrom(at, BATCH_ROWS));
      }
    },
  };
}
