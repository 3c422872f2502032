import type { Cursor } from '../cursor.ts';
import type { Format, Report } from './format.ts';

/** What a compiler, an analyser, a linker or CMake said. */
export interface ToolReport extends Report {
  tool: 'compiler' | 'analyser' | 'linker' | 'cmake';
  severity: 'error' | 'warning';
  /** The text of the notes that go with it. Never echoed source. */
  notes?: string[];
  /** Set when the error is a header or a library that was not found. */
  missing?: 'header' | 'library';
  /** The line that the tool itself names, which warnings must have in the project. */
  origin?: Report['places'];
}

export interface ToolFormat extends Format {
  read(at: Cursor): ToolReport | undefined;
}

/** GCC quotes by locale, and Clang with apostrophes. */
export function plainQuotes(text: string): string {
  return text.replace(/[‘’`]/g, "'");
}
