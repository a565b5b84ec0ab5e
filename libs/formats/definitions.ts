import { type Document, isScalar, Lexer, LineCounter, parseAllDocuments, visit } from 'yaml';
import { type Fault, FaultsError, InputError, LimitError, messageOf } from '#values';
import { TextReader } from './bytes/text.js';
import { contentOf, limited } from './bytes/unpack.js';
import { MAX_LISTED_FAULTS, quoted } from './faults.js';
import { MAX_DEFINITION_BYTES, MAX_YAML_ALIASES, MAX_YAML_TOKENS } from './limits.js';
import type { ReadOptions } from './options.js';
import type { Source } from './source.js';

type Problem = readonly [offset: number, cause: string];

/**
 * Reads YAML or JSON for `parseDefinitions`: one definition, a list, or several YAML documents.
 * Every scalar stays text, so no number passes through a float and `NO` is not false.
 */
export async function readDefinitions(
  source: Source,
  { encoding }: Pick<ReadOptions, 'encoding'> = {},
): Promise<unknown[]> {
  const { name } = source;
  const bytes = limited(contentOf(source), MAX_DEFINITION_BYTES, name);
  // Text pasted from a web page is indented with spaces that do not break.
  const text = (await new TextReader(name, encoding).readAll(bytes)).replaceAll('\u00A0', ' ');
  const definitions = parse(name, text).flatMap((document) => valuesOf(name, document));
  if (definitions.length === 0) throw new InputError(`${name} holds no definition`);
  return definitions;
}

/** Parsing takes a kilobyte of memory for each token, and counting them takes none. */
function checkLength(name: string, text: string): void {
  const tokens = new Lexer().lex(text);
  for (let count = 0; !tokens.next().done; count++) {
    if (count < MAX_YAML_TOKENS) continue;
    throw new LimitError(
      `${name} is over the limit of ${MAX_YAML_TOKENS} words and signs. Split it.`,
    );
  }
}

function parse(name: string, text: string): Document[] {
  checkLength(name, text);
  const lineCounter = new LineCounter();
  // The parser's own check for repeated keys takes quadratic time.
  const settings = {
    schema: 'failsafe',
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  };
  let documents: Document[];
  let problems: Problem[];
  try {
    documents = [...parseAllDocuments(text, { ...settings, logLevel: 'silent' })];
    problems = documents.flatMap(problemsOf);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new LimitError(`${name} nests too deeply to be a definition`);
  }
  if (problems.length === 0) return documents;
  const faults = problems.slice(0, MAX_LISTED_FAULTS).map(([offset, cause]): Fault => {
    const { line, col } = lineCounter.linePos(offset);
    return { place: `${name}, line ${line}, column ${col}`, cause };
  });
  throw new FaultsError(`${name} is not valid YAML or JSON:`, faults, problems.length);
}

function problemsOf(document: Document): Problem[] {
  const problems = document.errors.map(({ pos, message }): Problem => [pos[0], message]);
  let aliases = 0;
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key) || seen.size !== seen.add(key.value).size) continue;
        problems.push([key.range?.[0] ?? 0, `the key ${quoted(String(key.value))} is given twice`]);
      }
    },
    Alias(_, { range }) {
      if (++aliases !== MAX_YAML_ALIASES + 1) return;
      problems.push([range?.[0] ?? 0, `a document may use ${MAX_YAML_ALIASES} aliases at most`]);
    },
  });
  return problems;
}

function valuesOf(name: string, document: Document): unknown[] {
  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: MAX_YAML_ALIASES });
  } catch (error) {
    throw new InputError(`${name} has aliases that cannot be expanded: ${messageOf(error)}`);
  }
  if (value === null || value === '') return [];
  return Array.isArray(value) ? value : [value];
}
