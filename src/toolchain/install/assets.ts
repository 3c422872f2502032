import gte from 'semver/functions/gte.js';
import type { Host } from '../model.ts';

export type Tool = 'cmake' | 'ninja' | 'ccache';

export const REPOSITORIES = { cmake: 'Kitware/CMake', ninja: 'ninja-build/ninja', ccache: 'ccache/ccache' };

/** ccache calls the first release of a series 4.11, not 4.11.0. */
export function spelled(tool: Tool, version: string): string {
  return tool === 'ccache' ? version.replace(/^(\d+\.\d+)\.0$/, '$1') : version;
}

export function downloadUrl(tool: Tool, version: string, file: string): string {
  return `https://github.com/${REPOSITORIES[tool]}/releases/download/v${spelled(tool, version)}/${file}`;
}

/** The archive of a release for a system, if it has one. Windows on Arm runs x64 programs where there is no other. */
export function assetOf(tool: Tool, version: string, { platform, arch }: Host): string | undefined {
  if (!['linux', 'darwin', 'win32'].includes(platform) || !['x64', 'arm64'].includes(arch)) return undefined;
  const since = (first: string) => gte(version, `${first}-0`);
  const arm = arch === 'arm64';
  const cpu = arm ? 'aarch64' : 'x86_64';
  const stem = `${tool}-${spelled(tool, version)}`;

  if (tool === 'cmake') {
    if (platform === 'darwin') return `${stem}-macos-universal.tar.gz`;
    if (platform === 'win32') return `${stem}-windows-${arm && since('3.24.0') ? 'arm64' : 'x86_64'}.zip`;
    return `${stem}-linux-${cpu}.tar.gz`;
  }
  if (tool === 'ninja') {
    if (platform === 'darwin') return 'ninja-mac.zip';
    if (platform === 'win32') return arm && since('1.12.0') ? 'ninja-winarm64.zip' : 'ninja-win.zip';
    if (!arm) return 'ninja-linux.zip';
    return since('1.12.0') ? 'ninja-linux-aarch64.zip' : undefined;
  }
  if (platform === 'darwin') return `${stem}-darwin.tar.gz`;
  if (platform === 'win32') return `${stem}-windows-${since('4.12.0') ? cpu : 'x86_64'}.zip`;
  // The static build runs on any distribution, and gzip needs no xz program.
  if (since('4.13.0')) return `${stem}-linux-${cpu}-musl-static.tar.${since('4.13.2') ? 'gz' : 'xz'}`;
  return arm && !since('4.12.0') ? undefined : `${stem}-linux-${cpu}.tar.xz`;
}
