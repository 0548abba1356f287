import type { Report } from '../model/report.js';
import { tally } from '../report/summaries.js';
import type { GitHub } from './client.js';

/** A commit of ours starts no job, so this stands in for the job of the same name. */
export async function postStatus(
  github: GitHub,
  sha: string,
  name: string,
  report: Report,
  runUrl: string | undefined,
): Promise<void> {
  await github.rest.repos.createCommitStatus({
    ...github.repo,
    sha,
    context: name,
    state: report.verdict === 'pass' ? 'success' : 'failure',
    description: `Localization: ${tally(report)}`,
    target_url: runUrl,
  });
}
