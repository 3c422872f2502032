// Builds dist/. With --check it only says whether dist/ is current.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type Plugin, transformSync } from 'esbuild';
import { licenceNotices } from './licences.ts';

/**
 * Packages that many runs never call, and whose parsing would slow every start. Each gets a file of its own, which is
 * loaded when one of these functions or classes is first called. @actions/core imports undici, which only a proxy needs.
 */
const LAZY: Record<string, string[]> = {
  undici: ['ProxyAgent', 'fetch'],
  yaml: ['isAlias', 'isMap', 'isNode', 'isScalar', 'isSeq', 'Lexer', 'LineCounter', 'parse', 'parseDocument', 'visit'],
};

const lazyPackages: Plugin = {
  name: 'lazy-packages',
  setup({ onResolve, onLoad }) {
    const names = Object.keys(LAZY).join('|');
    onResolve({ filter: new RegExp(`^(${names})$`) }, ({ path }) => ({ path, namespace: 'lazy' }));
    onResolve({ filter: /\.js$/, namespace: 'lazy' }, ({ path }) => ({ path, external: true }));
    onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => {
      const exported = LAZY[path].map(
        (name) => `export function ${name}(...args) {
          return new.target ? new (load().${name})(...args) : load().${name}(...args);
        }`,
      );
      return {
        contents: `let loaded; const load = () => loaded ??= require('./${path}.js');\n${exported.join('\n')}`,
      };
    });
  },
};

/** @actions/core loads its HTTP client, and with that Node's, for a function that is not used here. */
const withoutUnusedImports: Plugin = {
  name: 'without-unused-imports',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/(oidc-utils|platform|summary)\.js$/ }, ({ path, resolveDir }) =>
      /@actions.core.lib$/.test(resolveDir) ? { path: join(resolveDir, path), sideEffects: false } : undefined,
    );
  },
};

const PROGRAMS = ['action', 'cli', 'cache-client', 'end-orphans', 'split-cases'];

const common = {
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  legalComments: 'none',
  metafile: true,
  write: false,
} as const;

const [own, others] = await Promise.all([
  build({
    ...common,
    entryPoints: PROGRAMS.map((name) => ({ in: `src/${name}.ts`, out: `${name}-main` })),
    splitting: true,
    format: 'esm',
    // Its main file is UMD, whose calls of require a bundler cannot follow.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    loader: { '.cmake': 'text' },
    plugins: [lazyPackages, withoutUnusedImports],
  }),
  build({
    ...common,
    entryPoints: [{ in: 'src/load.ts', out: 'load' }, ...Object.keys(LAZY).map((name) => ({ in: name, out: name }))],
    format: 'cjs',
  }),
]);

/** esbuild splits only ES modules, while Node 20 can keep the compiled code only of scripts. See src/load.ts. */
function asScript(text: string): string {
  const { code } = transformSync(text, {
    format: 'cjs',
    target: 'node20',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '__fileUrl' },
  });
  const fileUrl = code.includes('__fileUrl')
    ? "const __fileUrl = require('node:url').pathToFileURL(__filename);\n"
    : '';
  return `'use strict';\n${fileUrl}${code}`;
}

/** One character beyond ASCII, as in a regular expression, has V8 keep and scan the whole file in UTF-16. */
const inAscii = (text: string) =>
  text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const files = new Map<string, string | Buffer>([
  ...own.outputFiles.map(({ path, text }) => [basename(path), inAscii(asScript(text))] as const),
  ...others.outputFiles.map(({ path, text }) => [basename(path), inAscii(text)] as const),
  ...PROGRAMS.map(
    (name) =>
      [`${name}.js`, `#!/usr/bin/env node\nrequire('./load.js').load(__dirname, '${name}-main.js');\n`] as const,
  ),
]);
// scripts/build-job.sh compiles these, so that bundling needs nothing but Node.
for (const name of ['job-x64.exe', 'job-arm64.exe']) files.set(name, readFileSync(`src/system/job/${name}`));
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
files.set('package.json', `${JSON.stringify({ type: 'commonjs', version }, null, 2)}\n`);
files.set('licenses.txt', licenceNotices([own, others].flatMap(({ metafile }) => Object.keys(metafile.inputs))));

if (process.argv.includes('--check')) {
  const present = new Map(readdirSync('dist').map((name) => [name, readFileSync(`dist/${name}`)]));
  const stale = [...new Set([...files.keys(), ...present.keys()])].filter(
    (name) => !present.get(name)?.equals(Buffer.from(files.get(name) ?? '')),
  );
  if (stale.length > 0) {
    console.error(`dist/ is out of date (${stale.join(', ')}); run "npm run bundle"`);
    process.exit(1);
  }
} else {
  rmSync('dist', { recursive: true, force: true });
  mkdirSync('dist');
  for (const [name, text] of files) writeFileSync(`dist/${name}`, text);
  chmodSync('dist/cli.js', 0o755);
}
