import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { applyChanges, type Change, editFor } from '../edit/apply.js';
import { entriesOf, type Files } from '../model/catalog.js';
import { imprint } from '../model/message.js';
import { GitError, git } from '../workspace/git.js';
import type { Project } from '../workspace/project.js';

export interface Carried {
  /** What differs from the base once the branch is merged into it. */
  readonly files: Files;
  readonly removed: readonly string[];
  /** Whether both have changed some file, so that the branch may no longer merge by itself. */
  readonly overlaps: boolean;
}

/**
 * Merges the refresh branch into the base, in memory. Where both changed the same lines of a catalog, it goes by
 * translation, and where both changed the same translation or its source, the base wins.
 */
export async function carry(ancestor: Project, branch: Project, base: Project): Promise<Carried> {
  const files = new Map<string, Buffer>();
  const removed: string[] = [];
  const conflicted = new Set<string>();
  let overlaps = false;
  for (const file of new Set([...ancestor.snapshot.paths, ...branch.snapshot.paths])) {
    const [was, theirs, ours] = [ancestor, branch, base].map(({ snapshot }) => snapshot.blobId(file));
    if (theirs === was || theirs === ours) continue;
    if (ours === was && theirs === undefined) {
      removed.push(file);
      continue;
    }
    overlaps ||= ours !== was;
    const bytes = ours === was ? await branch.snapshot.read(file) : await mergeText(file, ancestor, branch, base);
    if (bytes) files.set(file, bytes);
    else conflicted.add(file);
  }

  const changes: Change[][] = [];
  for (const source of branch.discovered.filter((candidate) => candidate.files.some((file) => conflicted.has(file)))) {
    changes.push(await translationsMade(source.path, ancestor, branch));
  }
  const reapplied = await applyChanges(base.with(files), changes.flat());
  const merged = new Map([...files, ...reapplied.files]);
  for (const [file, bytes] of merged) if ((await base.snapshot.read(file))?.equals(bytes)) merged.delete(file);
  return { files: merged, removed, overlaps };
}

/** Git's own three-way merge, if it is clean. */
async function mergeText(file: string, ancestor: Project, branch: Project, base: Project): Promise<Buffer | undefined> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'stringward-'));
  try {
    for (const [name, { snapshot }] of Object.entries({ base, ancestor, branch })) {
      const bytes = await snapshot.read(file);
      if (!bytes) return undefined;
      fs.writeFileSync(path.join(folder, name), bytes);
    }
    return await git(folder, ['merge-file', '--stdout', 'base', 'ancestor', 'branch']);
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** The edits that lead from a catalog's translations in `ancestor` to those in `branch`. */
async function translationsMade(catalogPath: string, ancestor: Project, branch: Project): Promise<Change[]> {
  const [before, after] = [await ancestor.find(catalogPath), await branch.find(catalogPath)];
  if (!before || !after) return [];
  const changes: Change[] = [];
  for (const entry of entriesOf(after)) {
    const previous = before.entry(entry.key);
    for (const [code, message] of entry.translations) {
      if (!previous || imprint(message) === imprint(previous.translations.get(code))) continue;
      changes.push({
        edit: editFor(before, previous, { code, spelling: after.locales.get(code) ?? code }, message),
        facts: [],
      });
    }
  }
  return changes;
}
