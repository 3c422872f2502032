import { cmakeRequestOf, versionRequestOf } from '../matrix/versions.ts';
import { ccacheFinder } from './ccache.ts';
import { cmakeFinder } from './cmake.ts';
import { findCompilers } from './compilers.ts';
import { checkBuildTool } from './generators.ts';
import type { Machine } from './machine.ts';
import { once } from './once.ts';
import { visualStudioFinder } from './platform/developer.ts';
import { anyProgram, requestedProgram } from './programs.ts';

export type Finders = ReturnType<typeof findersOf>;

/** The questions that cells ask of the machine. Each is answered once per run. */
export function findersOf(machine: Machine) {
  const cmakeRequest = machine.cmakeVersion && cmakeRequestOf(machine.cmakeVersion);
  const ninjaRequest = machine.ninjaVersion && versionRequestOf('ninja-version', machine.ninjaVersion);
  const findCMake = cmakeFinder(machine);
  const visualStudio = visualStudioFinder(machine);

  const searchIn = (place: Machine) => ({
    compilers: once((compiler) => findCompilers(place, compiler)),
    checkBuildTool: once((generator) => checkBuildTool(place, generator)),
  });
  return {
    machine,
    visualStudio,
    cmake: (request: string | undefined) => findCMake(request ?? cmakeRequest),
    ccache: ccacheFinder(machine),
    ninja: once<Awaited<ReturnType<typeof anyProgram>>>(async () =>
      ninjaRequest ? { program: await requestedProgram(machine, 'ninja', ninjaRequest) } : anyProgram(machine, 'ninja'),
    ),
    plain: searchIn(machine),
    developer: once(async () =>
      searchIn({ ...machine, env: { ...machine.env, ...(await visualStudio.environment()) } }),
    ),
  };
}
