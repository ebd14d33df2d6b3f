import { join } from 'node:path';

/**
 * chartjs-node-canvas loads the native `canvas` package through its `freshRequire` module. A portable bundle cannot
 * hold native code, so that module resolves to our CanvasKit adapter.
 * @param {string} root
 * @returns {import('esbuild').Plugin}
 */
export function canvasKitPlugin(root) {
  return {
    name: 'canvaskit',
    setup(build) {
      build.onResolve({ filter: /^\.\/freshRequire$/ }, () => ({ path: join(root, 'src/charts/canvas-adapter.ts') }));
      // It also requires Chart.js, which the plugins import. They must share one copy.
      build.onResolve({ filter: /^chart\.js\/auto$/ }, () => ({ path: join(root, 'src/charts/chart-js.cjs') }));
    },
  };
}
