import { Injectable } from '@nestjs/common';
import * as oidc from 'openid-client';
import {
  codeOf,
  Config,
  ConflictError,
  Log,
  sha256,
  type SingleSignOnSettings,
  UnauthorizedError,
} from '#platform';
import { messageOf, required } from '#values';

const TIMEOUT_SECONDS = 10;
const MAX_CAUSE_LENGTH = 200;

export interface Claims extends Readonly<Record<string, unknown>> {
  readonly sub: string;
}

/**
 * Speaks OpenID Connect: the authorization code flow with PKCE. An attempt's only state is its
 * verifier, which the browser keeps, so any API process can finish what another began.
 */
@Injectable()
export class IdentityProvider {
  private discovered: oidc.Configuration | undefined;

  constructor(
    private readonly config: Config,
    private readonly log: Log,
  ) {}

  get isEnabled(): boolean {
    return this.config.singleSignOn !== undefined;
  }

  get settings(): SingleSignOnSettings {
    if (this.config.singleSignOn) return this.config.singleSignOn;
    throw new ConflictError('single sign-on is not set up');
  }

  /** Where to send the browser, and the verifier that it must bring back. */
  async begin(): Promise<{ url: string; verifier: string }> {
    const verifier = oidc.randomPKCECodeVerifier();
    const url = oidc.buildAuthorizationUrl(await this.configuration(), {
      redirect_uri: this.settings.redirectUrl,
      scope: this.settings.scopes,
      code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      state: stateOf(verifier),
      nonce: nonceOf(verifier),
    });
    return { url: url.href, verifier };
  }

  /** `query` is what the provider added to the address when it sent the browser back. */
  async finish(query: string, verifier: string): Promise<Claims> {
    const configuration = await this.configuration();
    const url = new URL(this.settings.redirectUrl);
    url.search = query;
    try {
      const tokens = await oidc.authorizationCodeGrant(configuration, url, {
        pkceCodeVerifier: verifier,
        expectedState: stateOf(verifier),
        expectedNonce: nonceOf(verifier),
      });
      const claims = required(tokens.claims(), 'an ID token');
      if (!configuration.serverMetadata().userinfo_endpoint) return claims;
      // Some providers put a claim in the ID token, and others give it only here.
      const details = await oidc.fetchUserInfo(configuration, tokens.access_token, claims.sub);
      // Whether an address is verified must come from the same place as the address.
      const email = details.email === undefined ? claims : details;
      const isSame = claims.email === email.email;
      const verified = email.email_verified ?? (isSame ? claims.email_verified : undefined);
      return { ...details, ...claims, email: email.email, email_verified: verified };
    } catch (error) {
      throw new UnauthorizedError(`single sign-on failed: ${this.causeOf(error)}`);
    }
  }

  /** Asked for at the first sign-in, so that the platform starts while the provider is away. */
  private async configuration(): Promise<oidc.Configuration> {
    const { issuer, clientId, clientSecret } = this.settings;
    if (this.discovered) return this.discovered;
    const url = new URL(issuer);
    const authentication = clientSecret ? oidc.ClientSecretBasic(clientSecret) : oidc.None();
    const execute = [oidc.enableNonRepudiationChecks];
    // Config allows plain HTTP on loopback alone.
    if (url.protocol === 'http:') execute.push(oidc.allowInsecureRequests);
    const options = { execute, timeout: TIMEOUT_SECONDS };
    try {
      this.discovered = await oidc.discovery(url, clientId, undefined, authentication, options);
      return this.discovered;
    } catch (error) {
      throw new ConflictError(`the identity provider cannot be used: ${this.causeOf(error)}`);
    }
  }

  private causeOf(error: unknown): string {
    const cause = describe(error).slice(0, MAX_CAUSE_LENGTH);
    this.log.warn(`Single sign-on failed: ${cause}`);
    return cause;
  }
}

const stateOf = (verifier: string) => sha256(`state ${verifier}`);
const nonceOf = (verifier: string) => sha256(`nonce ${verifier}`);

function describe(error: unknown): string {
  if (error instanceof oidc.AuthorizationResponseError || error instanceof oidc.ResponseBodyError) {
    return `the provider answered ${error.error}`;
  }
  if (error instanceof oidc.WWWAuthenticateChallengeError) {
    return "the provider refused the platform's client id, secret or token";
  }
  const inner = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  return messageOf(inner) || (codeOf(inner) ?? messageOf(error));
}
