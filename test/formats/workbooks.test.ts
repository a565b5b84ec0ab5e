import { unzipSync } from 'fflate';
import { MAX_ROW_LENGTH, MAX_XML_DEPTH } from '#formats';
import { LimitError } from '#values';
import { observationsOf, read, refusalOf, workbook, zipOf } from './support.js';

const HEADER = ['date', 'symbol', 'close'];
const TYPE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const withClose = (xml) => workbook({ Prices: [HEADER, ['2024-03-01', 'A', { xml }]] });

function partsOf(book) {
  const entries = Object.entries(unzipSync(Uint8Array.from(book)));
  return Object.fromEntries(entries.map(([path, bytes]) => [path, Buffer.from(bytes).toString()]));
}

const links = (...targets) =>
  `<Relationships>${targets
    .map(
      ([type, target], at) =>
        `<Relationship Id="r${at}" Type="${TYPE}/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

/** Moves the place and size of the directory into Zip64's records, as streaming writers do. */
function asZip64(zip) {
  const at = zip.length - 22;
  const end = Buffer.from(zip.subarray(at));
  const record = Buffer.alloc(56);
  record.writeUInt32LE(0x06064b50);
  record.writeUInt32LE(44, 4);
  record.writeUInt32LE(end.readUInt16LE(10), 24);
  record.writeUInt32LE(end.readUInt16LE(10), 32);
  record.writeUInt32LE(end.readUInt32LE(12), 40);
  record.writeUInt32LE(end.readUInt32LE(16), 48);
  const locator = Buffer.alloc(20);
  locator.writeUInt32LE(0x07064b50);
  locator.writeUInt32LE(at, 8);
  locator.writeUInt32LE(1, 16);
  return Buffer.concat([zip.subarray(0, at), record, locator, end.fill(0xff, 8, 20)]);
}

describe('cells', () => {
  test.each([
    ['CDATA', '<c t="inlineStr"><is><t><![CDATA[102.5]]></t></is></c>'],
    ['a comment inside', '<c><v>10<!-- a > b -->2.5</v></c>'],
    ['runs of text', '<c t="inlineStr"><is><r><t>10</t></r><r><t>2&#46;5</t></r></is></c>'],
    ['a phonetic hint', '<c t="inlineStr"><is><t>102.5</t><rPh><t>9</t></rPh></is></c>'],
    ['a namespace and spaces', `<x:c xmlns:x="urn:x" t = 'n'>\n<x:v> 102.5 </x:v>\n</x:c>`],
    ['a formula and its text', '<c t="str"><f>TEXT(1,"0")</f><v>102.5</v></c>'],
  ])('a cell with %s is read', async (_, xml) => {
    expect(await observationsOf(withClose(xml))).toEqual(['A close 2024-03-01 102.5']);
  });

  test.each([
    '<c><f>B1*2</f><v/></c>',
    '<c><f>B1*2</f></c>',
    '<c t="str"><f>B1*2</f></c>',
    '<c t="e"><f>B1*2</f></c>',
  ])('%s is refused as a formula with no stored value', async (xml) => {
    expect((await refusalOf(withClose(xml))).faults).toMatchObject([
      { row: 2, column: 'close', cause: expect.stringMatching(/^"=B1\*2" is a formula with no/) },
    ]);
  });

  test('such a formula is never taken for a symbol, and does no harm where it is not read', async () => {
    const formula = { xml: '<c><f>A1</f><v/></c>' };
    const refusal = await refusalOf(workbook({ P: [HEADER, ['2024-03-01', formula, 1]] }));
    expect(refusal.faults).toMatchObject([{ row: 2, column: 'symbol' }]);
    const rows = [
      [...HEADER, 'remark'],
      ['2024-03-01', 'A', 1, formula],
      ['Total', '', formula],
    ];
    expect(await observationsOf(workbook({ P: rows }))).toEqual(['A close 2024-03-01 1']);
  });

  test('a stored zero is a result, unless the writer left the calculation to Excel', async () => {
    const book = withClose('<c><f>B1*2</f><v>0</v></c>');
    expect(await observationsOf(book)).toEqual(['A close 2024-03-01 0']);
    const parts = partsOf(book);
    parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace(
      '</sheets>',
      '</sheets><calcPr fullCalcOnLoad="1"/>',
    );
    expect((await refusalOf(zipOf(parts))).message).toMatch('a formula with no stored value');
  });

  test('a formula whose result is an empty text is an empty cell', async () => {
    const empty = { xml: '<c t="str"><f>IF(1,"")</f><v></v></c>' };
    const rows = [HEADER, ['2024-03-01', 'A', empty], ['2024-03-04', 'A', 2]];
    expect(await observationsOf(workbook({ P: rows }))).toEqual(['A close 2024-03-04 2']);
  });
});

describe('parts', () => {
  const book = workbook({ Prices: [HEADER, ['2024-03-01', 'A', { percent: 0.05 }]] });
  const expected = ['A close 2024-03-01 5'];

  test('are found through their relationships', async () => {
    const parts = partsOf(book);
    const moved = zipOf({
      '_rels/.rels': links(['officeDocument', '/book/workbook2.xml']),
      'book/workbook2.xml': parts['xl/workbook.xml'],
      'book/_rels/workbook2.xml.rels': links(
        ['worksheet', './sheets/my%20prices.xml'],
        ['sharedStrings', '../texts.xml'],
        ['styles', '/Book/Looks.xml'],
      ),
      'book/sheets/my prices.xml': parts['xl/worksheets/sheet0.xml'],
      'texts.xml': parts['xl/sharedStrings.xml'],
      'book\\looks.xml': parts['xl/styles.xml'],
    });
    expect(await observationsOf(moved)).toEqual(expected);
  });

  test('are read from Zip64, and with bytes after the end', async () => {
    expect(await observationsOf(asZip64(book))).toEqual(expected);
    expect(await observationsOf(Buffer.concat([book, Buffer.from('\r\n')]))).toEqual(expected);
  });

  test('the sheets that were not read are named', async () => {
    const { summary } = await read(workbook({ Cover: [['Hi']], P: [HEADER, [45352, 'A', 1]] }));
    expect(summary.notes).toContain('left out 1 other sheet: "Cover"');
  });

  test('a sheet that stops short is refused', async () => {
    const parts = partsOf(book);
    const path = 'xl/worksheets/sheet0.xml';
    parts[path] = parts[path].slice(0, parts[path].indexOf('</row>') + 6);
    expect((await refusalOf(zipOf(parts))).message).toMatch(/damaged.*sheet0.xml.*unclosed tag/);
  });

  test('an entity is not expanded', async () => {
    const parts = partsOf(book);
    parts['xl/sharedStrings.xml'] = '<!DOCTYPE s [<!ENTITY a "b">]><sst><si><t>&a;</t></si></sst>';
    expect((await refusalOf(zipOf(parts))).message).toMatch('undefined entity');
  });

  test.each([
    ['a cell', `<c><v>${'1'.repeat(MAX_ROW_LENGTH + 100_000)}</v></c>`],
    ['a cell of many runs', `<c><is>${`<t>${'a'.repeat(2 ** 16)}</t>`.repeat(17)}</is></c>`],
    ['nesting', '<a>'.repeat(MAX_XML_DEPTH) + '</a>'.repeat(MAX_XML_DEPTH)],
  ])('%s past its limit is refused', async (_, xml) => {
    expect(await refusalOf(withClose(xml))).toBeInstanceOf(LimitError);
  });
});

test.each([
  ['p.parquet', Buffer.from('PAR1\x15\x04\0\xff', 'latin1'), 'is a Parquet file. Save it as CSV'],
  ['p.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'is an old .xls workbook (Excel 97-2003). '],
  [
    'p.xlsx',
    Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.from('EncryptedPackage', 'utf16le')]),
    'is a workbook with a password',
  ],
  ['p.ods', zipOf({ mimetype: 'x', 'content.xml': '<a/>' }), 'is an OpenDocument file'],
  ['p.xlsb', zipOf({ '_rels/.rels': links(['officeDocument', 'xl/workbook.bin']) }), '(.xlsb)'],
  ['p.7z', Buffer.from('377abcaf271c0004', 'hex'), 'is a 7-Zip archive'],
])('%s is named as what it is', async (name, bytes, message) => {
  expect((await refusalOf(bytes, { name })).message).toMatch(message);
});
