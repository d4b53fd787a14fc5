// Bundles everything that runs under Node or Electron into dist/.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { indexedLoops } from './indexed-loops.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const app = path.join(root, 'app');
const cli = path.join(app, 'cli');

const sourcesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => path.join(folder, name));
const bundleName = (file) => path.relative(app, file).replace(/\.ts$/, '').replaceAll(path.sep, '-');

/** What the command line loads with `import()` is a bundle of its own, so that each command parses only its own code. */
const commands = sourcesIn(cli).flatMap((file) =>
  [...fs.readFileSync(file, 'utf8').matchAll(/\bimport\('(\.[^']+)'\)/g)].map(([, to]) =>
    path.resolve(path.dirname(file), to),
  ),
);
const separateCommands = {
  name: 'separate-commands',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\.?\/[\w/-]+\.ts$/ }, ({ kind, importer, path: to, resolveDir }) =>
      kind === 'dynamic-import' && importer.startsWith(cli)
        ? { path: `./${bundleName(path.resolve(resolveDir, to))}.cjs`, external: true }
        : undefined,
    ),
};

/** iconv-lite asks for its half a megabyte of tables only for a code page other than 1252. */
const separateCodePages = {
  name: 'separate-code-pages',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\.\/encodings$/ }, ({ importer }) =>
      importer.includes('iconv-lite') ? { path: './code-pages.cjs', external: true } : undefined,
    ),
};

/** commander would spend milliseconds loading it, for a feature that we do not use. */
const withoutChildProcess = {
  name: 'without-child-process',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ path: name, importer }) =>
      importer.includes('commander') ? { path: name, namespace: 'unused' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

const subprocesses = sourcesIn(app).filter((file) => /\.(process|worker)\.ts$/.test(file));

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: {
    cli: 'app/cli/main.ts',
    main: 'main/main.ts',
    'code-pages': 'iconv-lite/encodings/index.js',
    preload: 'main/preload.ts',
    ...Object.fromEntries(commands.map((file) => [bundleName(file), file])),
    ...Object.fromEntries(subprocesses.map((file) => [path.basename(file, '.ts'), file])),
  },
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20',
  supported: { 'dynamic-import': false },
  external: ['better-sqlite3', 'electron'],
  define: { 'import.meta.dirname': '__dirname' },
  plugins: [separateCommands, separateCodePages, withoutChildProcess, indexedLoops(root)],
  write: false,
  logLevel: 'warning',
});

// A bundle that has not changed keeps its code cache, and one in use is never seen half written.
fs.mkdirSync(path.join(root, 'dist'), { recursive: true });
for (const { path: file, contents } of outputFiles) {
  if (fs.existsSync(file) && fs.readFileSync(file).equals(contents)) continue;
  fs.writeFileSync(`${file}.${process.pid}`, contents);
  fs.renameSync(`${file}.${process.pid}`, file);
}
