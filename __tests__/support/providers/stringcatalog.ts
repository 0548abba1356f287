import { createHash } from 'node:crypto';
import { zipSync } from 'fflate';
import * as z from 'zod';
import { Loopback, type Received, type Reply, routeOf } from './server.js';

type Texts = Record<string, string>;

interface Job {
  id: string;
  kind: 'sync-jobs' | 'exports';
  key?: string;
  uploaded: Texts;
  polls: number;
  outcome: object;
}

const MANIFEST = z.strictObject({
  files: z
    .array(
      z.strictObject({
        path: z.string().refine((path) => !path.startsWith('/') && !path.split('/').includes('..')),
        format: z.enum(['xcstrings', 'android_xml', 'i18next_json']),
      }),
    )
    .min(1)
    .max(100),
});

const VERBS = ['create', 'read', 'download'];

/** String Catalog's sync API. `answer` turns the uploaded files into the changed ones. */
export class StringCatalogServer extends Loopback {
  abilities = ['projects:read', ...VERBS.flatMap((verb) => [`sync-jobs:${verb}`, `exports:${verb}`])];
  projects = [remoteProject('prj_1')];
  answer = (_uploaded: Texts): Texts => ({});
  exported: Texts = {};
  /** How many polls a job takes. */
  polls = 1;
  /** Fields that jobs started from now on end with, over those of a success. */
  outcome: object = {};
  /** Turns the entries into the ZIP. */
  zip = (entries: Texts) => zipOf(entries);
  readonly jobs: Job[] = [];

  get inputs() {
    return { provider: 'stringcatalog', 'provider-url': this.origin };
  }

  protected serve(request: Received): Reply | Promise<Reply> {
    const { authorization } = request.headers;
    if (this.refusesKey(authorization?.replace(/^Bearer /, '')))
      return apiError(401, 'invalid_token', `${authorization}?`);
    const route = routeOf(request).replace(' /api/v1/', ' ');
    const query = Object.fromEntries(request.url.searchParams);
    const [, project, kind] = /^POST projects\/(\w+)\/(sync-jobs|exports)$/.exec(route) ?? [];
    const job = this.jobs.find(({ kind, id }) => route.replace(/\/download$/, '') === `GET ${kind}/${id}`);

    if (route === 'GET me') return { body: { team: { name: 'Test' }, token: { abilities: this.abilities } } };
    if (route === 'GET projects') return page(this.projects, query);
    if (route === 'GET sync-jobs') {
      return page(
        this.jobs.filter(({ key }) => key === query.idempotency_key).map((found) => this.view(found)),
        query,
      );
    }
    if (this.projects.some(({ id }) => id === project))
      return kind === 'exports' ? this.create('exports', {}) : this.upload(request);
    if (!job) return apiError(404, 'not_found', 'Not found.');
    if (route.endsWith('/download'))
      return job.polls > 0 ? apiError(409, 'artifact_not_ready', 'Wait.') : this.artifact(job);
    job.polls--;
    return { body: this.view(job) };
  }

  private async upload({ headers, bytes }: Received): Promise<Reply> {
    const key = String(headers['idempotency-key'] ?? '');
    if (bytes.length > 50e6) return apiError(413, 'payload_too_large', 'Too large.');
    const form = await new Response(bytes, { headers: { 'content-type': headers['content-type'] ?? '' } }).formData();
    const parts = form.getAll('files[]') as File[];
    const { data } = MANIFEST.safeParse(JSON.parse(String(form.get('manifest'))));
    if (!/^[!-~]{1,255}$/.test(key) || data?.files.length !== parts.length || parts.some(({ size }) => size > 20e6)) {
      return apiError(422, 'validation_failed', 'The request is invalid.');
    }
    const texts = await Promise.all(parts.map((part) => part.text()));
    const uploaded = Object.fromEntries(data.files.map(({ path }, index) => [path, texts[index]]));
    const prior = this.jobs.find((job) => job.key === key);
    if (!prior) return this.create('sync-jobs', uploaded, key);
    if (JSON.stringify(prior.uploaded) !== JSON.stringify(uploaded)) return keyConflict(key);
    return { headers: { 'idempotency-replayed': 'true' }, body: this.view(prior) };
  }

  private create(kind: Job['kind'], uploaded: Texts, key?: string): Reply {
    const job = { id: `job_${this.jobs.length + 1}`, kind, key, uploaded, polls: this.polls, outcome: this.outcome };
    this.jobs.push(job);
    return { status: 202, headers: { 'idempotency-replayed': 'false' }, body: this.view(job) };
  }

  private view({ id, kind, polls, outcome }: Job) {
    const lists = { id, skipped_files: [], failed_files: [], warnings: [], error: null };
    if (polls > 0) return { ...lists, status: 'running', artifact_safe_to_apply: false, download_url: null };
    const safety = kind === 'exports' ? {} : { artifact_safe_to_apply: true };
    return {
      ...lists,
      status: 'succeeded',
      download_url: `${this.origin}/api/v1/${kind}/${id}/download`,
      ...safety,
      ...outcome,
    };
  }

  private artifact({ kind, uploaded }: Job): Reply {
    const [listed, given] = kind === 'exports' ? [this.exported, this.exported] : [uploaded, this.answer(uploaded)];
    const files = Object.entries(listed).map(([path, text]) => ({
      path,
      sha256: createHash('sha256').update(text).digest('hex'),
      size: Buffer.byteLength(text),
    }));
    const entries = Object.fromEntries(Object.entries(given).map(([path, text]) => [`files/${path}`, text]));
    return {
      body: this.zip({ 'files/': '', ...entries, 'manifest.json': JSON.stringify({ files }), 'report.json': '{}' }),
    };
  }
}

export function remoteProject(id: string, fields: object = {}) {
  return { id, name: `Name of ${id}`, is_setup: true, base_locale: 'en', target_locales: ['de', 'fr'], ...fields };
}

export function zipOf(entries: Texts) {
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(entries).map(([name, text]) => [name, Buffer.from(text)]))),
  );
}

export function apiError(status: number, code: string, message: string, fields: object = {}): Reply {
  return { status, body: { error: { code, message, request_id: 'req-42', ...fields } } };
}

export function keyConflict(key: unknown): Reply {
  const lookup_url = `/api/v1/sync-jobs?project_id=prj_1&idempotency_key=${key}`;
  return apiError(409, 'idempotency_key_already_used', 'The key was used.', { lookup_url });
}

function page(items: object[], { limit = '20', cursor = '0' }: Texts): Reply {
  if (Number(limit) > 100) return apiError(422, 'validation_failed', 'The limit is 100.');
  const end = Number(cursor) + Number(limit);
  const meta = { has_more: end < items.length, next_cursor: end < items.length ? String(end) : null };
  return { body: { data: items.slice(Number(cursor), end), meta } };
}
