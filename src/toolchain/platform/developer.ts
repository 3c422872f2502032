import { join } from 'node:path';
import { clip } from '../../text/words.ts';
import { executable, findProgram, type Machine, probe, variable } from '../machine.ts';
import { once } from '../once.ts';
import { additionsOf, chooseInstallation, developerCommand, vswhereArgs } from './visual-studio.ts';

/** Asks Windows about Visual Studio, each question once. */
export function visualStudioFinder(machine: Machine) {
  const list = once(async () => {
    const programs = variable(machine, 'ProgramFiles(x86)') ?? 'C:\\Program Files (x86)';
    const vswhere =
      (await executable(join(programs, 'Microsoft Visual Studio', 'Installer', 'vswhere.exe'))) ??
      (await findProgram(machine, 'vswhere'));
    const answer = vswhere === undefined ? undefined : await probe(machine, vswhere, vswhereArgs(machine.host));
    return answer?.ok ? answer.stdout.toString() : '';
  });
  const installation = async (generator?: string) => chooseInstallation(await list(), generator);

  /** The variables that a developer prompt adds, or undefined without Visual Studio. */
  const environment = once(async () => {
    // The user's own prompt has the architecture and toolset that they chose.
    if (variable(machine, 'VSCMD_VER')) return {};
    const newest = await installation();
    if (newest === undefined) return undefined;
    const shell = variable(machine, 'ComSpec') ?? 'cmd.exe';
    const { ok, stdout, stderr } = await probe(machine, shell, developerCommand(newest, machine.host), true);
    if (!ok) throw new Error(`vcvarsall.bat of ${newest.installationPath} failed: ${clip(stderr, 300)}`);
    return additionsOf(stdout.toString('utf16le'), machine.env, machine.host);
  });
  return { installation, environment };
}
