import { expect, test } from 'vitest';
import type { Request } from '../../scripts/stand-in/exchange.mjs';
import { breachesOf } from '../support/github/contract.js';

const COMMENT = 'POST /repos/{owner}/{repo}/issues/{issue_number}/comments';
const MUTATION =
  'mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }';

test.for([
  ['a route that does not exist', 'GET /nowhere', undefined],
  ['a comment without a body', COMMENT, {}],
  ['a comment that is too long', COMMENT, { body: 'x'.repeat(65_537) }],
  ['a field that does not exist', COMMENT, { body: 'x', once: true }],
  ['a status in an unknown state', 'POST /repos/{owner}/{repo}/statuses/{sha}', { state: 'passed' }],
  ['a misspelt GraphQL field', 'POST /graphql', { query: 'query { viewer { logn } }', variables: {} }],
  [
    'a commit without its expected head',
    'POST /graphql',
    { query: MUTATION, variables: { input: { branch: {}, message: { headline: 'x' } } } },
  ],
] as const)("the check of requests against GitHub's schemas catches %s", ([, route, body]) => {
  expect(breachesOf({ route, body, params: {}, query: {} } as Request)).toHaveLength(1);
});
