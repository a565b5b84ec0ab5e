import { notifications } from '@mantine/notifications';
import {
  keepPreviousData,
  MutationCache,
  QueryCache,
  QueryClient,
  skipToken,
  useInfiniteQuery,
  useMutation,
  useQuery,
} from '@tanstack/react-query';
import { api, ApiError, dataOf, isUnauthorized, type paths } from './client.js';

interface Reading<Data> {
  get: { responses: { 200: { content: { 'application/json': Data } } } };
}
interface Page<Item> {
  items: Item[];
  next: string | null;
  total?: number;
}
type PathsOf<Data> = {
  [Path in keyof paths]: paths[Path] extends Reading<Data> ? Path : never;
}[keyof paths];
type Params<Path extends keyof paths> = paths[Path] extends { get: { parameters: infer Given } }
  ? Given
  : never;
export type Answer<Path extends keyof paths> =
  paths[Path] extends Reading<infer Data> ? Data : never;
export type ItemOf<Path extends keyof paths> = Answer<Path> extends Page<infer Item> ? Item : never;

/** The API's largest page. */
const MAX_PAGE_SIZE = 10_000;
const MAX_RETRIES = 2;
export const SESSION_KEY = ['session'];

/** If the session has ended, asking for it again brings back the sign-in form, over the same address. */
function onError(error: Error): void {
  if (isUnauthorized(error)) void queryClient.invalidateQueries({ queryKey: SESSION_KEY });
}

const isPassing = (error: Error) =>
  error instanceof ApiError && [0, 502, 503].includes(error.status);

export const queryClient = new QueryClient({
  queryCache: new QueryCache({ onError }),
  mutationCache: new MutationCache({ onError }),
  defaultOptions: {
    // The server may be on this machine, so the browser's idea of being offline says nothing.
    queries: {
      networkMode: 'always',
      staleTime: 2000,
      retry: (count, error) => count < MAX_RETRIES && isPassing(error),
    },
    mutations: { networkMode: 'always' },
  },
});

/** The hooks below hold their callers to the document, which the client cannot do for a generic path. */
function get<Data>(path: string, params: unknown, signal: AbortSignal): Promise<Data> {
  const call = api.GET as (path: string, init: object) => Promise<{ data?: Data }>;
  return dataOf(call(path, { params, signal }));
}

function getPage<Item>(path: string, params: unknown, query: object, signal: AbortSignal) {
  const given = params as { query?: object };
  return get<Page<Item>>(path, { ...given, query: { ...given.query, ...query } }, signal);
}

interface Options<Data> {
  /** How long to wait before asking again, or false not to. */
  readonly refreshMs?: number | ((data: Data) => number | false);
}

function useRead<Data>(
  key: unknown[],
  read: false | ((signal: AbortSignal) => Promise<Data>),
  { refreshMs }: Options<Data>,
) {
  return useQuery({
    queryKey: ['api', ...key],
    queryFn: read ? ({ signal }) => read(signal) : skipToken,
    refetchInterval: ({ state: { data } }) =>
      typeof refreshMs === 'function'
        ? data !== undefined && refreshMs(data)
        : (refreshMs ?? false),
  });
}

/** One answer. With `false` for its parameters, nothing is asked. */
export function useGet<Path extends PathsOf<unknown>>(
  path: Path,
  params: Params<Path> | false,
  options: Options<Answer<Path>> = {},
) {
  const read = (signal: AbortSignal) => get<Answer<Path>>(path, params, signal);
  return useRead([path, params], params !== false && read, options);
}

/** A whole list, however many pages it has. */
export function useAll<Path extends PathsOf<Page<unknown>>>(
  path: Path,
  params: Params<Path> | false,
  options: Options<ItemOf<Path>[]> = {},
) {
  async function read(signal: AbortSignal) {
    let page = await getPage<ItemOf<Path>>(path, params, { limit: MAX_PAGE_SIZE }, signal);
    let { items } = page;
    while (page.next !== null) {
      page = await getPage(path, params, { limit: MAX_PAGE_SIZE, after: page.next }, signal);
      items = items.concat(page.items);
    }
    return items;
  }
  return useRead([path, params, 'all'], params !== false && read, options);
}

/** A list that grows a page at a time. */
export function usePages<Path extends PathsOf<Page<unknown>>>(
  path: Path,
  params: Params<Path>,
  refreshMs?: number,
) {
  return useInfiniteQuery({
    queryKey: ['api', path, params, 'pages'],
    queryFn: ({ pageParam, signal }) => getPage<ItemOf<Path>>(path, params, pageParam, signal),
    initialPageParam: {},
    getNextPageParam: ({ next }): object | null => (next === null ? null : { after: next }),
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    refetchInterval: refreshMs ?? false,
  });
}

/** Like `usePages`, for a list that counts its items. The old rows stay while a new filter is read. */
export function useCountedPages<Path extends PathsOf<Page<unknown> & { total: number }>>(
  path: Path,
  params: Params<Path>,
  refreshMs?: number,
) {
  const query = useInfiniteQuery({
    queryKey: ['api', path, params, 'counted'],
    queryFn: ({ pageParam, signal }) => getPage<ItemOf<Path>>(path, params, pageParam, signal),
    initialPageParam: {},
    getNextPageParam: ({ next }): object | null => (next === null ? null : { after: next }),
    placeholderData: keepPreviousData,
    refetchInterval: refreshMs ?? false,
  });
  const pages = query.data?.pages;
  return {
    total: pages?.[0]?.total,
    query: { ...query, data: pages?.flatMap(({ items }) => items) },
  };
}

export function refreshAll(): void {
  void queryClient.invalidateQueries({ queryKey: ['api'] });
}

/** A change. One can touch almost anything, so everything on the page is read again after it. */
export function useChange<Result, Input = void>(
  change: (input: Input) => Promise<Result>,
  done?: string,
) {
  return useMutation({
    mutationFn: change,
    onSuccess() {
      if (done) notifications.show({ message: done });
    },
    onSettled: refreshAll,
  });
}
