import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { CDash } from '../../settings/cdash.ts';
import { Transcript } from '../../system/capture.ts';
import { debug } from '../../system/debug.ts';
import { writeAtomically } from '../../system/files.ts';
import { makeScratchFolder } from '../../system/folders.ts';
import { type Exit, type Launch, runProcess } from '../../system/process.ts';
import { oneLine } from '../plain-text.ts';
import { type Build, documentsOf } from './documents.ts';
import script from './submit.cmake';

/** Slow, because CDash may store every test before it answers. */
const BYTES_PER_SECOND = 20_000;

export interface Sender extends Omit<Launch, 'cwd'> {
  ctest: string;
  cdash: CDash;
  /** How long a small build may take. */
  seconds: number;
}

export interface Receipt {
  /** Why the build did not arrive. */
  problem?: string;
  timedOut?: boolean;
  /** CDash's number for the build. */
  id?: string;
}

/** Has ctest submit one build from a scratch folder. */
export async function send(build: Build, { ctest, cdash, seconds, ...launch }: Sender): Promise<Receipt> {
  const folder = makeScratchFolder();
  const late = new AbortController();
  let limit = seconds;
  let timer: NodeJS.Timeout | undefined;
  try {
    const extra = Math.floor(writeFiles(build, folder) / BYTES_PER_SECOND);
    const transcript = new Transcript(16_000);
    // The first file is small, so a server that has not taken it gets no time for the others.
    timer = setTimeout(() => {
      if (/^ +Uploaded: /m.test(transcript.toString())) limit += extra;
      timer = setTimeout(() => late.abort(), (limit - seconds) * 1000);
    }, seconds * 1000);
    const env = {
      ...launch.env,
      CMAKE_MATRIX_CDASH_SITE: build.site,
      CMAKE_MATRIX_CDASH_BUILD: build.name,
      CMAKE_MATRIX_CDASH_URL: cdash.url,
      CMAKE_MATRIX_CDASH_TOKEN: cdash.token,
    };
    const signal = AbortSignal.any([launch.signal, late.signal]);
    const exit = await runProcess(
      [ctest, '-V', '-S', 'submit.cmake'],
      { ...launch, cwd: folder, env, signal },
      (text, continues) => transcript.add(text, continues),
    );
    const output = transcript.toString().replace(/^ *SubmitURL: .*\n/m, '');
    debug(output.trimEnd());
    return late.signal.aborted ? { problem: `no answer within ${limit} s`, timedOut: true } : receiptOf(exit, output);
  } finally {
    clearTimeout(timer);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Returns the size of what will be sent. */
function writeFiles(build: Build, folder: string): number {
  writeAtomically(join(folder, 'submit.cmake'), script);
  // The tag, the group and the model.
  writeAtomically(join(folder, 'Testing', 'TAG'), `${build.tag}\n${build.group}\n${build.group}\n`);
  let bytes = 0;
  for (const [name, content] of Object.entries(documentsOf(build))) {
    const path = join(folder, 'Testing', build.tag, name);
    writeAtomically(path, content);
    bytes += statSync(path).size;
  }
  return bytes;
}

/** ctest exits with 0 when the server answers 200 and reports an error. */
function receiptOf(exit: Exit, output: string): Receipt {
  if (exit.ok && /^ +Submission successful/m.test(output)) return { id: /^Build id: (\d+)$/m.exec(output)?.[1] };
  const patterns = [/Submission failed: (.+)/, /"description": *"(.+?)"/, /Error message was: (.+)/];
  const said = patterns.map((pattern) => pattern.exec(output)?.[1]?.trim()).find(Boolean);
  const isServer = /Problems when submitting|Errors occurred/.test(output);
  return {
    problem: oneLine(said ?? (isServer ? 'the server answered with an error' : `ctest ${exit.description}`), 300),
  };
}
