import { UsageError } from '../errors.ts';
import { clip } from '../text/words.ts';

/** The user's text in a message: on one line, and short. */
export function quote(text: string): string {
  return JSON.stringify(clip(text, 100));
}

/** Runs `read`, and puts the place before the message of any mistake that it finds. */
export function at<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`${place}: ${error.message}`) : error;
  }
}

/** "a, b, c and 4 more". */
export function some(words: readonly string[], limit = 30): string {
  const rest = words.length - limit;
  return words.slice(0, limit).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
