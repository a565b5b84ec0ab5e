import fs from 'node:fs';
import path from 'node:path';
import { csv } from '../support/basket.js';
import { folderWith, indexdesk } from '../support/cli.js';
import { membersFile, PRICES, weekly } from './support.js';

const TWICE = {
  ...weekly('TWICE', { engine: 'leveraged', parameters: { underlying: 'AAA', leverage: '2' } }),
  benchmark: 'NOWHERE',
};

function newFolder() {
  const definitions = [weekly('EQUAL', { name: '<img src=x>', benchmark: 'AAA' }), TWICE];
  return folderWith({
    'index.json': JSON.stringify(definitions),
    'data/closes.csv': PRICES,
    'data/members.csv': membersFile('EQUAL'),
  });
}

const calc = (cwd, ...flags) =>
  indexdesk(['calc', 'index.json', '--data', 'data', ...flags], { cwd });

test('calc --report writes one page with statistics and turnover, and still prints the levels', async () => {
  const cwd = newFolder();
  const { code, stdout, stderr } = await calc(cwd, '--report', 'report.html');
  expect([code, stdout]).toEqual([0, expect.stringContaining('2024-06-06,EQUAL,1010.00')]);
  const html = fs.readFileSync(path.join(cwd, 'report.html'), 'utf8');
  const [top, , equal, twice] = html.split('<h2>');

  // On Wednesday AAA is 520 of 1010, and goes back to a half: 15 / 1010 is sold.
  expect(equal).toContain('<dt>Turnover</dt><dd>1.49%</dd>');
  // The index gains 1%, and AAA 4%.
  expect(equal).toContain('Since the start</th><td>1.00%</td><td>4.00%</td>');
  // An exposure of 2 drifts to 2 × 1.02 / 1.04, and then to 2 × 104 / 106. So 4 / 104 + 4 / 106 is bought.
  expect(twice).toContain('<dt>Turnover</dt><dd>7.62%</dd>');
  expect(html.match(/<svg /g)).toHaveLength(5);
  expect(html).not.toMatch(/<img|<script|<link/);
  for (const text of [top, stderr])
    expect(text).toContain('the report lacks its benchmark, NOWHERE');
});

test('calc --report overwrites no other kind of file, and writes nothing after a failure', async () => {
  const cwd = newFolder();
  const refusals = await Promise.all([
    calc(cwd, '--report', 'index.json'),
    calc(cwd, '--report', 'absent/report.html'),
  ]);
  fs.writeFileSync(
    path.join(cwd, 'data/members.csv'),
    csv('index,date,symbol', 'EQUAL,2024-06-03,X'),
  );
  refusals.push(await calc(cwd, '--report', 'report.html'));
  expect(refusals.map(({ code, stdout, stderr }) => [code, stdout, stderr])).toEqual([
    [1, '', expect.stringContaining('--report needs a FILE.html')],
    [1, '', expect.stringContaining('cannot write to absent')],
    [1, '', expect.stringContaining('X has no close')],
  ]);
  expect(fs.readdirSync(cwd).sort()).toEqual(['data', 'index.json']);
});
