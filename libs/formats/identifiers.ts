/** Digits count as themselves and letters from 10; CUSIP has three more signs. */
const valueOf = (sign: string) => '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ*@#'.indexOf(sign);
const valuesOf = (text: string) => text.split('').map(valueOf);
const complement = (total: number) => (10 - (total % 10)) % 10;

/** Doubles every second value, and adds up the digits of the results. */
function doubleAddDouble(values: readonly number[]): number {
  const doubled = values.map((value, at) => (at % 2 === 1 ? value * 2 : value));
  return complement(doubled.reduce((sum, value) => sum + Math.floor(value / 10) + (value % 10), 0));
}

const SEDOL_WEIGHTS = [1, 3, 1, 7, 3, 9];

const SCHEMES = {
  isin: {
    shape: /^[A-Z]{2}[A-Z\d]{9}\d$/,
    form: 'two letters, nine letters or digits and a check digit',
    checkDigit: (body: string) =>
      doubleAddDouble([0, ...valuesOf(valuesOf(body).join('')).reverse()]),
  },
  figi: {
    shape: /^[B-DF-HJ-NP-TV-Z]{2}G[B-DF-HJ-NP-TV-Z\d]{8}\d$/,
    form: 'twelve consonants or digits, the third a G',
    checkDigit: (body: string) => doubleAddDouble(valuesOf(body)),
  },
  cusip: {
    shape: /^[A-Z\d*@#]{8}\d$/,
    form: 'nine letters or digits (a spreadsheet drops leading zeros)',
    checkDigit: (body: string) => doubleAddDouble(valuesOf(body)),
  },
  sedol: {
    shape: /^[B-DF-HJ-NP-TV-Z\d]{6}\d$/,
    form: 'seven consonants or digits (a spreadsheet drops leading zeros)',
    checkDigit: (body: string) =>
      complement(
        valuesOf(body).reduce((sum, each, at) => sum + each * (SEDOL_WEIGHTS[at] ?? 0), 0),
      ),
  },
};

export type IdentifierScheme = keyof typeof SCHEMES;

/** Why text is not an identifier of this scheme, or nothing if it is one. */
export function identifierFault(scheme: IdentifierScheme, text: string): string | undefined {
  const { shape, form, checkDigit } = SCHEMES[scheme];
  const name = scheme.toUpperCase();
  if (!shape.test(text)) return `is not a valid ${name}, which has ${form}`;
  const digit = checkDigit(text.slice(0, -1));
  if (text.endsWith(String(digit))) return undefined;
  return `is not a valid ${name}: its check digit would be ${digit}, so a character is mistyped`;
}
