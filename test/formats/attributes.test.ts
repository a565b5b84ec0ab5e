import { FactsBuilder } from '#facts';
import { readFacts, sourceOf, writeFacts } from '#formats';
import { read, refusalOf } from './support.js';

const HEADER = 'date,symbol,attribute,value';

async function readInto(files) {
  const builder = new FactsBuilder();
  const summaries = [];
  for (const content of files) {
    summaries.push(await readFacts(sourceOf('file', Buffer.from(content)), builder));
  }
  return { facts: builder.build(), summaries };
}

const valuesOf = async (content) =>
  (await readInto([content])).facts.records.attributes.map(({ value }) => value);

const rowsOf = (values, separator = ',') =>
  [HEADER, ...values.map((value, at) => `2024-01-02,S${at},x,#`)]
    .map((line, at) => line.replaceAll(',', separator).replace('#', values[at - 1]))
    .join('\n');

test('a number is made plain, and text and codes stay as they are', async () => {
  const written = ['40.50', '-3', '45%', '"Oil, Gas"', '0100', '3M', 'NA', 'AA+'];
  expect(await valuesOf(rowsOf(written))).toEqual([
    ...['40.5', '-3', '0.45'],
    ...['Oil, Gas', '0100', '3M', 'NA', 'AA+'],
  ]);
});

test("numbers follow the file's decimal mark, and an ambiguous one is refused", async () => {
  expect(await valuesOf(rowsOf(['1.234', '12,5', 'Energy'], ';'))).toEqual([
    '1234',
    '12.5',
    'Energy',
  ]);
  expect((await refusalOf(rowsOf(['1,234'], ';'))).message).toMatch(/can be read in two ways/);
});

test('a row with no value is left out with a warning', async () => {
  const { facts, summaries } = await readInto([rowsOf(['7', '', '#N/A'])]);
  expect(facts.records.attributes).toHaveLength(1);
  expect(summaries[0]).toMatchObject({
    kind: 'attributes',
    warnings: ['left out 2 rows, first row 3, with no value; any earlier value stays in force'],
  });
});

test('prices in rows do not pass for attributes, and two values for a day are refused', async () => {
  const prices = await refusalOf(`${HEADER}\n2024-01-02,A,Close,10`);
  expect(prices.message).toMatch(/row 2.*"Close" is not an attribute: the fields are in rows/);
  await expect(
    readInto([`${HEADER}\n2024-01-02,A,Sector,X\n2024-01-02,A,sector,Y`]),
  ).rejects.toThrow('the sector of A from 2024-01-02 has value Y here and X in row 2');
});

test('a sink of the first release is told that it cannot take attributes', async () => {
  await expect(read(rowsOf(['7']))).rejects.toThrow(
    'no method to take the x of S0 from 2024-01-02',
  );
});

test('a value holds until the next, and follows its instrument through a change of symbol', async () => {
  const { facts } = await readInto([
    `${HEADER}\n2024-03-01,NEW,score,3\n2024-01-02,OLD,score,1\n2024-02-15,OLD,score,2`,
    'exDate,symbol,type,otherSymbol\n2024-02-01,OLD,symbol-change,NEW',
  ]);
  const renamed = facts.instrument('NEW', '2024-02-01');
  const days = ['2024-01-01', '2024-01-02', '2024-02-29', '2024-03-01'];
  // The 2 is of whichever instrument had the symbol OLD after the change.
  const values = days.map((date) => facts.attribute(renamed, 'score', date)?.value);
  expect(values).toEqual([undefined, '1', '1', '3']);
});

test('written attributes read back the same, and a new column is written only if used', async () => {
  const { facts } = await readInto([
    rowsOf(['-3', '=1+1', '0100', '1.234']),
    'symbol,name\nA,Alpha',
  ]);
  const files = [...writeFacts(facts.records)];
  const again = await readInto(files.map(({ content }) => content));
  expect(new Set(again.facts.records.attributes)).toEqual(new Set(facts.records.attributes));
  expect(files[0].content).toMatch(/^symbol,from,.*,calendar,frequency\r?\n/);
  const [withSector] = writeFacts((await readInto(['symbol,sector\nA,Energy'])).facts.records);
  expect(withSector.content).toMatch(/,frequency,sector\r?\nA,+Energy/);
});
