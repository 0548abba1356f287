import { NOT_ACCESSIBLE, ok, refused } from './exchange.mjs';
import { may } from './github.mjs';

const PAYLOAD_LIMIT = 40_000_000;

/** It tells the two operations that the Action uses apart by name, and parses neither. @type {import('./exchange.mjs').Handler} */
export function answerGraphql(github, { body: { query, variables } }, caller) {
  if (query.includes('viewer')) return ok({ data: { viewer: { login: caller.login } } });
  if (!query.includes('createCommitOnBranch')) return failed('UNPROCESSABLE', 'The stand-in does not know this query.');
  if (!may(caller, 'contents', 'write')) return failed('FORBIDDEN', NOT_ACCESSIBLE);
  if (JSON.stringify(variables).length > PAYLOAD_LIMIT) return refused(413, 'Payload too large');

  const { repository } = github;
  const { branch, expectedHeadOid, message, fileChanges } = variables.input;
  const tip = branch.repositoryNameWithOwner === github.fullName && repository.tip(branch.branchName);
  if (!tip) return failed('NOT_FOUND', 'Could not resolve to a Ref.');
  if (tip !== expectedHeadOid) return failed('STALE_DATA', `Expected branch to point to "${expectedHeadOid}".`);
  if (github.protectedBranches.has(branch.branchName)) return failed('FORBIDDEN', 'The branch is protected.');

  /** @type {import('./repository.mjs').Tree} */
  const files = {};
  for (const { path, contents } of fileChanges.additions ?? []) files[path] = Buffer.from(contents, 'base64');
  for (const { path } of fileChanges.deletions ?? []) files[path] = null;
  const details = { message: `${message.headline}\n\n${message.body}`, author: caller.login };
  const oid = repository.commit(branch.branchName, files, details);
  github.signed.add(oid);
  return ok({ data: { createCommitOnBranch: { commit: { oid } } } });
}

/** GraphQL reports a failure with status 200. @param {string} type @param {string} message */
function failed(type, message) {
  return ok({ data: null, errors: [{ type, message }] });
}
