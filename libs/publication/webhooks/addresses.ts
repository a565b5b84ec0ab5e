import ipaddr from 'ipaddr.js';
import { InputError } from '#values';

/** Outside it, IPv6 has only special ranges and old ways of wrapping an IPv4 address. */
const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');

/** Whether an IP address is on the public internet. */
export function isPublicAddress(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  if (address.range() !== 'unicast') return false;
  return address instanceof ipaddr.IPv4 || address.match(GLOBAL_IPV6);
}

export function notPublic(host: string): InputError {
  return new InputError(
    `${host} is not a public address. To reach it, set INDEXDESK_WEBHOOK_ALLOW_PRIVATE=true.`,
  );
}

/** Refuses what the text alone shows. A name's addresses are checked on each connection. */
export function checkWebhookUrl(text: string, allowPrivate: boolean): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:') {
    throw new InputError('the url must be an address that begins with https:// or http://');
  }
  if (url.username || url.password) {
    throw new InputError('the url may not hold a user or password. Check the signature instead.');
  }
  // The parser has by now put any spelling of an IP address in its usual form.
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const isPrivate = ipaddr.isValid(host)
    ? !isPublicAddress(host)
    : /(^|\.)localhost\.?$/.test(host);
  if (isPrivate && !allowPrivate) throw notPublic(host);
  return url;
}
