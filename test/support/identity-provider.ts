import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';

const CLIENT = { client_id: 'indexdesk', client_secret: 'the secret of the test client' };

const LOGIN_PAGE = `<!doctype html><title>Provider</title><link rel="icon" href="data:,">
  <form method="post"><label>Account <input name="account"></label><button>Continue</button></form>`;

/**
 * A real OpenID Connect provider on loopback, which demands PKCE. Give `env` to a platform that is
 * reached at `publicUrl`. `accounts` maps a subject to its claims, and signing in takes only the subject.
 */
export async function startIdentityProvider(publicUrl) {
  const server = http.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const accounts = {};
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const provider = new Provider(issuer, {
    clients: [{ ...CLIENT, redirect_uris: [`${publicUrl}/single-sign-on`] }],
    claims: { email: ['email', 'email_verified'], profile: ['name', 'access'] },
    cookies: { keys: ['the key of the test cookies'] },
    features: { devInteractions: { enabled: false } },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts[sub] }) }),
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
  });

  async function logIn(request, response) {
    if (request.method === 'GET') {
      return response.setHeader('Content-Type', 'text/html').end(LOGIN_PAGE);
    }
    const accountId = new URLSearchParams(await text(request)).get('account');
    if (!accounts[accountId]) {
      return provider.interactionFinished(request, response, { error: 'access_denied' });
    }
    const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
    grant.addOIDCScope('openid email profile');
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    return provider.interactionFinished(request, response, result);
  }

  const serve = provider.callback();
  server.on('request', (request, response) => {
    void (request.url.startsWith('/interaction/') ? logIn : serve)(request, response);
  });

  return {
    issuer,
    accounts,
    env: {
      INDEXDESK_PUBLIC_URL: publicUrl,
      INDEXDESK_OIDC_ISSUER: issuer,
      INDEXDESK_OIDC_CLIENT_ID: CLIENT.client_id,
      INDEXDESK_OIDC_CLIENT_SECRET: CLIENT.client_secret,
      INDEXDESK_OIDC_ROLES_CLAIM: 'access.groups',
      INDEXDESK_OIDC_ROLES: 'desk=operator, it=admin, clients=subscriber',
    },
    /** Adds or changes an account, whose verified address is SUBJECT@example.com. */
    put(subject, groups, claims = {}) {
      const email = `${subject}@example.com`;
      accounts[subject] = { email, email_verified: true, access: { groups }, ...claims };
    },
    /** Does at the provider what a browser would, and gives the query that it is sent back with. */
    async visit(address, account) {
      const cookies = [];
      let url = new URL(address);
      while (url.origin === issuer) {
        const form = { method: 'POST', body: new URLSearchParams({ account }) };
        const { headers } = await fetch(url, {
          redirect: 'manual',
          headers: { Cookie: cookies.join('; ') },
          ...(url.pathname.startsWith('/interaction/') && form),
        });
        cookies.push(...headers.getSetCookie().map((cookie) => cookie.split(';')[0]));
        url = new URL(headers.get('Location'), url);
      }
      return url.search;
    },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
