import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { checkedLookup, checkUrl } from './addresses.js';
import { noAnswer, RemoteError, remoteErrorOf, type TransferRules } from './store.js';

export interface GuardedRequest {
  readonly url: string;
  readonly method?: string | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  readonly body?: Uint8Array | string | undefined;
}

/** One HTTP request through the address guard. The caller reads or destroys the answer. */
export function guardedRequest(request: GuardedRequest, rules: TransferRules) {
  const { method, headers, body } = request;
  const timeout = rules.timeoutMs;
  const options = { method, headers, timeout, agent: false, lookup: checkedLookup(rules) };
  return new Promise<IncomingMessage>((resolve, reject) => {
    const url = checkUrl(request.url, rules.allowPrivate);
    let answer: IncomingMessage | undefined;
    const sent = (url.protocol === 'https:' ? https : http).request(url, options);
    sent.on('response', (response) => resolve((answer = response)));
    sent.on('timeout', () => (answer ?? sent).destroy(noAnswer(rules)));
    sent.on('error', reject);
    sent.on('close', () => reject(new RemoteError('the server closed the connection')));
    sent.end(body);
  }).catch((error: unknown) => {
    throw remoteErrorOf(error);
  });
}

/** The body of an answer. One that breaks off is a `RemoteError`, and never a shorter file. */
export async function* bodyOf(body: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  try {
    yield* body;
  } catch (error) {
    throw remoteErrorOf(error);
  }
}
