import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { EmbeddedDatabase, withConnection } from '#platform';
import { installedPrograms, packagedPrograms } from '../../libs/platform/embedded/programs.js';
import { folderWith } from '../support/cli.js';

const SEARCH_PATH = process.env.PATH;
afterEach(() => (process.env.PATH = SEARCH_PATH));

const hasDebianBuild = installedPrograms('') !== undefined;
const withoutPostgres = () =>
  SEARCH_PATH.split(path.delimiter)
    .filter((folder) => installedPrograms(folder) !== folder)
    .join(path.delimiter);

/** Programs that only tell their version. */
function claiming(version, names = ['postgres', 'initdb']) {
  const folder = folderWith();
  for (const name of names) {
    const script = `#!/bin/sh\necho '${name} (PostgreSQL) ${version}'\n`;
    fs.writeFileSync(path.join(folder, name), script, { mode: 0o755 });
  }
  return folder;
}

/** The machine's own build if it has one, or else the packaged one as if it had been installed. */
function installation() {
  const own = installedPrograms(SEARCH_PATH);
  if (own) return own;
  const folder = folderWith();
  fs.cpSync(path.dirname(packagedPrograms()), folder, { recursive: true, verbatimSymlinks: true });
  spawnSync('chmod', ['-R', 'a+rX', folder]);
  return path.join(folder, 'bin');
}

async function query(folder, sql, programs) {
  process.env.PATH = [programs ?? [], withoutPostgres()].flat().join(path.delimiter);
  const database = new EmbeddedDatabase(folder);
  try {
    return (await withConnection(await database.start(), (client) => client.query(sql))).rows;
  } finally {
    await database.stop();
  }
}

test('the first whole installation of the right major version is chosen', () => {
  const wanted = claiming('18.2 (Debian 18.2-1)');
  const others = [claiming('17.18'), claiming('19.1'), claiming('18.2', ['postgres'])];
  const relative = path.relative('.', claiming('18.2'));
  const searchPath = [...others, relative, '', wanted, claiming('18.3')].join(path.delimiter);
  expect(installedPrograms(searchPath)).toBe(wanted);
});

// Debian's folder is searched whatever the PATH, so there the packaged copy is never reached.
(hasDebianBuild ? describe.skip : describe)('a data folder', () => {
  test('of the packaged copy opens under an installed build, and then again under the copy', async () => {
    const folder = folderWith();
    const programs = installation();
    await query(folder, 'CREATE TABLE kept AS SELECT 42 AS answer');
    const sql = "SELECT answer, setting FROM kept, pg_config() WHERE name = 'BINDIR'";
    expect(await query(folder, sql, programs)).toEqual([
      { answer: 42, setting: fs.realpathSync(programs) },
    ]);
    expect(await query(folder, 'SELECT answer FROM kept')).toEqual([{ answer: 42 }]);
  });

  test('of an installed build is refused once that build is gone', async () => {
    const folder = folderWith();
    await query(folder, 'SELECT 1', installation());
    await expect(query(folder, 'SELECT 1')).rejects.toThrow(/made by an installed PostgreSQL 18/);
  });
});
