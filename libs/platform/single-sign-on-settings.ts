/** How to reach the OpenID Connect provider, and how to read what it says. */
export interface SingleSignOnSettings {
  readonly issuer: string;
  readonly clientId: string;
  /** Absent for a public client, which PKCE alone protects. */
  readonly clientSecret: string | undefined;
  /** The console's page to which the provider sends the browser back. */
  readonly redirectUrl: string;
  readonly scopes: string;
  readonly rolesClaim: string;
  /** `VALUE=ROLE` pairs. With none, the claim holds the names of roles. */
  readonly roles: readonly string[];
  /** Whether an address counts as verified when the provider does not say. */
  readonly trustsEmail: boolean;
}
