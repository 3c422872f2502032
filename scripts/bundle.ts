// Builds dist/. With --check it only says whether dist/ is current.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { licenceNotices } from './licences.ts';

/** @actions/core imports undici for one class that only a proxy needs. Evaluating it would slow every start. */
const lazyUndici: Plugin = {
  name: 'lazy-undici',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^undici$/ }, ({ importer, resolveDir }) =>
      importer.includes('http-client') ? { path: 'proxy-agent', namespace: 'lazy', pluginData: resolveDir } : undefined,
    );
    onLoad({ filter: /./, namespace: 'lazy' }, ({ pluginData }) => ({
      contents: "export function ProxyAgent(options) { return new (require('undici').ProxyAgent)(options); }",
      resolveDir: pluginData,
    }));
  },
};

const { outputFiles, metafile } = await build({
  entryPoints: ['src/action.ts', 'src/cli.ts', 'src/cache-client.ts'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  loader: { '.cmake': 'text' },
  // Some dependencies are CommonJS, and require Node's own modules.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module';\nconst require = __createRequire(import.meta.url);",
  },
  plugins: [lazyUndici],
  legalComments: 'none',
  metafile: true,
  write: false,
});

const files = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
files.set('package.json', `${JSON.stringify({ type: 'module', version }, null, 2)}\n`);
files.set('licenses.txt', licenceNotices(Object.keys(metafile.inputs)));

if (process.argv.includes('--check')) {
  const present = new Map(readdirSync('dist').map((name) => [name, readFileSync(`dist/${name}`, 'utf8')]));
  const stale = [...new Set([...files.keys(), ...present.keys()])].filter(
    (name) => files.get(name) !== present.get(name),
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
