import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    // Source under test finds its workers, WebAssembly and fonts in the fresh bundle, as it does when shipped.
    alias: [
      { find: /^.*\/shipped\.js$/, replacement: fileURLToPath(new URL('test/support/shipped.ts', import.meta.url)) },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/build.ts',
    setupFiles: 'test/support/seed.ts',
    server: { deps: { external: [/\/build\/dist\//], inline: ['jsonc-parser'] } },
    // It imports JSON in a way that Node does not take.
    deps: {
      optimizer: {
        ssr: { enabled: true, include: ['@actions/workflow-parser', '@actions/workflow-parser/actions/action-parser'] },
      },
    },
    maxWorkers: '100%',
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
