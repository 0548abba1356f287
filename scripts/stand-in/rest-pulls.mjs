import { created, NOT_FOUND, ok, paged, refused } from './exchange.mjs';

/** @type {Record<string, import('./exchange.mjs').Handler>} */
export const PULL_ROUTES = {
  'GET /repos/{owner}/{repo}/issues/{issue_number}/comments': ({ comments }, request) =>
    paged(comments.filter(({ issue }) => issue === Number(request.params.issue_number)).map(showComment), request),

  'POST /repos/{owner}/{repo}/issues/{issue_number}/comments': (github, { params, body }, { login }) => {
    const pull = github.pulls[Number(params.issue_number) - 1];
    return pull ? created(showComment(github.addComment(pull.number, login, body.body))) : NOT_FOUND;
  },

  'PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}': ({ comments }, { params, body }) => {
    const comment = comments.find(({ id }) => id === Number(params.comment_id));
    return comment ? ok(showComment(Object.assign(comment, { body: body.body }))) : NOT_FOUND;
  },

  'DELETE /repos/{owner}/{repo}/issues/comments/{comment_id}': ({ comments }, { params }) => {
    const index = comments.findIndex(({ id }) => id === Number(params.comment_id));
    if (index < 0) return NOT_FOUND;
    comments.splice(index, 1);
    return { status: 204 };
  },

  'GET /repos/{owner}/{repo}/pulls': (github, request) => {
    const { head, base, state = 'open' } = request.query;
    const matching = github.pulls
      .toReversed()
      .map((pull) => showPull(github, pull))
      .filter((pull) => [undefined, pull.head.label].includes(head) && [undefined, pull.base.ref].includes(base))
      .filter((pull) => ['all', pull.state].includes(state));
    return paged(matching, request);
  },

  'POST /repos/{owner}/{repo}/pulls': (github, { body: { head, base, title, body } }, { login }) => {
    if (login === 'github-actions[bot]' && !github.actionsMayOpenPulls) {
      return refused(403, 'GitHub Actions is not permitted to create or approve pull requests.');
    }
    if (github.pulls.some((pull) => pull.state === 'open' && pull.branch === head && pull.base === base)) {
      return refused(422, `A pull request already exists for ${github.owner}:${head}.`);
    }
    if (!github.repository.ask('rev-list', `refs/heads/${base}..refs/heads/${head}`)) {
      return refused(422, `No commits between ${base} and ${head}`);
    }
    return created(showPull(github, github.openPull(head, { base, title, body })));
  },

  'PATCH /repos/{owner}/{repo}/pulls/{pull_number}': (github, { params, body }) => {
    const pull = github.pulls[Number(params.pull_number) - 1];
    if (!pull) return NOT_FOUND;
    if (body.state === 'closed') github.close(pull);
    return ok(showPull(github, Object.assign(pull, body)));
  },
};

/** @param {import('./github.mjs').Comment} comment */
function showComment({ id, login, body }) {
  return { id, body, user: { login } };
}

/** @param {import('./github.mjs').GitHub} github @param {import('./github.mjs').Pull} pull */
export function showPull(github, pull) {
  const { number, title, body, state, branch } = pull;
  const origin = pull.isFork ? 'contributor' : github.owner;
  return {
    number,
    title,
    body,
    state: state === 'open' ? 'open' : 'closed',
    merged_at: state === 'merged' ? new Date().toISOString() : null,
    html_url: `${github.urls.server}/${github.fullName}/pull/${number}`,
    head: {
      ref: branch,
      label: `${origin}:${branch}`,
      sha: github.headOf(pull),
      repo: { full_name: `${origin}/${github.name}` },
    },
    base: { ref: pull.base, sha: pull.baseSha, repo: { full_name: github.fullName } },
  };
}
