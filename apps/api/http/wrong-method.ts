import type { Request } from 'express';

/** The part of Express's router that its types leave out. */
interface Layer {
  readonly route?: { readonly methods: Readonly<Record<string, boolean>> };
  match(path: string): boolean;
}

/** For a request that no route has taken, the methods that its address does have. */
export function otherMethodsOf(request: Request): string[] {
  const layers = request.app.router.stack as unknown as Layer[];
  const methods = layers
    .filter((layer) => layer.route && layer.match(request.path))
    .flatMap(({ route }) => Object.keys(route?.methods ?? {}))
    .flatMap((method) => (method === 'get' ? ['GET', 'HEAD'] : method.toUpperCase()));
  return methods.includes(request.method) ? [] : [...new Set(methods)].sort();
}
