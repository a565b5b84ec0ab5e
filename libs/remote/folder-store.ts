import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf } from '#platform';
import { messageOf } from '#values';
import type { ExchangeFolder } from './exchange-folder.js';
import {
  checkedName,
  MAX_LISTED_FILES,
  type OpenStore,
  RemoteError,
  type RemoteFile,
  RemoteFileError,
  temporaryNameBeside,
  tooManyFiles,
} from './store.js';

/** A link put in the file's place meanwhile is not followed, and a pipe is not waited for. */
const READ_FLAGS = fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK;

/** A folder inside the exchange folder. Each use checks again where its links lead. */
export class FolderStore implements OpenStore {
  constructor(
    private readonly exchange: ExchangeFolder,
    private readonly base: string,
  ) {}

  async list(folder = ''): Promise<RemoteFile[]> {
    const place = await (folder ? this.locate(folder) : this.exchange.locate(this.base));
    const names = await fs.readdir(place).catch((error: unknown) => {
      if (folder && codeOf(error) === 'ENOENT') return [];
      throw failure(`the folder ${path.join(this.base, folder)} cannot be listed`, error);
    });
    if (names.length > MAX_LISTED_FILES) throw tooManyFiles();
    const files = await Promise.all(names.map((name) => this.describe(place, folder, name)));
    return files.filter((file) => file !== undefined);
  }

  async *read(name: string): AsyncIterable<Uint8Array> {
    try {
      const handle = await fs.open(await this.locate(name), READ_FLAGS);
      try {
        yield* handle.createReadStream({ autoClose: false });
      } finally {
        await handle.close();
      }
    } catch (error) {
      throw failure(`${name} cannot be read`, error);
    }
  }

  async write(name: string, bytes: Uint8Array): Promise<void> {
    const folder = await this.exchange.locate(
      path.dirname(path.join(this.base, checkedName(name))),
    );
    const temporary = path.join(folder, temporaryNameBeside(path.basename(name)));
    try {
      await fs.mkdir(folder, { recursive: true });
      await fs.writeFile(temporary, bytes, { flag: 'wx', flush: true });
      // Renaming replaces a link of that name, and does not write through it.
      await fs.rename(temporary, path.join(folder, path.basename(name)));
    } catch (error) {
      await fs.unlink(temporary).catch(() => undefined);
      throw failure(`${name} cannot be written`, error);
    }
  }

  async remove(name: string): Promise<void> {
    await fs.unlink(await this.locate(name)).catch((error: unknown) => {
      throw failure(`${name} cannot be removed`, error);
    });
  }

  close(): void {
    // Nothing is kept open.
  }

  private locate(name: string): Promise<string> {
    return this.exchange.locate(path.join(this.base, checkedName(name)));
  }

  /** A link that leads outside is listed as an empty file, so that reading it reports the fault. */
  private async describe(place: string, folder: string, entry: string) {
    const name = path.posix.join(folder, entry);
    let stats = await fs.lstat(path.join(place, entry)).catch(() => undefined);
    if (stats?.isSymbolicLink()) {
      const target = await this.locate(name).catch(() => undefined);
      if (target === undefined) return { name, size: 0, stamp: `link ${stats.ctimeMs}` };
      stats = await fs.stat(target).catch(() => undefined);
    }
    if (!stats?.isFile()) return undefined;
    return { name, size: stats.size, stamp: `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` };
  }
}

/** Node's own message would show the machine's paths. */
function failure(what: string, error: unknown): RemoteError {
  if (error instanceof RemoteError) return error;
  return new RemoteFileError(`${what} (${codeOf(error) ?? messageOf(error)})`);
}
