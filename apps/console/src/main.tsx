import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './styles/base.css';
import './styles/parts.css';
import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { setNonce } from 'get-nonce';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { queryClient } from './api/queries.js';
import { ROUTES } from './shell/routes.js';
import { cssVariables, theme } from './styles/theme.js';

const nonce = document.querySelector<HTMLElement>('meta[name=style-nonce]')?.nonce ?? '';
// A dialog locks scrolling with a style element that is not Mantine's own.
setNonce(nonce);

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <MantineProvider
      theme={theme}
      cssVariablesResolver={cssVariables}
      defaultColorScheme="auto"
      getStyleNonce={() => nonce}
    >
      <Notifications limit={3} />
      <QueryClientProvider client={queryClient}>
        <RouterProvider router={createBrowserRouter(ROUTES)} />
      </QueryClientProvider>
    </MantineProvider>
  </StrictMode>,
);
