import { isEmail } from 'class-validator';

/** Whether text is one bare address, with no name, quotes or second address in it. */
export function isMailAddress(text: string): boolean {
  return !/[\s"<>,;]/.test(text) && isEmail(text, { require_tld: false });
}

/** Text on one line, so that it can pass neither for a header nor for a line of ours. */
export function oneLine(text: string, maxLength = Infinity): string {
  const line = text.replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, ' ').trim();
  return line.length > maxLength ? `${line.slice(0, maxLength - 1)}…` : line;
}
