/** A template tag that escapes each value, so that a symbol such as `BRK/B` stays one segment. */
export function url(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw({ raw: parts }, ...values.map((value) => encodeURIComponent(value)));
}

/** Options that are absent are left out. */
export function withQuery(
  path: string,
  query: Record<string, string | boolean | undefined>,
): string {
  const given = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  return `${path}?${new URLSearchParams(given).toString()}`;
}

export function levelUrl(index: string, date: string, version?: number): string {
  return url`/indices/${index}/levels/${date}` + (version ? `?version=${version}` : '');
}
