import http from 'node:http';
import https from 'node:https';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { InputError, isPlainObject, messageOf } from '#values';

const EXIT_ON_SIGN_OFF = 3;

export interface RemoteOptions {
  readonly url: string;
  readonly key?: string | undefined;
}

type Query = Readonly<Record<string, string | number | boolean | readonly string[] | undefined>>;

interface Call {
  readonly query?: Query;
  readonly body?: string | AsyncIterable<Uint8Array>;
  readonly accept?: string;
  readonly contentType?: string;
}

interface Page<Item> {
  readonly items: readonly Item[];
  readonly next: string | null;
}

/** The platform's answer that it will not do something, with the members of its problem details. */
export class Refusal extends InputError {
  constructor(
    message: string,
    readonly problem: Readonly<Record<string, unknown>>,
  ) {
    super(message);
  }
}

/** The platform's answer that nothing has changed yet, because a second person must sign off. */
export class AwaitsSignOff extends Error {
  constructor(id: number) {
    super(`nothing has changed yet. Sign-off ${id} waits for a second person.`);
  }

  /** It is no failure, but a script must not go on as if the change were made. */
  report(subject: string): void {
    console.log(`${subject}: ${this.message}`);
    process.exitCode = EXIT_ON_SIGN_OFF;
  }
}

/** Calls a running platform. It is not `fetch`, which gives up on an import after five minutes. */
export class Client {
  private readonly key: string;

  constructor(private readonly options: RemoteOptions) {
    if (!URL.canParse(options.url) || !/^https?:/.test(options.url)) {
      throw new InputError(`${options.url} is not an address such as http://127.0.0.1:8420`);
    }
    this.key = (options.key ?? process.env.INDEXDESK_ADMIN_KEY ?? '').trim();
    if (!/^[ -~]+$/.test(this.key)) throw new InputError('set INDEXDESK_KEY to an API key');
  }

  async json<T>(method: string, path: string, call: Call = {}): Promise<T> {
    const response = await this.open(method, path, call);
    const body = await text(response);
    let answer: unknown;
    try {
      answer = JSON.parse(body);
    } catch {
      throw new InputError(`${this.options.url} does not answer as Indexdesk does`);
    }
    const signOff = response.statusCode === 202 && isPlainObject(answer) && answer.signOff;
    if (typeof signOff === 'number') throw new AwaitsSignOff(signOff);
    return answer as T;
  }

  /** The items of a list, however many pages it has. */
  async all<Item>(path: string, query: Query = {}): Promise<Item[]> {
    const items: Item[] = [];
    let after: string | undefined;
    do {
      const page = await this.json<Page<Item>>('GET', path, { query: { ...query, after } });
      items.push(...page.items);
      after = page.next ?? undefined;
    } while (after !== undefined);
    return items;
  }

  /** The body of a successful answer. A refusal is thrown with the platform's own words. */
  async open(method: string, path: string, call: Call = {}): Promise<http.IncomingMessage> {
    const response = await this.send(method, path, call).catch((error: unknown) => {
      if (error instanceof InputError) throw error;
      const cause = messageOf(error) || 'no connection';
      throw new InputError(
        `cannot reach ${this.options.url} (${cause}). Is it running? See --url.`,
      );
    });
    if ((response.statusCode ?? 0) < 300) return response;
    const isProblem = response.headers['content-type']?.startsWith('application/problem+json');
    const problem: unknown = isProblem ? JSON.parse(await text(response)) : response.resume();
    if (isPlainObject(problem) && typeof problem.detail === 'string') {
      throw new Refusal(problem.detail, problem);
    }
    throw new InputError(`${this.options.url} answered ${response.statusCode ?? ''}`);
  }

  private send(method: string, path: string, { query = {}, body = '', accept, contentType }: Call) {
    const url = new URL(this.options.url.replace(/\/+$/, '') + path);
    for (const [name, value] of Object.entries(query)) {
      for (const each of [value ?? []].flat()) url.searchParams.append(name, String(each));
    }
    const headers = {
      Authorization: `Bearer ${this.key}`,
      Accept: accept ?? 'application/json',
      ...(contentType && { 'Content-Type': contentType }),
    };
    return new Promise<http.IncomingMessage>((resolve, reject) => {
      const protocol = url.protocol === 'https:' ? https : http;
      const request = protocol.request(url, { method, headers, agent: false }, resolve);
      const source = Readable.from(body).on('error', (error) => request.destroy(error));
      source.pipe(request.on('error', reject));
    });
  }
}

export const indexPath = (id: string) => `/v1/indices/${encodeURIComponent(id)}`;
