import { parse } from 'node:path';
import { probe } from '../system/probe.ts';
import type { Launch } from '../system/process.ts';

export interface CompilerCall {
  path: string;
  language: string;
  flags: string[];
}

const DIALECTS: Record<string, string> = { C: 'c', CXX: 'c++' };

/**
 * What a compiler says of itself. GCC and Clang tell their version, target, effective flags and header search path,
 * with the folders that do not exist. Others answer with a banner or an error, which names the version too.
 */
export async function describeCompiler({ path, language, flags }: CompilerCall, launch: Launch): Promise<string> {
  const dialect = DIALECTS[language];
  const question = dialect ? ['-E', '-v', '-x', dialect, '-'] : ['--version'];
  // Clang prints its working folder.
  return (await probe([path, ...flags, ...question], { ...launch, cwd: parse(launch.cwd).root })).output;
}
