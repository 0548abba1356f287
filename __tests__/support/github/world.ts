import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import * as events from '../../../scripts/stand-in/events.mjs';
import type { Answer, Request } from '../../../scripts/stand-in/exchange.mjs';
import type { GitHub, Pull } from '../../../scripts/stand-in/github.mjs';
import { type Job, type JobOptions, prepareJob, startAction } from '../../../scripts/stand-in/runner.mjs';
import { serveGitHub } from '../../../scripts/stand-in/server.mjs';
import { NODE } from '../command.js';
import type { Tree } from '../folder.js';
import { breachesOf } from './contract.js';

export { events };

export type Intercept = (request: Request, carryOut: () => Answer) => Answer | Promise<Answer>;
export type Outcome = Awaited<ReturnType<World['finish']>>;

const CLOCK = fileURLToPath(new URL('clock.mjs', import.meta.url));

/** A repository on a GitHub stand-in, and jobs that run the Action's bundle against it. It is gone when the test ends. */
export class World {
  readonly requests: Request[] = [];
  /** Stands between each request and its answer. */
  intercept: Intercept = (_, carryOut) => carryOut();
  github!: GitHub;
  private readonly running = new Set<ReturnType<typeof startAction>['child']>();

  /** `files` are the first commit on `main`. A request that departs from GitHub's schemas fails the test. */
  static async start(files: Tree, { isEnterprise = false } = {}) {
    const world = new World();
    const breaches: string[] = [];
    const { github, stop } = await serveGitHub({
      isEnterprise,
      intercept(request, carryOut) {
        world.requests.push(request);
        breaches.push(...breachesOf(request).map((breach) => `${request.route}: ${breach}`));
        return world.intercept(request, carryOut);
      },
    });
    onTestFinished(() => {
      for (const child of world.running) child.kill();
      stop();
      expect(breaches).toEqual([]);
    });
    world.github = github;
    github.repository.commit('main', files, { date: daysAgo(365) });
    return world;
  }

  get repository() {
    return this.github.repository;
  }

  /** The routes of the API that were asked for, without git's own traffic. */
  get apiCalls() {
    return this.requests.map(({ route }) => route).filter((route) => !route.startsWith('git '));
  }

  /** Commits `files` to a new branch, and opens a pull request for it. */
  propose(files: Tree, { branch = 'feature', ...options }: { branch?: string; isFork?: boolean; base?: string } = {}) {
    this.repository.commit(branch, files);
    return this.github.openPull(branch, options);
  }

  /** The files that differ between two commits. */
  changed(from: string, to: string) {
    return this.repository.git('diff', '--name-only', '-z', from, to).split('\0').filter(Boolean);
  }

  /** A job as far as the step before the Action. A pull request stands for its `pull_request` event. */
  job(trigger: events.Event | Pull, options?: JobOptions) {
    const event = 'payload' in trigger ? trigger : events.pullRequest(this.github, trigger);
    const job = prepareJob(this.github, event, options);
    job.env.NODE_OPTIONS = `--import ${JSON.stringify(CLOCK)}`;
    return job;
  }

  run(trigger: events.Event | Pull, options?: JobOptions) {
    return this.finish(this.job(trigger, options));
  }

  async finish(job: Job, bundle?: string) {
    const { child, finished } = startAction(job, NODE, bundle);
    this.running.add(child);
    const outcome = await finished;
    this.running.delete(child);
    const annotations = outcome.commands.map(({ name, properties, text }) => ({
      level: name,
      title: properties.title,
      file: properties.file,
      line: Number(properties.line),
      text,
    }));
    return { ...outcome, ...job, annotations };
  }

  /** Signals every running Action, as a runner does when a job is cancelled. */
  cancel() {
    for (const child of this.running) child.kill('SIGINT');
  }

  /** Lets the timeouts of every running Action pass. */
  timeOut() {
    for (const child of this.running) child.kill('SIGUSR2');
  }
}

export function daysAgo(days: number) {
  return new Date(Date.now() - days * 86_400_000);
}
