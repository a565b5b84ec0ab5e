import { defineConfig } from 'vite';

export default defineConfig({
  build: {
    outDir: '../../dist/console',
    emptyOutDir: true,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1200,
    rolldownOptions: { checks: { moduleLevelDirective: false, pluginTimings: false } },
  },
  server: { proxy: { '/v1': process.env.INDEXDESK_URL ?? 'http://127.0.0.1:8420' } },
});
