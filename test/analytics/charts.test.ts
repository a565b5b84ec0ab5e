import { SaxesParser } from 'saxes';
import { columnChartSvg, lineChartSvg } from '#analytics';

const SIZE = { width: 400, height: 200, title: 'Simulated' };
const pointsOf = (values) => Object.entries(values).map(([date, value]) => ({ date, value }));

/** Throws unless the markup is well formed. */
function elementsOf(svg) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ name, ...attributes }));
  parser.on('text', (text) => (elements.at(-1).text = text));
  parser.write(svg).close();
  return elements;
}
const textsOf = (svg) => elementsOf(svg).flatMap(({ text }) => text ?? []);

test('a line chart has round ticks, and shades its back-tested days', () => {
  const points = pointsOf({ '2020-01-01': 1000, '2022-01-01': 1230, '2024-01-02': 1480 });
  const svg = lineChartSvg({
    ...SIZE,
    lines: [{ label: 'A <b> & "c"', points }],
    backTestedThrough: '2022-01-01',
  });
  expect(textsOf(svg)).toEqual([
    'A <b> & "c"',
    'Back-tested (hypothetical)',
    ...['1,000', '1,100', '1,200', '1,300', '1,400', '1,500'],
    ...['2020', '2021', '2022', '2023', '2024'],
  ]);
  const elements = elementsOf(svg);
  const line = elements.find(({ fill }) => fill === 'none');
  const [start, middle] = line.d
    .slice(1)
    .split('L')
    .map((point) => parseFloat(point));
  const shade = elements.find((each) => each['fill-opacity']);
  expect(Number(shade.x)).toBe(start);
  expect(Number(shade.x) + Number(shade.width)).toBeCloseTo(middle, 0);
  // The last year begins at the very edge, so its label moves inwards.
  expect(Number(elements.find(({ text }) => text === '2024').x)).toBeLessThan(390);
});

test.each([
  ['nothing', {}],
  ['one day', { '2024-06-03': 100 }],
  ['a flat line at zero', { '2024-06-03': 0, '2024-06-04': 0 }],
])('a chart of %s has no undefined coordinate', (_, values) => {
  const svg = lineChartSvg({ ...SIZE, lines: [{ label: 'A', points: pointsOf(values) }] });
  expect(elementsOf(svg)[0].name).toBe('svg');
  expect(svg).not.toMatch(/NaN|Infinity/);
});

test('columns stand on zero, with heights in proportion', () => {
  const series = [{ label: 'A', values: [0.2, -0.1, null] }];
  const svg = columnChartSvg({ ...SIZE, categories: ['2022', '2023', '2024'], series });
  const [, up, down, none] = elementsOf(svg).filter(({ name }) => name === 'rect');
  expect(up.height / down.height).toBeCloseTo(2, 1);
  expect(Number(up.y) + Number(up.height)).toBeCloseTo(Number(down.y), 0);
  expect(none.height).toBe('0');
  expect(textsOf(svg)).toEqual(expect.arrayContaining(['−10%', '0%', '20%', '2024']));
});
