/** A template tag that escapes each value, so that a symbol such as `BRK/B` stays one segment. */
export function url(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw({ raw: parts }, ...values.map((value) => encodeURIComponent(value)));
}

export function levelUrl(index: string, date: string, version?: number): string {
  return url`/indices/${index}/levels/${date}` + (version ? `?version=${version}` : '');
}
