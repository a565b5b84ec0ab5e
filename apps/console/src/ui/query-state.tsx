import { Box, Button, Center, Loader, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { ErrorNotice, Notice } from './notices.js';

export interface Query<Data> {
  readonly data: Data | undefined;
  readonly error: Error | null;
  readonly refetch: () => unknown;
}

export function Loading() {
  return (
    <Center py="xl" role="status" aria-label="Loading">
      <Loader size="sm" />
    </Center>
  );
}

/** Shows a query's data once it is there. Data that could not be refreshed says so. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: Query<Data>;
  children: (data: Data) => ReactNode;
}) {
  const { data, error, refetch } = query;
  if (data !== undefined) {
    return (
      <>
        {error && (
          <Box p="xs">
            <Notice tone="warning">This may be out of date: {error.message}</Notice>
          </Box>
        )}
        {children(data)}
      </>
    );
  }
  if (!error) return <Loading />;
  return (
    <Stack p="md" gap="xs" align="flex-start">
      <ErrorNotice error={error} />
      <Button variant="default" size="xs" onClick={() => void refetch()}>
        Try again
      </Button>
    </Stack>
  );
}
