import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { MAX_FILE_BYTES, limited } from '#formats';
import { bodyOf, guardedRequest, RemoteError, RemoteFileError, type TransferRules } from '#remote';
import type { CalendarDate } from '#values';
import { isDated, withDate } from '../pattern.js';
import type { ListedFile, Location } from './location.js';

export const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const ABSENT = [404, 410];

export interface HttpAddress {
  readonly url: string;
  readonly authorization: string | undefined;
  /** The dates to ask for, if the address is dated. */
  readonly dates: readonly CalendarDate[];
}

/** The file at one address, or the files of the latest days at a dated one. */
export class HttpLocation implements Location {
  private readonly files = new Map<string, { url: string; date: CalendarDate | undefined }>();

  constructor(
    private readonly address: HttpAddress,
    private readonly rules: TransferRules,
  ) {
    const { url, dates } = address;
    if (!isDated(url)) {
      this.files.set(nameOf(url), { url, date: undefined });
      return;
    }
    // A date that is only in a folder or in the query leaves every day's file with one name.
    const hasDatedName = /\{[^/]*$/.test(url.replace(/\?.*/s, ''));
    for (const date of dates) {
      const dated = withDate(url, date);
      this.files.set(hasDatedName ? nameOf(dated) : `${date}/${nameOf(dated)}`, {
        url: dated,
        date,
      });
    }
  }

  async list(): Promise<ListedFile[]> {
    const listed: ListedFile[] = [];
    for (const [name, { url, date }] of this.files) {
      const answer = await this.get(url);
      if (answer) listed.push({ name, date, stamp: await stampOf(answer, name) });
    }
    return listed;
  }

  async *read(name: string): AsyncIterable<Uint8Array> {
    const file = this.files.get(name);
    const answer = file && (await this.get(file.url));
    if (!answer) throw new RemoteFileError(`${name} cannot be read (it does not exist)`);
    yield* bodyOf(answer);
  }

  /** Each redirect passes the address guard, and only the source's own server gets its credentials. */
  private async get(first: string): Promise<IncomingMessage | undefined> {
    const { authorization } = this.address;
    const start = new URL(first);
    let url = start;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const headers = {
        'user-agent': 'Indexdesk',
        ...(authorization && url.origin === start.origin && { authorization }),
      };
      const answer = await guardedRequest({ url: url.href, headers }, this.rules);
      const {
        statusCode: status = 0,
        headers: { location },
      } = answer;
      if (status === 200) return answer;
      answer.destroy();
      if (ABSENT.includes(status)) return undefined;
      if (!REDIRECTS.includes(status) || !location || !URL.canParse(location, url.href)) {
        throw new RemoteError(`the server answered ${status}`);
      }
      url = new URL(location, url);
      if (start.protocol === 'https:' && url.protocol !== 'https:') {
        throw new RemoteError('the server redirected to an address that is not HTTPS');
      }
    }
    throw new RemoteError(`the server redirected more than ${MAX_REDIRECTS} times`);
  }
}

function nameOf(url: string): string {
  const { pathname, hostname } = new URL(url);
  const name = pathname.split('/').findLast(Boolean) ?? hostname;
  try {
    return decodeURIComponent(name).replace(/[/\p{Cc}]/gu, '_');
  } catch {
    return name;
  }
}

/** A strong ETag saves reading the file. `Last-Modified` would miss two changes in one second. */
async function stampOf(answer: IncomingMessage, name: string): Promise<string> {
  const { etag } = answer.headers;
  if (etag?.startsWith('"')) {
    answer.destroy();
    return etag;
  }
  const hash = createHash('sha256');
  for await (const chunk of limited(bodyOf(answer), MAX_FILE_BYTES, name)) hash.update(chunk);
  return hash.digest('hex');
}
