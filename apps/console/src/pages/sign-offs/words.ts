import type { SignOff } from '../../api/client.js';

export function signersOf({ signers, role }: SignOff): string {
  return signers.join(' or ') || `a second ${role}`;
}

/** A value of a request or of an audit entry, on one line. */
export function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (Array.isArray(value)) return value.map(textOf).join(', ') || 'an empty list';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'string' ? value : JSON.stringify(value);
}
