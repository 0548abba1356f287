import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as core from '@actions/core';
import { type Finding, SEVERITIES } from '../model/finding.js';
import { counted } from '../model/prose.js';
import { overallPercent, type Report } from '../model/report.js';
import { annotationsFor } from '../report/annotations.js';
import { safeJson, safeLine } from '../report/log-safety.js';
import { prose } from '../report/markdown-text.js';
import { toSarif } from '../report/sarif.js';
import type { Improvement } from './improve.js';

/** A larger summary is dropped in silence. */
export const SUMMARY_LIMIT = 1_000_000;

/** The runner keeps this many annotations of each level from a step. */
const ANNOTATION_LIMIT = 10;

const ANNOTATE = { error: core.error, warning: core.warning, notice: core.notice };

/** The only way into the log, since keys, file names and servers' words could all be taken for commands. */
export function log(line: string): void {
  core.info(safeLine(line));
}

/** `warnings` are about the run itself, and go first. */
export function annotate(findings: readonly Finding[], warnings: readonly string[]): void {
  for (const warning of warnings) core.warning(safeLine(warning), { title: 'Stringward' });
  const annotations = annotationsFor(findings);
  for (const level of SEVERITIES) {
    const own = annotations.filter(({ severity }) => severity === level);
    const room = ANNOTATION_LIMIT - (level === 'warning' ? warnings.length : 0);
    for (const { text, title, file, line, column } of own.slice(0, room)) {
      ANNOTATE[level](text, { title, file, startLine: line, startColumn: column });
    }
    if (own.length > room)
      log(`${counted(own.length - room, `more ${level}`)} had no room for an annotation. The job summary lists them.`);
  }
}

export async function writeSummary(markdown: string): Promise<void> {
  if (process.env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(markdown).write();
}

export function setOutputs(report: Report, delivered: Improvement): void {
  // Outside the workspace, which stays as it was.
  const folder = fs.mkdtempSync(path.join(process.env.RUNNER_TEMP ?? os.tmpdir(), 'stringward-'));
  const saved = (name: string, content: string | Buffer): string => {
    fs.writeFileSync(path.join(folder, name), content);
    return path.join(folder, name);
  };
  const outputs = {
    verdict: report.verdict,
    errors: report.summary.errors,
    warnings: report.summary.warnings,
    coverage: report.coverage.length > 0 ? overallPercent(report.coverage) : '',
    translated: report.translation?.translated ?? 0,
    'commit-sha': delivered.commit ?? '',
    'pull-request-url': delivered.pullRequestUrl ?? '',
    report: saved('report.json', safeJson(report)),
    sarif: saved('report.sarif', safeJson(toSarif(report))),
    patch: delivered.patch ? saved('translations.patch', delivered.patch) : '',
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

/** Sets the exit code directly, since `setFailed` would take one of the ten places for errors. */
export function finish(verdict: Report['verdict'], failures: readonly string[]): void {
  for (const failure of failures) core.setFailed(safeLine(failure));
  if (verdict === 'fail') process.exitCode = 1;
}

/** Ends a run that came to no verdict. It must not look like one that passed. */
export async function abort(reason: string): Promise<void> {
  core.setFailed(safeLine(reason));
  core.setOutput('verdict', 'fail');
  await writeSummary(`### ❌ Localization: could not run\n\n${prose(reason)}\n`);
}

/** Ends a run that has nothing to look at, and should have none. */
export async function skip(reason: string): Promise<void> {
  log(reason);
  core.setOutput('verdict', 'pass');
  await writeSummary(`${prose(reason)}\n`);
}
