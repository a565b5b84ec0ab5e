import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import type { LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import { InputError, required } from '#values';

/** What every connection to an address that a user gave must keep to. */
export interface AddressRules {
  readonly allowPrivate: boolean;
  readonly resolve?: (host: string) => Promise<LookupAddress[]>;
}

/** Outside it, IPv6 has only special ranges and old ways of wrapping an IPv4 address. */
const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');

/** Whether an IP address is on the public internet. */
export function isPublicAddress(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  if (address.range() !== 'unicast') return false;
  return address instanceof ipaddr.IPv4 || address.match(GLOBAL_IPV6);
}

function notPublic(host: string): InputError {
  return new InputError(
    `${host} is not a public address. To reach it, set INDEXDESK_WEBHOOK_ALLOW_PRIVATE=true.`,
  );
}

/** Refuses what the text alone shows. A name's addresses are checked on each connection. */
export function checkHost(text: string, allowPrivate: boolean): string {
  const address = `http://${ipaddr.IPv6.isValid(text) ? `[${text}]` : text}`;
  const isHostAlone = /^([\p{L}\p{N}_.-]+|\[?[\da-f:.]*:[\da-f:.]*:[\da-f:.]*\]?)$/iu.test(text);
  if (!isHostAlone || !URL.canParse(address)) {
    throw new InputError(`${text} is not a host's name or an IP address`);
  }
  // The parser puts any spelling of an IP address in its usual form.
  const host = new URL(address).hostname.replace(/^\[|\]$/g, '');
  const isPrivate = ipaddr.isValid(host)
    ? !isPublicAddress(host)
    : /(^|\.)localhost\.?$/.test(host);
  if (isPrivate && !allowPrivate) throw notPublic(host);
  return host;
}

export function checkUrl(text: string, allowPrivate: boolean): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:') {
    throw new InputError('the url must be an address that begins with https:// or http://');
  }
  if (url.username || url.password) throw new InputError('the url may not hold a user or password');
  checkHost(url.hostname, allowPrivate);
  return url;
}

/** The socket connects to the very addresses checked here, so a name cannot change in between. */
export function checkedLookup(rules: AddressRules): LookupFunction {
  const { allowPrivate, resolve = (host: string) => lookup(host, { all: true }) } = rules;
  return (host, { all }, done) => {
    resolve(host)
      .then((found) => {
        const isAllowed = allowPrivate || found.every(({ address }) => isPublicAddress(address));
        if (!isAllowed) throw notPublic(host);
        const first = required(found[0], 'an address');
        done(null, all ? found : first.address, first.family);
      })
      .catch((error: unknown) => done(error as Error, []));
  };
}
