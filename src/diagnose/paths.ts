import { posix } from 'node:path';

// Output holds the paths of whichever system wrote it, so these work on text and give forward slashes everywhere.

export function slashed(path: string): string {
  return path.replaceAll('\\', '/');
}

export function isAbsolute(path: string): boolean {
  return /^(?:[A-Za-z]:)?[\\/]/.test(path);
}

export function resolve(folder: string, path: string): string {
  const whole = slashed(isAbsolute(path) ? path : `${folder}/${path}`);
  const normal = posix.normalize(whole).replace(/(?<=[^:])\/$/, '');
  // A network share starts with two slashes.
  return /^[\\/]{2}[^\\/]/.test(isAbsolute(path) ? path : folder) ? `/${normal}` : normal;
}

export function baseName(path: string): string {
  return posix.basename(slashed(path));
}

export function folderOf(path: string): string {
  return posix.dirname(slashed(path));
}

export function isWithin(path: string, folder: string): boolean {
  return `${slashed(path)}/`.startsWith(`${slashed(folder)}/`);
}

/** Whether the last components of `path` are `tail`. */
export function endsWithPath(path: string, tail: string): boolean {
  return `/${slashed(path)}`.endsWith(`/${tail}`);
}
