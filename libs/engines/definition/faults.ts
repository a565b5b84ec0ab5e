import type { z } from 'zod';
import type { Fault } from '#values';

export type Path = readonly PropertyKey[];

/** `parameters.constituents[2].weight` */
export function placeOf(path: Path): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return steps.join('').replace(/^\./, '');
}

export function faultsOf(error: z.ZodError | undefined, prefix: Path = []): Fault[] {
  return (error?.issues ?? []).flatMap((issue) => {
    const path = [...prefix, ...issue.path];
    const keys = issue.code === 'unrecognized_keys' ? issue.keys : undefined;
    const paths = keys?.map((key) => [...path, key]) ?? [path];
    return paths.map((each) => ({ place: placeOf(each), cause: issue.message }));
  });
}
