import { readdirSync } from 'node:fs';
import { relative } from 'node:path';
import react from '@vitejs/plugin-react';
import type { Plugin, UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { notices } from './vite.notices.ts';

/**
 * Vite bundles a worker apart from the page, so Cytoscape would be fetched twice. This builds a module imported with
 * `?worker-entry` as one more entry of the page's own bundle, and the two share their chunks.
 */
function workerEntry(): Plugin {
  const suffix = '?worker-entry';
  return {
    name: 'worker-entry',
    enforce: 'pre',
    load(id) {
      if (!id.endsWith(suffix)) return undefined;
      const file = id.slice(0, -suffix.length);
      if (this.environment.mode === 'dev') {
        return `export default ${JSON.stringify(`/${relative(this.environment.config.root, file).replaceAll('\\', '/')}`)};`;
      }
      return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'chunk', id: file, name: 'worker' })};`;
    },
  };
}

/** Monaco needs inline styles, and the PNG export a data address. The development server needs more, so it has no policy. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'none'" />`,
    ),
};

/** The page needs this list to put a copy of itself into a SCORM package. */
const fileList: Plugin = {
  name: 'file-list',
  enforce: 'post',
  generateBundle(_, bundle) {
    const paths = [...Object.keys(bundle), ...readdirSync('public')];
    this.emitFile({ type: 'asset', fileName: 'files.json', source: JSON.stringify(paths) });
  },
};

const offline = (): Plugin[] =>
  VitePWA({
    injectRegister: false,
    manifest: false,
    workbox: {
      globPatterns: ['**/*.{html,js,json,css,svg,woff2,ttf,txt}'],
      maximumFileSizeToCacheInBytes: 5e6,
      ignoreURLParametersMatching: [/./],
      // Other pages may share the app's folder.
      navigateFallback: null,
      // So that the first visit's page is served from the cache too, if the network goes while it is open.
      clientsClaim: true,
    },
  });

const app: UserConfig = {
  base: './',
  plugins: [react(), workerEntry(), securityPolicy, notices, fileList, offline()],
  optimizeDeps: { entries: ['index.html', 'src/worker/main.ts'] },
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    // The one chunk above the usual size is Monaco, which loads after the first drawing.
    chunkSizeWarningLimit: 4000,
    // Preloading for an import() needs a document, which a worker lacks.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (_, files, { hostType }) => (hostType === 'html' ? files : []),
    },
  },
};

/** One file with its libraries in it, so that the package has nothing to install. */
const commandLine: UserConfig = {
  publicDir: false,
  plugins: [notices],
  ssr: { noExternal: true },
  build: { outDir: 'dist/cli', target: 'node20', rolldownOptions: { output: { entryFileNames: 'quotient.js' } } },
};

/** One file too, with nothing of Node or the page in it. */
const library: UserConfig = {
  plugins: [notices],
  publicDir: false,
  build: {
    outDir: 'dist/library',
    target: 'es2023',
    minify: false,
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' },
  },
};

/** Bundled as the product is, so that it runs as fast. */
const benchmark: UserConfig = { publicDir: false, build: { outDir: 'node_modules/.bench', target: 'node20' } };

const WHOLE_PAGE = ['test/**/*.page.test.ts'];
const WITH_MOCKS = ['test/{ui,worker}/**/*.test.ts'];

export default defineConfig(({ isSsrBuild, mode }) => ({
  ...(mode === 'bench' ? benchmark : mode === 'library' ? library : isSsrBuild ? commandLine : app),
  test: {
    setupFiles: ['test/support/seed.ts'],
    testTimeout: 120_000,
    maxWorkers: '100%',
    // Files share a process, and so the modules that it has compiled. Those that use mocks can't, unless the mocks are the same.
    projects: [
      { extends: true, test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: WITH_MOCKS, isolate: false } },
      {
        extends: true,
        test: { name: 'page', include: WHOLE_PAGE, isolate: false, setupFiles: ['test/support/page-mocks.ts'] },
      },
      { extends: true, test: { name: 'mocked', include: WITH_MOCKS, exclude: WHOLE_PAGE } },
    ],
  },
}));
