import iconv from 'iconv-lite';
import {
  MAX_DEFINITION_BYTES,
  readDefinitions,
  readLevels,
  reconcile,
  sourceOf,
  toCsv,
} from '#formats';

const definitionsOf = (content) => readDefinitions(sourceOf('index.yaml', Buffer.from(content)));
const levelsOf = (content) => readLevels(sourceOf('agent.csv', Buffer.from(content)));

describe('definitions', () => {
  const expected = [{ id: 'NO', value: '0.10000000000000000001' }, { id: 'É' }];
  const yaml = 'id: NO\nvalue: 0.10000000000000000001\n---\nid: É\n---\n';

  test.each(
    Object.entries({
      documents: yaml,
      'a list': '- { id: NO, value: 0.10000000000000000001 }\n- id: É',
      JSON: '[\n\t{"id":"NO","value":0.10000000000000000001},\n\t{"id":"\\u00c9"}\n]',
      'UTF-16': iconv.encode(yaml.replaceAll('\n', '\r\n'), 'utf-16le', { addBOM: true }),
      'Windows-1252': iconv.encode(yaml.replaceAll('\n', '\r'), 'windows-1252'),
    }),
  )('are read from %s, with every scalar as text', async (_, content) => {
    expect(await definitionsOf(content)).toEqual(expected);
  });

  test('may share parts through anchors', async () => {
    expect(await definitionsOf('- &a { id: A, x: 1 }\n- { <<: *a, id: B }')).toEqual([
      { id: 'A', x: '1' },
      { id: 'B', x: '1' },
    ]);
  });

  const bomb = Array.from(
    { length: 9 },
    (_, at) => `k${at + 1}: &a${at + 1} [${`*a${at},`.repeat(9)}]`,
  );
  const merges = Array.from(
    { length: 12 },
    (_, at) => `k${at + 1}: &a${at + 1} { <<: [${`*a${at},`.repeat(9)}] }`,
  );
  test.each([
    [
      'a repeated key',
      'id: A\nbase:\n  date: 1\n  date: 2',
      'line 4, column 3: the key "date" is given twice',
    ],
    ['a tab', 'base:\n\tdate: 1', 'index.yaml, line 2, column 1'],
    ['nothing', '# empty', 'holds no definition'],
    ['an alias bomb', ['k0: &a0 x', ...bomb].join('\n'), 'aliases'],
    ['a bomb of merges', ['k0: &a0 { x: 1 }', ...merges].join('\n'), 'aliases'],
    ['deep nesting', '['.repeat(20_000), /nests too deeply|not valid YAML/],
    ['too many tokens', '['.repeat(1_000_000), 'words and signs'],
    ['too much', '#'.repeat(MAX_DEFINITION_BYTES + 1), 'over the limit'],
  ])('%s is refused', (_, content, cause) => expect(definitionsOf(content)).rejects.toThrow(cause));
});

test('written text cannot become a formula, and negative numbers stay numbers', () => {
  const cells = ['=1+1', '+A', '-2+3', ' @x', '-0.5', -3, 'a,"b"', 'x;=1', null, true];
  expect(
    toCsv(
      ['v'],
      cells.map((v) => ({ v })),
    )
      .split('\n')
      .slice(1, -1),
  ).toEqual(["'=1+1", "'+A", "'-2+3", "' @x", '-0.5', '-3', '"a,""b"""', '"x;=1"', '', 'true']);
  expect(toCsv(['a', 'b'], [['1', '2']])).toBe('a,b\n1,2\n');
});

describe("an agent's levels", () => {
  const ours = ['100', '101', '102', '103'].map((level, at) => ({
    index: 'X',
    date: `2024-03-0${at + 4}`,
    level,
  }));

  test('are read with or without an index', async () => {
    expect(await levelsOf('Date;Index;Index Level\n13.03.2024;X;1.000,50')).toEqual([
      { index: 'X', date: '2024-03-13', level: '1000.5' },
    ]);
    expect(await levelsOf('DATE,DJIA\n2024-03-01,5\n2024-03-04,.')).toEqual([
      { date: '2024-03-01', level: '5' },
    ]);
  });

  test('differ by basis points of theirs, and days outside the shared span are only counted', async () => {
    const theirs = await levelsOf('date,level\n2024-03-01,99\n2024-03-04,100.00\n2024-03-06,100');
    // (102 − 100) / 100 = 200 bps
    expect(reconcile(ours, theirs, '199.99')).toEqual({
      compared: 2,
      breaks: [
        {
          index: 'X',
          date: '2024-03-06',
          ours: '102',
          theirs: '100',
          differenceBps: '200.0000',
          isOverTolerance: true,
        },
      ],
      missing: [{ index: 'X', date: '2024-03-05', level: '101', missingFrom: 'theirs' }],
      outside: 1,
      agrees: false,
    });
    expect(reconcile(ours, theirs, '200').agrees).toBe(true);
  });

  test('do not agree if nothing was compared, and must name one of several indices', () => {
    expect(reconcile(ours, [{ index: 'Y', date: '2024-03-04', level: '100' }]).agrees).toBe(false);
    const two = [...ours, { ...ours[0], index: 'Y' }];
    expect(() => reconcile(two, [{ date: '2024-03-04', level: '100' }])).toThrow('one of X, Y');
  });
});
