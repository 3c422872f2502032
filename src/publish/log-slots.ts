import { type AnnotationProperties, error, info, warning } from '@actions/core';
import { inert } from './plain-text.ts';

/** The runner shows ten annotations of each level per step. A step is one process, so that the count is the process's. */
export const freeSlots = { error: 10, warning: 10 };

export function annotateInLog(level: 'error' | 'warning', message: string, where?: AnnotationProperties): void {
  freeSlots[level]--;
  (level === 'error' ? error : warning)(inert(message), where);
}

/** A warning annotation while there are slots, and a plain line after that. */
export function warnInLog(message: string): void {
  if (freeSlots.warning > 0) annotateInLog('warning', message);
  else info(inert(`Warning: ${message}`));
}
