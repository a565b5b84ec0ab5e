import createClient from 'openapi-fetch';
import type { Fault, paths, Problem, SignOffOpened } from './schema.generated.js';

export type * from './schema.generated.js';

/** A refusal by the API, or a failure to reach it, which has the status 0. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    detail: string,
    readonly faults: readonly Fault[] = [],
    readonly total = faults.length,
    /** For a file whose columns are not understood. */
    readonly layout?: Problem['layout'],
  ) {
    super(detail);
  }
}

/** The password was right, and the sign-in must be repeated with a one-time code. */
export class CodeNeeded extends ApiError {}

/** The API's answer that nothing has changed yet, because a second person must sign off. */
export class AwaitsSignOff extends Error {
  constructor(readonly signOff: number) {
    super(`Sign-off ${signOff} waits for a second person.`);
  }
}

export const isUnauthorized = (error: unknown) => error instanceof ApiError && error.status === 401;

let csrfToken = '';

export function setCsrfToken(token: string): void {
  csrfToken = token;
}

/** Every call throws an `ApiError` unless it succeeds, or `AwaitsSignOff` if its change must wait. */
export const api = createClient<paths>();

api.use({
  onRequest({ request }) {
    if (request.method !== 'GET') request.headers.set('X-CSRF-Token', csrfToken);
  },
  async onResponse({ response }) {
    if (response.status === 202) {
      const { signOff } = (await response.clone().json()) as Partial<SignOffOpened>;
      if (signOff !== undefined) throw new AwaitsSignOff(signOff);
    }
    if (response.ok) return;
    // A proxy's error page is not a problem document.
    const problem = (await response.json().catch(() => ({}))) as Partial<Problem>;
    const detail = problem.detail ?? `the server answered with status ${response.status}`;
    if (problem.needsCode) throw new CodeNeeded(response.status, detail);
    throw new ApiError(response.status, detail, problem.errors, problem.total, problem.layout);
  },
  onError: () => new ApiError(0, 'the server cannot be reached. Check your connection.'),
});

export async function dataOf<Data>(call: Promise<{ data?: Data }>): Promise<Data> {
  return (await call).data as Data;
}

/** The options that send a file with other fields. The browser sets the type, with its boundary. */
export function formBody(file: File, fields: Record<string, string | undefined>) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) if (value) form.set(name, value);
  form.set('file', file);
  return { body: '', bodySerializer: () => form };
}

/** The options that send a file or a text as it is. */
export function rawBody(content: Blob | string, type = 'application/octet-stream') {
  return { body: '', bodySerializer: () => content, headers: { 'Content-Type': type } };
}
