import { restoreCache, saveCache } from '@actions/cache';
import { ANSWER, type ClientRequest, complaintsIn } from './cache/actions-cache.ts';
import { exitWith } from './system/interrupt.ts';

let hasComplained = false;
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = (text, ...rest: []) => {
  hasComplained ||= complaintsIn(String(text)).length > 0;
  return write(text, ...rest);
};

async function serve({ action, folder, tries }: ClientRequest): Promise<void> {
  for (const keys of tries) {
    const [key = ''] = keys;
    const saved = action === 'save' && (await saveCache([folder], key)) >= 0;
    const answer = action === 'restore' ? await restoreCache([folder], key, keys) : saved && key;
    if (hasComplained) return;
    console.log(`${ANSWER}${answer || ''}`);
    if (answer) return;
  }
}

serve(JSON.parse(process.argv[2] ?? ''))
  .catch((error) => console.log(`::error::${error}`))
  // Idle connections to the service would keep the process alive.
  .then(() => exitWith(0));
