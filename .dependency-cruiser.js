/** Each folder of src may import only those before it. docs/architecture.md explains them. */
const LAYERS = [
  'core',
  'text',
  'pipeline',
  'formats',
  'drawing',
  'playback',
  'stories',
  'teaching',
  'lab',
  'runs',
  'export',
];

/** These stand on the layers, and use of each other only what is listed. */
const FRONTS = { library: [], worker: [], cli: ['library'], ui: ['worker'] };

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const mayImport = (folder, allowed) =>
  forbid(
    `${folder}-imports-downwards`,
    { path: `^src/${folder}/` },
    { path: '^src/', pathNot: `^src/(${[folder, ...allowed].join('|')})/` },
  );

export default {
  forbidden: [
    ...LAYERS.map((layer, index) => mayImport(layer, LAYERS.slice(0, index))),
    ...Object.entries(FRONTS).map(([front, others]) => mayImport(front, [...LAYERS, ...others])),
    forbid(
      'no-feature-imports-another',
      { path: '^src/ui/features/([^/]+)/' },
      { path: '^src/ui/(app|features)/', pathNot: '^src/ui/features/$1/' },
    ),
    forbid('components-know-no-feature', { path: '^src/ui/components/' }, { path: '^src/ui/(app|features)/' }),
    forbid('storage-knows-no-component', { path: '^src/ui/storage/' }, { path: '^src/ui/(app|features|components)/' }),
    forbid(
      'state-knows-no-storage',
      { path: '^src/ui/state/' },
      { path: '^src/ui/(app|features|components|storage)/' },
    ),
    forbid('the-document-changes-by-actions', { pathNot: '^src/ui/state/' }, { path: '^src/ui/state/document-store' }),
    forbid(
      'moves-and-games-know-no-task',
      { path: '^src/teaching/(moves|games)/' },
      { path: '^src/teaching/', pathNot: '^src/teaching/(moves|games)/' },
    ),
    forbid('node-only-in-cli', { pathNot: '^src/cli/' }, { dependencyTypes: ['core'] }),
    forbid(
      'react-only-in-ui',
      { pathNot: '^src/ui/' },
      { path: 'node_modules/(@types/)?(react|zustand|monaco-editor|radix-ui)' },
    ),
    forbid('core-stands-alone', { path: '^src/core/' }, { path: 'node_modules' }),
    forbid('no-cycles', {}, { circular: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
