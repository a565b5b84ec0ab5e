// Values that have broken other programs, by the kind of field that they would pass for.

export const TEXTS = [
  ...['', ' ', '\0', 'a\0b', '\ud800', 'x\udfffy', '\ufeff', '\uffff', '\u202eabc', '\u2028'],
  ...[
    '日本語.csv',
    '💥',
    'İß',
    'é"\\;.csv',
    'a\r\nX-Extra: 1',
    '\t',
    '\x7f',
    '%',
    '%00',
    '_',
    '\\',
  ],
  ...['__proto__', 'constructor', 'toString', 'hasOwnProperty', 'length', 'null', 'undefined'],
  ...[
    "'; --",
    '$1',
    '=1+1',
    '<b>',
    '..',
    '.',
    'a/b',
    ',',
    'a,a',
    ':',
    'a:b:c',
    '[',
    '(',
    '*',
    '{}',
  ],
  'index:PAIR',
  'latest',
  'x'.repeat(64),
  'é'.repeat(80),
  '語'.repeat(2000),
];

export const DATES = [
  ...['0000-01-01', '0001-01-01', '1000-01-01', '1799-12-31', '1800-01-01', '1969-12-31'],
  ...['2199-12-31', '2200-01-01', '9999-12-31', '+10000-01-01', '2024-02-30', '2024-02-29'],
  ...['2024-06-01', '2024-06-03', '2024-06-08', '2024-06-19', '2024-12-31', '2024-6-3'],
];

export const INSTANTS = [
  ...DATES.map((date) => `${date}T00:00:00Z`),
  ...['0001-01-01T00:00:00+14:00', '9999-12-31T23:59:59-12:00', '1000-01-01T00:00:00+23:59'],
  ...['2024-06-06T24:00:00Z', '2024-06-06T23:59:60Z', '2024-06-06T12:00:00.123456789012Z'],
];

export const NUMBERS = [
  ...['0', '-0', '-1', '1', '2', '0.5', '1e3', '1e40', '1e400', '1e-400', '1e9999999999', '0x10'],
  ...['32768', '2147483647', '2147483648', '9007199254740993', '9223372036854775808', '9999'],
  'NaN',
  'Infinity',
  '9'.repeat(60),
  `0.${'0'.repeat(58)}1`,
  '9'.repeat(400),
  '١٢',
  '1:0',
  '0:1',
];

export const CURSORS = [
  ...NUMBERS,
  ...DATES,
  '2024-06-03 x',
  '9999-12-31,0',
  '1/1',
  '["a"]',
  'WzFd',
];

/** JSON of the wrong shape. */
export const SHAPES = [
  null,
  true,
  0,
  -1,
  1.5,
  2 ** 31,
  2 ** 53,
  1e308,
  [],
  [[]],
  [null],
  [{}],
  ['a', 'a'],
  {},
  ...['__proto__', 'constructor', 'toString', 'toJSON', 'valueOf', '\0', '\ud800'].map((key) =>
    Object.fromEntries([[key, { length: 1 }]]),
  ),
];

/** Written into an address as they are. */
export const ESCAPES = [
  '%',
  '%zz',
  '%E0%A4%A',
  '%C0%80',
  '%ED%A0%80',
  '%FF',
  '%2F',
  '%2e%2e',
  '%00',
];

export const HEADERS = {
  Accept: ['text/csv', 'application/json;q=x', '', '*', ';;;', 'text/csv;q=0'],
  'Content-Type': ['application/json; charset=utf-16', 'multipart/form-data', '/', 'text/plain'],
  'Content-Encoding': ['gzip', 'nonsense'],
  'If-None-Match': ['*', '"', 'W/'],
  Range: ['bytes=0-0', 'bytes=999999999-', 'rows'],
  Cookie: ['indexdesk_session=%', '=;;='],
  Authorization: ['Bearer', 'Bearer \xff', 'Basic x', `Bearer ${'k'.repeat(4000)}`],
  'X-Request-Id': ['\xe9'.repeat(10)],
  'Last-Event-ID': ['-1'],
};

export const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'TRACE'];
