import type { Report } from '../model/report.js';
import { tally } from '../report/summaries.js';
import type { GitHub } from './client.js';
import { unlessRefused } from './errors.js';

/** A commit of ours starts no job, so this stands in for the job of the same name. */
export async function postStatus(
  github: GitHub,
  sha: string,
  name: string,
  report: Report,
  url: string | undefined,
): Promise<void> {
  const { rest, repo } = await github.api();
  await rest.repos.createCommitStatus({
    ...repo,
    sha,
    context: name,
    state: report.verdict === 'pass' ? 'success' : 'failure',
    description: `Localization: ${tally(report)}`,
    target_url: url,
  });
}

export async function hasStatus(github: GitHub, sha: string, name: string): Promise<boolean> {
  const { rest, repo } = await github.api();
  const statuses = await unlessRefused(rest.repos.listCommitStatusesForRef({ ...repo, ref: sha, per_page: 100 }));
  return statuses?.data.some(({ context }) => context === name) ?? false;
}
