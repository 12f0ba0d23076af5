import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** Code that reaches `dist` without being a module of the bundle: built into another package, or into the service worker. */
const CONTAINED: Readonly<Record<string, readonly string[]>> = {
  'cytoscape-dagre': ['@dagrejs/dagre', '@dagrejs/graphlib'],
  'workbox-window': ['workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies'],
};

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice|thirdpartynotices)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but names no licence.`);
  const credit = author ? [`By ${author.name ?? author}.`] : [];
  return [`${name} ${version} (${license})`, ...(texts.length > 0 ? texts : credit)].join('\n\n');
}

/** Writes `licences.txt`: Quotient's licence, and the notices of every library and font in the bundle. */
export const notices: Plugin = {
  name: 'notices',
  generateBundle(_, bundle) {
    const paths = Object.values(bundle).flatMap((file) =>
      file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
    );
    const folders = paths.flatMap((path) => {
      const [, modules, name] = /^\0?(.*node_modules\/)((?:@[^/]+\/)?[^/]+)/.exec(path.replaceAll('\\', '/')) ?? [];
      return name ? [name, ...(CONTAINED[name] ?? [])].map((one) => modules + one) : [];
    });
    const own = `Quotient\n\n${readFileSync('LICENSE', 'utf8').trim()}`;
    const source = [own, ...[...new Set([...new Set(folders)].map(noticeOf))].sort()].join(`\n\n${'='.repeat(80)}\n\n`);
    // The mark tells a browser the encoding, where the server doesn't.
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source: `\uFEFF${source}\n` });
  },
};
