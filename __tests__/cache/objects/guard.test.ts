import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { Guard } from '../../../src/cache/objects/guard.ts';
import { Sandbox, until } from '../../support/sandbox.ts';

const platform = Object.getOwnPropertyDescriptor(process, 'platform');
afterAll(() => Object.defineProperty(process, 'platform', platform));

test('on Windows, a question that is still listed after its removal gets no second verdict', async () => {
  Object.defineProperty(process, 'platform', { value: 'win32' });
  const box = new Sandbox();
  const guard = new Guard(box.root, async ({ flags }) =>
    flags.includes('/FA') ? { refusal: 'no' } : { addition: '' },
  );
  const folder = dirname(guard.command.split(' ').at(-1));
  const ask = async (id, flag) => {
    const args = [box.root, '1', 'cl', flag, 'a.c', ''].join('\0');
    box.write({ [`${folder}/${id}.out`]: '', [`${folder}/${id}.args`]: args, [`${folder}/asking/${id}`]: '' });
    await until(() => !existsSync(`${folder}/asking/${id}`));
  };

  await ask('refused', '/FA');
  // The client has these two open.
  box.write({ [`${folder}/refused.out`]: '', [`${folder}/asking/refused`]: '' });
  await ask('allowed', '/O2');
  guard.close();
  expect(['refused', 'allowed'].filter((id) => existsSync(`${folder}/${id}.ok`))).toEqual(['allowed']);
});
