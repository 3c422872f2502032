import { restoreCache, saveCache } from '@actions/cache';
import { ANSWER, type ClientRequest } from './cache/actions-cache.ts';
import { exitWith } from './system/interrupt.ts';

async function serve({ action, folder, keys }: ClientRequest): Promise<void> {
  const [key = ''] = keys;
  const saved = action === 'save' && (await saveCache([folder], key)) >= 0;
  const answer = action === 'restore' ? await restoreCache([folder], key, keys) : saved && key;
  console.log(`${ANSWER}${answer || ''}`);
}

serve(JSON.parse(process.argv[2] ?? ''))
  .catch((error) => console.log(`::error::${error}`))
  // Idle connections to the service would keep the process alive.
  .then(() => exitWith(0));
