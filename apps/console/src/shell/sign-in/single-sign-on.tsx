import { Button } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Navigate, useLocation } from 'react-router';
import { api, dataOf } from '../../api/client.js';
import { enterSession } from '../../api/session.js';
import { ErrorNotice, Loading, TextLink } from '../../ui/index.js';
import { Doorway } from './doorway.js';

/** Keeps the page that was asked for, while the browser is at the provider. */
const DESTINATION = 'indexdesk-destination';

async function begin(): Promise<void> {
  const { url } = await dataOf(api.POST('/v1/sign-in/single-sign-on'));
  sessionStorage.setItem(DESTINATION, location.pathname + location.search);
  location.assign(url);
}

/** Returns the page to go on to. */
async function finish(query: string): Promise<string> {
  enterSession(await dataOf(api.POST('/v1/sign-in/single-sign-on/answer', { body: { query } })));
  return sessionStorage.getItem(DESTINATION) ?? '/';
}

export function SingleSignOnButton() {
  const { mutate, isPending, error } = useMutation({ mutationFn: begin });
  return (
    <>
      <Button variant="default" loading={isPending} onClick={() => mutate()}>
        Use single sign-on
      </Button>
      <ErrorNotice error={error} />
    </>
  );
}

/** Where the identity provider sends the browser back. Its answer can be used only once. */
export function SingleSignOnPage() {
  const { search } = useLocation();
  const { data: destination, error } = useQuery({
    queryKey: ['single-sign-on', search],
    queryFn: () => finish(search),
    staleTime: Infinity,
    retry: false,
    refetchOnWindowFocus: false,
  });
  if (destination) return <Navigate replace to={destination} />;
  if (!error) return <Loading />;
  return (
    <Doorway title="You are not signed in">
      <ErrorNotice error={error} />
      <TextLink to="/">Back to the sign-in</TextLink>
    </Doorway>
  );
}
