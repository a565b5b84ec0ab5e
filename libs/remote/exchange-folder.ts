import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf } from '#platform';
import { RemoteError, RemoteFileError } from './store.js';

/** The only folder of this machine that sources and destinations may use. */
export class ExchangeFolder {
  private constructor(private readonly root: string) {}

  static async open(setting: string | undefined): Promise<ExchangeFolder> {
    if (!setting) throw new RemoteError('set INDEXDESK_EXCHANGE_DIR before you use a folder');
    const root = await fs.realpath(setting).catch((error: unknown) => {
      throw new RemoteError(`INDEXDESK_EXCHANGE_DIR cannot be opened (${codeOf(error)})`);
    });
    return new ExchangeFolder(root);
  }

  /** Where a path leads, through any links. What it names need not exist yet. */
  async locate(relative: string): Promise<string> {
    const written = path.resolve(this.root, relative);
    const isInside = !path.isAbsolute(relative) && this.contains(written);
    const real = isInside ? await realPathOf(written) : undefined;
    if (real !== undefined && this.contains(real)) return real;
    throw new RemoteFileError(`${relative} does not lead to a place inside INDEXDESK_EXCHANGE_DIR`);
  }

  private contains(file: string): boolean {
    const relative = path.relative(this.root, file);
    return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
  }
}

/** A broken link has none, since its target could later be made anywhere. */
async function realPathOf(file: string): Promise<string | undefined> {
  try {
    return await fs.realpath(file);
  } catch (error) {
    if (!['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '')) return undefined;
    const entry = await fs.lstat(file).catch(() => undefined);
    const parent = entry?.isSymbolicLink() ? undefined : await realPathOf(path.dirname(file));
    return parent && path.join(parent, path.basename(file));
  }
}
