import { checkTarget, sourceLinks } from '../../src/publish/github/context.ts';
import { findCheckout } from '../../src/publish/github/find-checkout.ts';
import { cloneOf, eventIn, OWN, pullRequestHistory } from '../support/commits.ts';

const { upstream, sha } = pullRequestHistory({ file: '' });
const pull = { pull_request: { head: { sha: sha.head } } };
const run = { workflow_run: { head_sha: sha.head } };

test.each([
  ['pull_request', 'merge', 'merge', 'head', pull],
  ['pull_request', 'merge', 'other', 'other', pull],
  ['pull_request_target', 'main', 'main', 'main', pull],
  ['pull_request_target', 'main', 'head', 'head', pull],
  ['pull_request_target', 'main', 'merge', 'head', pull],
  ['workflow_run', 'main', 'main', 'main', run],
  ['workflow_run', 'main', 'head', 'head', run],
  ['merge_group', 'merge', 'merge', 'merge', { merge_group: { head_sha: sha.merge } }],
  ['issue_comment', 'main', 'merge', 'head', {}],
  ['push', 'main', 'other', 'other', {}],
])('%s at %s, with a checkout of %s, has its check on %s', async (name, ofEvent, built, wanted, payload) => {
  const box = cloneOf(upstream, built);
  const env = { ...box.env, GITHUB_REPOSITORY: 'someone/project', ...eventIn(box, name, sha[ofEvent], payload) };
  const checkout = await findCheckout({ workspace: box.root, sourceDir: box.root, files: ['file'], env });
  expect(checkTarget(checkout, env).sha).toBe(sha[wanted]);
  expect(sourceLinks(checkout, env)({ file: 'file', line: 4 })).toBe(`${OWN}/blob/${sha[built]}/file#L4`);
});
