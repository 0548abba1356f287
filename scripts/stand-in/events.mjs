import { showPull } from './rest-pulls.mjs';

/**
 * What starts a job. `sha` is the commit that `actions/checkout` takes by default.
 * @typedef {{ name: string, ref: string, sha: string, payload: object, isFork?: boolean }} Event
 * @typedef {import('./github.mjs').GitHub} GitHub
 * @typedef {import('./github.mjs').Pull} Pull
 */

/** @param {GitHub} github @param {Pull} pull @returns {Event} */
export function pullRequest(github, pull) {
  const [ref, sha] = [`refs/pull/${pull.number}/merge`, github.testMerge(pull)];
  github.repository.git('update-ref', ref, sha);
  return { name: 'pull_request', ref, sha, payload: aboutPull(github, pull), isFork: pull.isFork };
}

/** @param {GitHub} github @param {Pull} pull @returns {Event} */
export function pullRequestTarget(github, pull) {
  return { name: 'pull_request_target', ...tipOf(github, 'main'), payload: aboutPull(github, pull) };
}

/** @param {GitHub} github @param {Pull} pull @returns {Event} */
export function mergeGroup(github, pull) {
  const base = tipOf(github, pull.base);
  const [ref, sha] = [`refs/heads/gh-readonly-queue/${pull.base}/pr-${pull.number}`, github.testMerge(pull)];
  github.repository.git('update-ref', ref, sha);
  const group = { head_sha: sha, head_ref: ref, base_sha: base.sha, base_ref: base.ref };
  return { name: 'merge_group', ref, sha, payload: { merge_group: group, ...aboutRepository(github) } };
}

/** Without `before`, the branch is new. @param {GitHub} github @param {string} branch @returns {Event} */
export function push(github, branch, { before = '0'.repeat(40), forced = false } = {}) {
  const { ref, sha } = tipOf(github, branch);
  const payload = { ref, before, after: sha, forced, deleted: false, ...aboutRepository(github) };
  return { name: 'push', ref, sha, payload };
}

/** @param {GitHub} github @returns {Event} */
export function schedule(github) {
  return { name: 'schedule', ...tipOf(github, 'main'), payload: { schedule: '0 5 * * 1' } };
}

/** @param {GitHub} github @returns {Event} */
export function workflowDispatch(github, branch = 'main') {
  return { name: 'workflow_dispatch', ...tipOf(github, branch), payload: aboutRepository(github) };
}

/** @param {GitHub} github @param {string} branch */
function tipOf({ repository }, branch) {
  const ref = `refs/heads/${branch}`;
  return { ref, sha: repository.git('rev-parse', ref) };
}

/** @param {GitHub} github @param {Pull} pull */
function aboutPull(github, pull) {
  return {
    number: pull.number,
    pull_request: { ...showPull(github, pull), updated_at: new Date().toISOString() },
    ...aboutRepository(github),
  };
}

/** @param {GitHub} github */
function aboutRepository({ fullName }) {
  return { repository: { full_name: fullName, default_branch: 'main' } };
}
