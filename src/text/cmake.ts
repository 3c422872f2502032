/** `text` as one argument in a CMake script, in which nothing is expanded. */
export function cmakeString(text: string): string {
  return `"${text.replace(/[\\"$]/g, '\\$&').replaceAll('\r', '\\r')}"`;
}
