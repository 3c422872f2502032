import type { Project } from '../diagnose/project.ts';
import { diagnoseStep } from '../diagnose/step.ts';
import type { CellError, Diagnostic } from '../results/model.ts';
import type { Capture } from '../system/capture.ts';
import type { Exit } from '../system/process.ts';
import { Transcript } from '../system/transcript.ts';

const EXCERPT = 6000;

export function excerptOf(lines: Iterable<string>): string {
  const excerpt = new Transcript(EXCERPT);
  for (const line of lines) excerpt.add(line);
  return excerpt.toString();
}

/** The errors of a failed step: the tools' own where they gave any. */
export function errorsOf(phase: 'configure' | 'build', exit: Exit, log: Capture, project: Project): CellError[] {
  const { errors } = diagnoseStep(phase, log, project);
  const found: Diagnostic[] =
    errors.length > 0 ? errors : [{ message: `The ${phase} step failed: cmake ${exit.description}.` }];
  return found.map((error, index) => ({ ...error, phase, output: index === 0 ? excerptOf(log) : undefined }));
}
