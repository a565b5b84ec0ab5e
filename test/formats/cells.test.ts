import { observationsOf, read, refusalOf } from './support.js';

const closeOf = async (cell, options) =>
  (await observationsOf(`date;symbol;close\n2024-03-01;A;${cell}`, options))[0]?.split(' ')[3];
const datesOf = async (cells, options) => {
  const rows = cells.map((cell, at) => `${cell};S${at};1`);
  const observations = await observationsOf(['date;symbol;close', ...rows].join('\n'), options);
  return observations.map((each) => each.split(' ')[2]);
};

describe('numbers', () => {
  test.each([
    ['12.50', '12.5'],
    ['100', '100'],
    ['100.00', '100'],
    ['007', '7'],
    ['-0.00', '0'],
    ['.5', '0.5'],
    ['+3', '3'],
    ['12,50', '12.5'],
    ['0,125', '0.125'],
    ['1,234.5', '1234.5'],
    ['1.234,5', '1234.5'],
    ['1.234.567', '1234567'],
    ["1'234.5", '1234.5'],
    ['1\u202F234,5\u00A0€', '1234.5'],
    ['12,34,567.8', '1234567.8'],
    ['$179.66', '179.66'],
    ['-$5.25', '-5.25'],
    ['USD 5.25', '5.25'],
    ['(5.25)', '-5.25'],
    ['5.25-', '-5.25'],
    ['−0.5', '-0.5'],
    ['1.5E-7', '0.00000015'],
    ['1,5e3', '1500'],
    ['="12.5"', '12.5'],
    ['4.25%', '4.25'],
    ['0.1234567890123456789012345678901234567890', '0.123456789012345678901234567890123456789'],
  ])('%s is %s', async (cell, value) => expect(await closeOf(cell)).toBe(value));

  test.each(['', '.', 'N/A', 'ND', 'null', '-', '#N/A', 'NaN'])(
    '"%s" is no value',
    async (cell) => {
      expect(await closeOf(cell)).toBeUndefined();
    },
  );

  test.each([
    '1,23,4',
    '1.2.3',
    '12 5',
    '0x10',
    'Infinity',
    '1e999',
    '--5',
    '5p',
    '1.2M',
    '#REF!',
    '"12"3',
  ])('%s is refused', (cell) =>
    expect(closeOf(cell)).rejects.toThrow(/row 2, column close: .* is not a number/),
  );

  test('an exponent cannot take a number past the length that can be read back', () =>
    expect(closeOf(`0.${'1'.repeat(30)}e-40`)).rejects.toThrow(
      '64 characters when written in full',
    ));

  test('a count may be abbreviated, and a float may be a percentage', async () => {
    expect(await observationsOf('date,symbol,volume,float\n2024-03-01,A,1.25M,85%')).toEqual([
      'A volume 2024-03-01 1250000',
      'A float 2024-03-01 0.85',
    ]);
    expect((await refusalOf('date,symbol,float\n2024-03-01,A,85')).message).toMatch('from 0 to 1');
  });

  test('1.234 alone is refused with the option that settles it', async () => {
    await expect(closeOf('1.234')).rejects.toThrow(
      /"1.234" is ambiguous.*--decimal-mark.*decimalMark=,/,
    );
    expect(await closeOf('1.234', { decimalMark: ',' })).toBe('1234');
    expect(await closeOf('1.234', { decimalMark: '.' })).toBe('1.234');
  });

  test('between commas 1.234 has a decimal point, but "1,234" stays ambiguous', async () => {
    expect(await observationsOf('date,A\n2024-03-01,1.234')).toEqual(['A close 2024-03-01 1.234']);
    expect((await refusalOf('date,A\n2024-03-01,"1,234"')).message).toMatch('ambiguous');
  });

  test('two decimal marks in one file are refused, naming both rows', async () => {
    const { message } = await refusalOf('date;A\n2024-03-01;1,5\n2024-03-04;1.5');
    expect(message).toMatch(/row 3.*"1.5" is not a number with a decimal comma, as "1,5" in row 2/);
  });
});

describe('dates', () => {
  test.each([
    '2024-03-01',
    '2024/3/1',
    '20240301',
    '45352',
    'Mar 1, 2024',
    'Friday, March 1st, 2024',
    '01-Mar-24',
    '01MAR2024',
    '1. März 2024',
    '2024-Mar-01',
    '2024-03-01 00:00:00',
    '2024-03-01T00:00:00.000Z',
    '2024-03-01 00:00:00-05:00',
    'Mar 1 2024 12:00:00 AM',
  ])('%s is 1 March 2024', async (cell) => expect(await datesOf([cell])).toEqual(['2024-03-01']));

  test.each([
    ['2023-02-29', 'not a day of the calendar'],
    ['13/13/2024', 'not a day of the calendar'],
    ['2024-03-01T23:00:00Z', 'has a time of day'],
    ['2204-03-01', 'not in the years'],
    ['2024-03', 'not a date'],
    ['Mar 2024', 'not a date'],
  ])('%s is refused', (cell, cause) => expect(datesOf([cell])).rejects.toThrow(cause));

  test('one row settles the order for all', async () => {
    expect(await datesOf(['01/03/2024', '13/03/2024'])).toEqual(['2024-03-01', '2024-03-13']);
    expect(await datesOf(['01/03/2024', '03/13/2024'])).toEqual(['2024-01-03', '2024-03-13']);
    expect(await datesOf(['1/2/62', '12/31/24'])).toEqual(['1962-01-02', '2024-12-31']);
    expect(await datesOf(['03/03/2024'])).toEqual(['2024-03-03']);
  });

  test('a file that cannot tell is refused with the option', async () => {
    await expect(datesOf(['01/03/2024'])).rejects.toThrow(
      '--date-order dmy (over REST, dateOrder=dmy)',
    );
    expect(await datesOf(['01/03/2024'], { dateOrder: 'mdy' })).toEqual(['2024-01-03']);
  });

  test('a short year that may come first is not taken for a day', async () => {
    await expect(datesOf(['24/03/01', '24/03/04'])).rejects.toThrow('--date-order ymd');
    expect(await datesOf(['24/03/01'], { dateOrder: 'ymd' })).toEqual(['2024-03-01']);
    expect(await datesOf(['01/03/24', '14/03/24'])).toEqual(['2024-03-01', '2024-03-14']);
  });

  test('mixed orders are refused, and so is an option that the file contradicts', async () => {
    await expect(datesOf(['13/03/2024', '03/14/2024'])).rejects.toThrow(/row 3.*day first.*row 2/);
    await expect(datesOf(['03/14/2024'], { dateOrder: 'dmy' })).rejects.toThrow(
      'the date order given',
    );
    const fallback = { dateOrder: 'dmy', onlyIfAmbiguous: true };
    expect(await datesOf(['03/14/2024'], fallback)).toEqual(['2024-03-14']);
    expect(await datesOf(['03/04/2024'], fallback)).toEqual(['2024-04-03']);
  });
});

test('the last of many rows settles both questions for the first', async () => {
  const rows = Array.from({ length: 8000 }, (_, at) => `01.02.2024;S${at};1.234`);
  const { observations, summary } = await read(
    ['date;symbol;close', ...rows, '13.02.2024;Z;0,5'].join('\n'),
  );
  expect(observations[0]).toBe('S0 close 2024-02-01 1234');
  expect(summary).toMatchObject({ rows: 8001, dateOrder: 'dmy', decimalMark: ',' });
});
