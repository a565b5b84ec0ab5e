import { TOTP } from 'otpauth';
import { Client } from '../support/client.js';

export const PASSWORD = 'a long enough password';

export const trySignIn = ({ url }, email, rest = {}) =>
  new Client(url).request('POST', '/v1/session', { email, password: PASSWORD, ...rest });

/** A client that sends a session's cookie and CSRF token, as the console does. */
export class SessionClient extends Client {
  /** `answer` is that of a sign-in. */
  constructor(url, answer) {
    super(url);
    expect(answer.status).toBe(201);
    const cookie = answer.headers.getSetCookie().find((each) => each.includes('_session='));
    this.headers = { Cookie: cookie.split(';')[0], 'X-CSRF-Token': answer.body.csrfToken };
  }

  request(method, path, body, headers = {}) {
    return super.request(method, path, body, { ...this.headers, ...headers });
  }
}

export async function signIn(platform, email, rest = {}) {
  return new SessionClient(platform.url, await trySignIn(platform, email, rest));
}

export const statusOf = async (client, path = '/v1/session') =>
  (await client.request('GET', path)).status;

export const tokenIn = (text) => /\/set-password#([\w-]+)/.exec(text)[1];

/** What an authenticator shows now, or so many 30-second steps from now. */
export const codeAt = (clock, secret, steps = 0) =>
  new TOTP({ secret }).generate({ timestamp: clock.now() + steps * 30_000 });

export const advance = (clock, minutes) =>
  clock.set(new Date(clock.now() + minutes * 60_000).toISOString());

/** Sets one-time codes up, with the code of the step before this one. */
export async function setUpCodes({ clock }, session) {
  const { secret } = await session.post('/v1/session/one-time-codes', { password: PASSWORD });
  const code = codeAt(clock, secret, -1);
  const { recoveryCodes } = await session.post('/v1/session/one-time-codes/confirmation', { code });
  return { secret, recoveryCodes };
}

/** Begins a single sign-on and visits the provider. `finish` gives the platform's answer. */
export async function beginSignOn({ url }, provider, account) {
  const browser = new Client(url);
  const begun = await browser.request('POST', '/v1/sign-in/single-sign-on');
  const cookie = { Cookie: begun.headers.get('Set-Cookie').split(';')[0] };
  const query = await provider.visit(begun.body.url, account);
  const finish = (headers = cookie) =>
    browser.request('POST', '/v1/sign-in/single-sign-on/answer', { query }, headers);
  return { address: new URL(begun.body.url), cookie, finish };
}
