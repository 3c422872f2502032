import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parse } from 'yaml';
import { SLOW_FOLDERS } from './__tests__/support/sequencer.js';

const common = {
  // Read here once, as each test file would load the parser anew.
  globals: { ACTION_MANIFEST: parse(readFileSync(new URL('action.yml', import.meta.url), 'utf8')) },
  roots: ['<rootDir>/__tests__'],
  modulePathIgnorePatterns: ['<rootDir>/__tests__/fixtures'],
  extensionsToTreatAsEsm: ['.ts', '.cmake'],
  moduleFileExtensions: ['js', 'ts', 'json', 'cmake'],
  transform: { '\\.(ts|cmake)$': '<rootDir>/__tests__/support/transform.js' },
};

export default {
  projects: [
    {
      ...common,
      displayName: 'unit',
      testMatch: ['**/*.test.ts'],
      testPathIgnorePatterns: SLOW_FOLDERS.map((folder) => `<rootDir>/__tests__/${folder}/`),
      setupFilesAfterEnv: ['<rootDir>/__tests__/support/without-tools.ts'],
    },
    {
      ...common,
      displayName: 'slow',
      testMatch: SLOW_FOLDERS.map((folder) => `**/__tests__/${folder}/**/*.test.ts`),
      setupFilesAfterEnv: ['<rootDir>/__tests__/support/with-tools.ts'],
    },
  ],
  testSequencer: '<rootDir>/__tests__/support/sequencer.js',
  // Only against a hang. One hook can configure 50 cells, which takes minutes on a busy machine.
  testTimeout: 900_000,
  // A worker grows with each file, and the larger it is, the longer it takes to start a process.
  workerIdleMemoryLimit: '150MB',
  // One more than there are cores, as tests of timeouts, locks and signals mostly wait.
  maxWorkers: availableParallelism() + 1,
};
