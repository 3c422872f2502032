import type { Outcome } from './model.ts';

/**
 * Reads what ctest prints after a test's name and dots, such as "***Exception: SegFault  0.01 sec".
 * Undefined while the text is incomplete: a regular expression in it can span lines.
 */
export function outcomeOf(text: string, remarks: readonly string[]): Outcome | undefined {
  const time = /(\d{1,9}\.\d\d) sec$/.exec(text.slice(-20));
  if (!time) return undefined;
  const seconds = Number(time[1]);
  const words = text.slice(0, -time[0].length).trim();
  const after = (status: string) => words.slice(status.length).trim();

  if (words.startsWith('Passed')) return { kind: 'passed', detail: '', seconds };
  if (words.startsWith('***Failed')) return { kind: 'failed', detail: after('***Failed'), seconds };
  if (words.startsWith('***Skipped')) return { kind: 'skipped', detail: after('***Skipped'), seconds };
  if (words.startsWith('***Timeout')) return { kind: 'timeout', detail: after('***Timeout'), seconds };
  if (words.startsWith('***Not Run (Disabled)')) return { kind: 'disabled', detail: '', seconds };
  if (words.includes('***Exception:')) {
    return { kind: 'crashed', detail: words.replace('***Exception:', ' ').trim(), seconds };
  }
  // The reason is not on this line. ctest printed it just before, after any list of places where it looked.
  const reason = remarks.findLastIndex((line) => /^(Unable to|Failed|Process not|Insufficient|Invalid)/.test(line));
  const detail = reason < 0 ? words.replace(/^\*\*\*(Not Run)?/, '') : remarks.slice(reason).join(' ');
  return { kind: 'not-run', detail: detail.trim(), seconds };
}
