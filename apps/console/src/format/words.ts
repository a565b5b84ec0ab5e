export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** `awaiting-committee` and `targetExposure` as words. */
export function wordsOf(name: string): string {
  const spaced = name.replace(
    /([a-z\d])([A-Z])(?![A-Z])/g,
    (_, a: string, b: string) => `${a} ${b.toLowerCase()}`,
  );
  return capitalised(spaced.replace(/(?<!back)[-_]/g, ' '));
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** Whether any of the texts holds what was searched for, in any letter case. */
export function matches(search: string, ...texts: (string | null | undefined)[]): boolean {
  const wanted = search.trim().toLowerCase();
  return texts.some((text) => text?.toLowerCase().includes(wanted));
}
