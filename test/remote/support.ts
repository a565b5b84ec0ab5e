import { Config } from '#platform';
import { RemoteStores } from '#remote';

export function storesWith(environment = {}) {
  return new RemoteStores(new Config({ DATABASE_URL: 'postgres://unused', ...environment }));
}

export async function textOf(chunks) {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all).toString();
}

export const namesOf = (files) => files.map(({ name }) => name).sort();

/** What every kind of store must do. `open` runs its argument on a store whose folder is `in`. */
export function behavesAsStore(open) {
  test('a file is written into new folders, replaced, listed and read', () =>
    open(async (store) => {
      const name = "A B/2024-03-01/clôture & co's #1?.csv";
      await store.write(name, Buffer.from('first'));
      const [first] = await store.list('A B/2024-03-01');
      expect(first).toMatchObject({ name, size: 5 });
      await store.write(name, Buffer.from('second'));
      const after = await store.list('A B/2024-03-01');
      expect(after).toMatchObject([{ name, size: 6 }]);
      expect(after[0].stamp).not.toBe(first.stamp);
      expect(await textOf(store.read(name))).toBe('second');
    }));

  test('a list has the files of one folder, and a folder that does not exist has none', () =>
    open(async (store) => {
      const names = ['day/a.csv', 'day/empty.csv', 'day/old/b.csv', 'days.csv'];
      await Promise.all(names.map((name) => store.write(name, Buffer.alloc(0))));
      expect(namesOf(await store.list('day'))).toEqual(['day/a.csv', 'day/empty.csv']);
      expect(namesOf(await store.list())).toEqual(['days.csv']);
      expect(await store.list('night')).toEqual([]);
    }));

  test('a file of many pieces comes back the same', () =>
    open(async (store) => {
      const text = Array.from({ length: 150_000 }, (_, at) => at).join(',');
      await store.write('large/file.csv', Buffer.from(text));
      expect((await textOf(store.read('large/file.csv'))) === text).toBe(true);
    }));

  test('a missing file is the fault of that file alone', () =>
    open((store) =>
      expect(textOf(store.read('missing.csv'))).rejects.toMatchObject({
        name: 'RemoteFileError',
        message: expect.stringContaining('missing.csv cannot be read'),
      }),
    ));

  test.each(['../up.csv', '/root.csv', 'a/../../up.csv', 'a\\b.csv', 'line\nbreak.csv'])(
    'the name %j is refused',
    (name) =>
      open((store) =>
        expect(store.write(name, Buffer.from('x'))).rejects.toThrow('is not a plain file name'),
      ),
  );
}
