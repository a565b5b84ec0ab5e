import http from 'node:http';
import https from 'node:https';
import { codeOf } from '#platform';
import { type AddressRules, checkedLookup, checkUrl } from '#remote';
import { InputError } from '#values';

export interface Message {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

export interface PostRules extends AddressRules {
  /** For the whole exchange, from looking up the name to the status line. */
  readonly timeoutMs: number;
}

export interface PostResult {
  readonly statusCode: number | null;
  /** Null on success. It quotes neither the receiver nor the URL, which may hold a token. */
  readonly error: string | null;
}

/** One POST. It follows no redirect, reads no body and never throws. */
export async function post(message: Message, rules: PostRules): Promise<PostResult> {
  const signal = AbortSignal.timeout(rules.timeoutMs);
  try {
    const statusCode = await exchange(message, rules, signal);
    if (statusCode >= 200 && statusCode < 300) return { statusCode, error: null };
    const note = statusCode >= 300 && statusCode < 400 ? ', and redirects are not followed' : '';
    return { statusCode, error: `the receiver answered ${statusCode}${note}` };
  } catch (error) {
    if (error instanceof InputError) return { statusCode: null, error: error.message };
    const cause = signal.aborted
      ? `no answer within ${rules.timeoutMs / 1000} s`
      : `the connection failed (${codeOf(error) ?? 'no answer'})`;
    return { statusCode: null, error: cause };
  }
}

function exchange(message: Message, rules: PostRules, signal: AbortSignal): Promise<number> {
  const url = checkUrl(message.url, rules.allowPrivate);
  const { headers, body } = message;
  const options = { method: 'POST', headers, signal, agent: false, lookup: checkedLookup(rules) };
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)
      .request(url, options, (response) => {
        resolve(response.statusCode ?? 0);
        response.destroy();
      })
      .on('error', reject)
      // An answer of 101 ends the request with neither a response nor an error.
      .on('close', () => reject(new Error('The connection closed')))
      .end(body);
  });
}
