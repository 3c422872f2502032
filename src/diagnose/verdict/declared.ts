import { plainQuotes, type ToolReport } from '../formats/diagnostic.ts';
import type { Project } from '../project.ts';

const COMMENT = /(?:\/\/|\/\*|#)[ \t]{0,20}build error:(.*)/gi;

/** The texts of the `// build error: text` comments in these files. */
export function declaredIn(project: Project, files: Iterable<string>): string[] {
  const comments = [...new Set(files)].flatMap((file) => [...(project.read(file) ?? '').matchAll(COMMENT)]);
  const texts = comments.map(([comment, text = '']) => (comment.startsWith('/*') ? text.split('*/', 1)[0] : text));
  return [...new Set(texts.map((text) => text?.trim() ?? ''))].filter((text) => text !== '');
}

/** Spaces do not count: a compiler that wraps its messages may break a line where there was none. */
function comparable(text: string): string {
  return plainQuotes(text).replace(/\s+/g, '');
}

export function saysOneOf({ message, notes = [] }: ToolReport, texts: readonly string[]): boolean {
  const said = [message.join(' '), ...notes].map(comparable);
  return texts.some((text) => said.some((each) => each.includes(comparable(text))));
}
