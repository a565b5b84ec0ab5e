import { AppShell, Box, Burger, Group } from '@mantine/core';
import { useDisclosure, useMediaQuery } from '@mantine/hooks';
import { Outlet, ScrollRestoration } from 'react-router';
import { useSession } from '../api/session.js';
import { Loaded } from '../ui/index.js';
import { Brand } from './brand.js';
import { Navigation } from './navigation.js';
import { RequiredCodes } from './sign-in/required-codes.js';
import { SignIn } from './sign-in/sign-in.js';

export function Shell() {
  return (
    <Loaded query={useSession()}>
      {(session) => {
        if (!session) return <SignIn />;
        return session.mustSetUpCodes ? <RequiredCodes /> : <Frame />;
      }}
    </Loaded>
  );
}

function Frame() {
  const [isOpen, { toggle, close }] = useDisclosure();
  const isDesk = useMediaQuery('(min-width: 48em)', true, { getInitialValueInEffect: false });
  return (
    <AppShell
      header={{ height: isDesk ? 0 : 48 }}
      navbar={{ width: 208, breakpoint: 'sm', collapsed: { mobile: !isOpen } }}
      padding={isDesk ? 'xl' : 'sm'}
      transitionDuration={0}
    >
      <a className="skip-link" href="#content">
        Skip to the content
      </a>
      {!isDesk && (
        <AppShell.Header>
          <Group h="100%" px="sm" justify="space-between">
            <Brand />
            <Burger
              size="sm"
              opened={isOpen}
              onClick={toggle}
              aria-label="Menu"
              aria-expanded={isOpen}
            />
          </Group>
        </AppShell.Header>
      )}
      <AppShell.Navbar p="xs" aria-label="Main" inert={!isDesk && !isOpen}>
        {isDesk && (
          <Box p="xs" mb="xs">
            <Brand />
          </Box>
        )}
        <Navigation onChoose={close} />
      </AppShell.Navbar>
      <AppShell.Main id="content" tabIndex={-1}>
        <Box maw={1280} mx="auto">
          <Outlet />
        </Box>
      </AppShell.Main>
      <ScrollRestoration />
    </AppShell>
  );
}
