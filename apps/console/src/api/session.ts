import { useQuery } from '@tanstack/react-query';
import {
  api,
  dataOf,
  isUnauthorized,
  type Session,
  setCsrfToken,
  type SignInBody,
} from './client.js';
import { queryClient, SESSION_KEY } from './queries.js';

export type Role = Session['roles'][number];
export const ACTING_STAFF: readonly Role[] = ['admin', 'operator', 'committee'];
export const STAFF: readonly Role[] = [...ACTING_STAFF, 'auditor'];
export const ROLES: readonly Role[] = [...STAFF, 'subscriber'];

/** Scripts cannot see the cookie. This says whether to ask, which spares a first visit a refusal. */
const HINT = 'indexdesk-signed-in';

async function currentSession(): Promise<Session | null> {
  if (localStorage.getItem(HINT) === null) return null;
  try {
    const session = await dataOf(api.GET('/v1/session'));
    setCsrfToken(session.csrfToken ?? '');
    return session;
  } catch (error) {
    if (!isUnauthorized(error)) throw error;
    localStorage.removeItem(HINT);
    return null;
  }
}

export function useSession() {
  return useQuery({ queryKey: SESSION_KEY, queryFn: currentSession, staleTime: Infinity });
}

/** Whether the user has one of the roles. This only tidies the page: the API decides. */
export function useHasRole(...roles: readonly Role[]): boolean {
  return useSession().data?.roles.some((role) => roles.includes(role)) ?? false;
}

export async function signIn(body: SignInBody): Promise<void> {
  enterSession(await dataOf(api.POST('/v1/session', { body })));
}

export function enterSession(session: Session): void {
  localStorage.setItem(HINT, 'yes');
  setCsrfToken(session.csrfToken ?? '');
  queryClient.removeQueries({ queryKey: ['api'] });
  queryClient.setQueryData(SESSION_KEY, session);
}

export function forgetSession(): void {
  localStorage.removeItem(HINT);
  queryClient.setQueryData(SESSION_KEY, null);
  queryClient.removeQueries({ queryKey: ['api'] });
}

export async function signOut(): Promise<void> {
  await api.DELETE('/v1/session');
  forgetSession();
}

// Tabs share one cookie, so each follows a sign-in or sign-out in another.
addEventListener('storage', ({ key }) => {
  if (key === HINT) location.reload();
});
