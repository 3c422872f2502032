import { transformSync } from 'esbuild';

/** Gives jest the sources as the bundler reads them: TypeScript as ESM, CMake files as text. */
export default {
  process(source, sourcefile) {
    const loader = sourcefile.endsWith('.cmake') ? 'text' : 'ts';
    return transformSync(source, { loader, sourcefile, format: 'esm', target: 'node20', sourcemap: 'inline' });
  },
};
