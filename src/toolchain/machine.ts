import { realpath } from 'node:fs/promises';
import { basename, delimiter, resolve } from 'node:path';
import { exec } from '@actions/exec';
import { which } from '@actions/io';
import { messageOf } from '../errors.ts';
import type { Host, ToolchainOptions } from './model.ts';

export type Machine = ToolchainOptions & { host: Host };

type Env = Record<string, string>;

/** Windows ignores the case of names, and spells this one `Path`. */
export function keyIn(env: Env, name: string, { platform }: Host): string {
  return (platform === 'win32' && Object.keys(env).find((key) => key.toUpperCase() === name.toUpperCase())) || name;
}

export function variable({ env, host }: Machine, name: string): string | undefined {
  return env[keyIn(env, name, host)] || undefined;
}

export function searchPath(machine: Machine): string[] {
  const folders = (variable(machine, 'PATH') ?? '').split(delimiter).filter(Boolean);
  return [...new Set(folders.map((folder) => resolve(machine.cwd, folder.replace(/^"(.*)"$/, '$1'))))];
}

/** The file at an absolute path if it can be run, with its extension on Windows. */
export async function executable(path: string): Promise<string | undefined> {
  return (await which(path)) || undefined;
}

/** `which` alone would search this process's PATH, not that of the builds. */
export async function findProgram(machine: Machine, ...names: string[]): Promise<string | undefined> {
  const candidates = searchPath(machine).flatMap((folder) => names.map((name) => resolve(folder, name)));
  for (const path of await Promise.all(candidates.map(executable))) {
    if (path && (names.includes('ccache') || !(await isMasquerade(path)))) return path;
  }
  return undefined;
}

/** A link to ccache under a compiler's name, as in /usr/lib/ccache. With a launcher, it would wrap twice. */
export async function isMasquerade(path: string): Promise<boolean> {
  return /^ccache(\.exe)?$/i.test(basename(await realpath(path)));
}

export interface Probe {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
}

/** Runs a short command in silence. A failure to start is a failed probe too. */
export async function probe(machine: Machine, path: string, args: string[], verbatim = false): Promise<Probe> {
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  // exec splits its command at spaces unless it is quoted. Its `input` crashes the process if the child ends first.
  const code = await exec(`"${path.replaceAll('"', '\\"')}"`, args, {
    cwd: machine.cwd,
    env: machine.env,
    silent: true,
    ignoreReturnCode: true,
    windowsVerbatimArguments: verbatim,
    listeners: { stdout: (data) => stdout.push(data), stderr: (data) => stderr.push(data) },
  }).catch((error) => void stderr.push(Buffer.from(messageOf(error))));
  return { ok: code === 0, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString().trim() };
}
