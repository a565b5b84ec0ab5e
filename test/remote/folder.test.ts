import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { behavesAsStore, namesOf, storesWith, textOf } from './support.js';

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-folder-'));
const exchange = path.join(root, 'exchange');
// Its name begins as the exchange folder's does.
const outside = path.join(root, 'exchange-not');
fs.mkdirSync(path.join(exchange, 'links'), { recursive: true });
fs.mkdirSync(outside);
fs.writeFileSync(path.join(outside, 'private.csv'), 'private');
fs.writeFileSync(path.join(exchange, 'shared.csv'), 'shared');
fs.symlinkSync(outside, path.join(exchange, 'links/out'));
fs.symlinkSync(path.join(outside, 'later'), path.join(exchange, 'links/broken'));
fs.symlinkSync(path.join(outside, 'private.csv'), path.join(exchange, 'links/out.csv'));
fs.symlinkSync('../shared.csv', path.join(exchange, 'links/in.csv'));
afterAll(() => fs.rmSync(root, { recursive: true }));

const stores = storesWith({ INDEXDESK_EXCHANGE_DIR: exchange });
const using = async (path, work) => stores.using(await stores.check('folder', { path }), work);

behavesAsStore((work) => using('in', work));

test.each([
  '..',
  '../exchange-not',
  'in/../..',
  outside,
  'links/out',
  'links/out/new',
  'links/broken',
])('the path %s is refused', (path) =>
  expect(stores.check('folder', { path })).rejects.toThrow(
    `path: ${path} does not lead to a place inside INDEXDESK_EXCHANGE_DIR`,
  ),
);

test('without an exchange folder, no folder may be used', () =>
  expect(storesWith().check('folder', { path: 'in' })).rejects.toThrow(
    'set INDEXDESK_EXCHANGE_DIR',
  ));

test('a link is followed only within the exchange folder', () =>
  using('links', async (store) => {
    expect(namesOf(await store.list())).toEqual(['broken', 'in.csv', 'out', 'out.csv']);
    expect(await textOf(store.read('in.csv'))).toBe('shared');
    await expect(textOf(store.read('out.csv'))).rejects.toThrow('does not lead');
    await expect(store.list('out')).rejects.toThrow('does not lead');
    await expect(store.write('out/new.csv', Buffer.from('x'))).rejects.toThrow('does not lead');
    await store.write('out.csv', Buffer.from('replaces the link'));
    expect(fs.readdirSync(outside)).toEqual(['private.csv']);
    expect(fs.readFileSync(path.join(outside, 'private.csv'), 'utf8')).toBe('private');
  }));

test('a folder that becomes a link after it was set up is refused then', async () => {
  const remote = await stores.check('folder', { path: 'later' });
  expect(await stores.test(remote, 'read')).toMatchObject({
    ok: false,
    message: 'the folder later cannot be listed (ENOENT)',
  });
  fs.symlinkSync(outside, path.join(exchange, 'later'));
  for (const purpose of ['read', 'write']) {
    expect((await stores.test(remote, purpose)).message).toContain('does not lead');
  }
});

test('a test of writing leaves nothing behind', async () => {
  const result = await stores.test(await stores.check('folder', { path: 'out' }), 'write');
  expect(result.ok).toBe(true);
  expect(fs.readdirSync(path.join(exchange, 'out'))).toEqual([]);
});
