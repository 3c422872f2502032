export default {
  roots: ['<rootDir>/__tests__'],
  testMatch: ['**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/__tests__/fixtures'],
  extensionsToTreatAsEsm: ['.ts', '.cmake'],
  moduleFileExtensions: ['js', 'ts', 'json', 'cmake'],
  transform: { '\\.(ts|cmake)$': '<rootDir>/__tests__/support/transform.js' },
  testTimeout: 300_000,
  maxWorkers: 2,
};
