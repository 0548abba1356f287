import type { Finding } from '../model/finding.js';
import type { Project } from '../workspace/project.js';
import { raiseProblem, toFindings } from './issue.js';

/** The catalogs that do not parse, for work that would otherwise pass over them in silence. */
export async function unreadableCatalogs(project: Project): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const source of project.selected) {
    const catalog = await project.open(source);
    if (catalog.readable) continue;
    const issues = catalog.problems.flatMap((problem) => raiseProblem(problem, { level: () => undefined }));
    findings.push(...toFindings(catalog, issues));
  }
  return findings;
}
