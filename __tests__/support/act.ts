import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { start } from './drive.ts';
import { ROOT, Sandbox, tool } from './sandbox.ts';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

/** What a checkout of this repository gives a runner. */
export function published() {
  const copy = new Sandbox();
  for (const name of ['action.yml', 'dist', 'run-and-upload', '.github']) {
    cpSync(join(ROOT, name), copy.path(name), { recursive: true });
  }
  return copy;
}

/** Runs the repository's workflow under act, in host mode and on loopback, with stand-ins for the artifact actions. */
export async function act(box, { env = {}, release = published() } = {}) {
  const pins = new Set(release.read('.github/workflows/matrix.yml').match(/actions\/\w+-artifact@\w+/g));
  const standIns = [...pins].map((pin) => `${pin}=${ROOT}/__tests__/fixtures/artifacts/${/\w+(?=-)/.exec(pin)}`);
  const variables = Object.entries({ ARTIFACTS: join(box.home, 'artifacts'), ...env });
  const command = [
    ...[tool('bin/act'), 'push', '--json', '-P', 'ubuntu-latest=-self-hosted', '--action-offline-mode'],
    ...['--container-daemon-socket', '-', '--concurrent-jobs', '2'],
    ...['--cache-server-addr', '127.0.0.1', '--cache-server-port', await freePort()],
    ...['--artifact-server-addr', '127.0.0.1'],
    ...[`OWNER/cmake-matrix@v1=${release.root}`, ...standIns].flatMap((mapping) => ['--local-repository', mapping]),
    ...variables.flatMap(([name, value]) => ['--env', `${name}=${value}`]),
  ];
  const { code, stdout, stderr } = await start(command, box.root, {
    ...box.env,
    PATH: `${tool('node24/bin')}:${box.env.PATH}`,
    ACT_DISABLE_VERSION_CHECK: '1',
  }).ended;
  const records = `${stdout}${stderr}`.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));
  const log = records.map(({ msg }) => msg.trimEnd()).join('\n');
  return { code, log, errors: log.match(/::error\b.*/g) ?? [] };
}

export function repository(files, workflow) {
  const box = new Sandbox({ ...files, '.github/workflows/ci.yml': `on: push\n${workflow}` });
  box.commit();
  box.sh('git remote add origin https://github.com/someone/project.git');
  return box;
}
