export { terminalProgress } from './terminal/progress.ts';
export { printResults } from './terminal/results.ts';
