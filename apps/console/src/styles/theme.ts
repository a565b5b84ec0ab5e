import {
  Anchor,
  Button,
  createTheme,
  type CSSVariablesResolver,
  Modal,
  Notification,
} from '@mantine/core';

export const theme = createTheme({
  fontFamily: 'Inter, system-ui, sans-serif',
  fontSizes: { xs: '0.75rem', sm: '0.8125rem', md: '0.875rem', lg: '1rem', xl: '1.25rem' },
  headings: {
    fontWeight: '600',
    sizes: {
      h1: { fontSize: '1.375rem' },
      h2: { fontSize: '0.9375rem' },
      h3: { fontSize: '0.875rem' },
    },
  },
  primaryColor: 'brand',
  primaryShade: 7,
  defaultRadius: 6,
  respectReducedMotion: true,
  colors: {
    // prettier-ignore
    brand: ['#eef3fd', '#dbe5f9', '#b7cbf3', '#9bb8f3', '#8aaef5', '#4f7fe0', '#3566cc', '#2856b6', '#21479a', '#1b3a7d'],
    // prettier-ignore
    dark: ['#dfe3ea', '#c0c6d1', '#9aa3b2', '#737c8c', '#363d49', '#2b313b', '#21262e', '#191d24', '#12151a', '#0c0e12'],
  },
  components: {
    Anchor: Anchor.extend({ defaultProps: { inherit: true } }),
    Button: Button.extend({ styles: { root: { fontWeight: 550 } } }),
    Modal: Modal.extend({
      defaultProps: { closeButtonProps: { 'aria-label': 'Close' } },
      styles: { title: { fontWeight: 600, fontSize: '1rem' } },
    }),
    Notification: Notification.extend({
      defaultProps: { closeButtonProps: { 'aria-label': 'Dismiss' } },
    }),
  },
});

/** Mantine's own greys and reds fall short of the contrast that WCAG AA asks for. */
const readable = {
  '--mantine-color-dimmed': 'var(--muted)',
  '--mantine-color-placeholder': 'var(--muted)',
  '--mantine-color-error': 'var(--bad)',
  '--mantine-color-red-filled': '#b42318',
  '--mantine-color-red-filled-hover': '#912018',
};

export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: readable,
  dark: readable,
});
