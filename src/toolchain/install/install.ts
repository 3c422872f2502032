import { AsyncLocalStorage } from 'node:async_hooks';
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { chmod, mkdir, mkdtemp, rm } from 'node:fs/promises';
import { join, relative } from 'node:path';
import valid from 'semver/functions/valid.js';
import maxSatisfying from 'semver/ranges/max-satisfying.js';
import { codeOf, messageOf, UsageError } from '../../system/errors.ts';
import { probe } from '../../system/programs.ts';
import { findTool, type Machine } from '../machine.ts';
import { assetOf, downloadUrl, type Tool } from './assets.ts';
import { PINS } from './pins.ts';
import { request as ask, checksumOf, newestRelease, noSuchRelease, type Release } from './releases.ts';
import { addToStore, findInStore, programIn, storeRoot, withoutWrapper } from './store.ts';

const NOT_DOWNLOADED = 'would be downloaded first';

/** Whether a line of an error is there only because of `onlyLooks`. */
export const isAboutDownload = (line: string): boolean => line.endsWith(NOT_DOWNLOADED);

/** The program for an exact version, a range or `latest`: from the tool cache, or else downloaded into it. */
export async function install(
  machine: Machine,
  tool: Tool,
  request: string,
  { unasked = false } = {},
): Promise<string> {
  const cached = request === 'latest' ? undefined : await findInStore(machine, tool, request);
  if (cached) return cached;
  if (machine.onlyLooks) throw new Error(`${tool} ${request} ${NOT_DOWNLOADED}`);
  const { version, release } = await resolveRequest(machine, tool, request);
  const present = await findInStore(machine, tool, version);
  if (present) return present;

  const asset = assetOf(tool, version, machine.host);
  if (asset === undefined) {
    const { platform, arch } = machine.host;
    throw new UsageError(`${tool} ${version} has no download for ${platform} ${arch}; install it, and put it on PATH`);
  }
  const url = downloadUrl(tool, version, asset);
  // Without a network, the download's three tries would cost minutes for something that nobody asked for.
  if (unasked) {
    const { status } = await ask(url, { method: 'HEAD', seconds: 5 });
    if (status >= 400) throw new Error(`${url} answered HTTP ${status}`);
  }
  const checksum = await checksumOf(machine, tool, version, asset, release);

  machine.info(`Installing ${tool} ${version}`);
  const staging = await stagingFolder(machine);
  try {
    const unpack = () => download(machine, tool, version, url, checksum, staging);
    await addToStore(machine, tool, version, await (machine.onRunner ? unpack() : quietly(unpack)));
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
  const program = await findInStore(machine, tool, version);
  if (program === undefined) throw new Error(`${tool} ${version} vanished from ${storeRoot(machine)}; try again`);
  return program;
}

async function resolveRequest(
  machine: Machine,
  tool: Tool,
  request: string,
): Promise<{ version: string; release?: Release }> {
  const exact = valid(request);
  if (exact) return { version: exact };
  try {
    return await newestRelease(machine, tool, request === 'latest' ? '*' : request);
  } catch (error) {
    // A pinned release needs no API, and is as good an answer to a range.
    const pinned = request === 'latest' ? null : maxSatisfying(Object.keys(PINS[tool] ?? {}), request);
    if (pinned === null || error instanceof UsageError) throw error;
    return { version: pinned };
  }
}

async function stagingFolder(machine: Machine): Promise<string> {
  const root = storeRoot(machine);
  try {
    await mkdir(root, { recursive: true });
    return await mkdtemp(join(root, '.download-'));
  } catch (error) {
    throw new Error(
      `cannot write to the tool cache ${root} (${codeOf(error)}); set RUNNER_TOOL_CACHE to another folder`,
    );
  }
}

/** Downloads, verifies and unpacks within `staging`, and gives the folder to keep. */
async function download(
  machine: Machine,
  tool: Tool,
  version: string,
  url: string,
  checksum: string,
  staging: string,
): Promise<string> {
  const toolCache = await import('@actions/tool-cache');
  const isZip = url.endsWith('.zip');
  // PowerShell unpacks only files named .zip.
  const archive = await toolCache.downloadTool(url, join(staging, isZip ? 'archive.zip' : 'archive')).catch((error) => {
    if (error instanceof toolCache.HTTPError && error.httpStatusCode === 404) throw noSuchRelease(tool, version);
    throw new Error(`the download of ${url} failed (${messageOf(error)}); nothing was installed, so try again`);
  });

  const hash = createHash('sha256');
  for await (const chunk of createReadStream(archive)) hash.update(chunk);
  const actual = hash.digest('hex');
  if (actual !== checksum) {
    throw new Error(
      `${url} has the SHA-256 ${actual}, not ${checksum}: it was cut short or changed; nothing was installed`,
    );
  }

  const target = join(staging, 'files');
  const flags = url.endsWith('.xz') ? 'xJ' : 'xz';
  await (isZip ? toolCache.extractZip(archive, target) : toolCache.extractTar(archive, target, flags)).catch(
    async (error) => {
      // A bare image has neither unzip nor xz. Without a locale, CMake reads nothing from a path that is not ASCII.
      const cmake = findTool(machine, 'cmake');
      if (cmake && (await probe([cmake, '-E', 'tar', 'xf', relative(target, archive)], { ...machine, cwd: target })).ok)
        return;
      const needs = isZip ? 'unzip' : `tar and ${url.endsWith('.xz') ? 'xz' : 'gzip'}`;
      throw new Error(`cannot unpack ${url}, which needs ${needs}: ${messageOf(error)}`);
    },
  );
  // Some of Ninja's archives lack the execute permission.
  if (tool === 'ninja') await chmod(join(target, 'ninja'), 0o755).catch(() => undefined);
  if (!(await programIn(target, tool))) throw new Error(`${url} holds no ${tool} program; nothing was installed`);
  return withoutWrapper(target);
}

const muted = new AsyncLocalStorage<true>();
let users = 0;
let original = process.stdout.write;

/**
 * @actions/tool-cache writes workflow commands to stdout, and has no switch for it.
 * This drops what `work` writes there, and nothing that is written meanwhile by anything else.
 */
async function quietly<T>(work: () => Promise<T>): Promise<T> {
  if (users++ === 0) {
    original = process.stdout.write;
    process.stdout.write = (...args: unknown[]) => muted.getStore() ?? Reflect.apply(original, process.stdout, args);
  }
  try {
    return await muted.run(true, work);
  } finally {
    if (--users === 0) process.stdout.write = original;
  }
}
