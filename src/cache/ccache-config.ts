import { probe } from '../system/probe.ts';
import type { Launch } from '../system/process.ts';

export interface UserSetting {
  value: string;
  fromFile: boolean;
}

/** The ccache settings that the user has made, in the environment or in a file. */
export async function readUserSettings(ccache: string, launch: Launch): Promise<Map<string, UserSetting>> {
  const { output } = await probe([ccache, '--show-config'], launch);
  const lines = [...output.matchAll(/^\((.+?)\) (\w+) = (.*)$/gm)].filter(([, origin]) => origin !== 'default');
  return new Map(lines.map(([, origin, key = '', value = '']) => [key, { value, fromFile: origin !== 'environment' }]));
}

/** The settings from files, as one file. ccache looks for the user's file in its cache folder, once that is moved. */
export function configFileOf(settings: Map<string, UserSetting>): string {
  const lines = [...settings].filter(([, { fromFile }]) => fromFile);
  return lines.map(([key, { value }]) => `${key} = ${value.replaceAll('$', '$$$$')}\n`).join('');
}
