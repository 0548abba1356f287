// npm run bench [-- large|small|growth …]. It times the committed bundle, and installs the peer into a temporary folder.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { asXcstrings, strings, writeProject } from './data.mjs';
import { race } from './timing.mjs';

const CLI = fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url));
const BASELINE = fileURLToPath(new URL('baseline.mjs', import.meta.url));
const PEER = '@lingual/i18n-check@0.9.5';
const ROUNDS = Number(process.env.ROUNDS ?? 5);
const CATALOG = 'Localizable.xcstrings';

const top = fs.mkdtempSync(path.join(os.tmpdir(), 'stringward-bench-'));
const folder = () => fs.mkdtempSync(path.join(top, 'project-'));
const project = (format, ...size) => writeProject(folder(), format, strings(format, ...size));
const ours = (cwd, line, prints, before) => ({ cwd, args: [CLI, ...line.split(' ')], prints, before });
const baseline = (cwd) => ({ cwd, args: [BASELINE] });
const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.invalid', ...args], { cwd });

function committed(cwd) {
  for (const args of [
    ['init', '--quiet'],
    ['add', '--all'],
    ['commit', '--quiet', '--message', 'Base'],
  ])
    git(cwd, ...args);
  return cwd;
}

/** Puts a project's catalog back as it is now. */
function restorer(cwd) {
  const bytes = fs.readFileSync(path.join(cwd, CATALOG));
  return () => {
    fs.writeFileSync(path.join(cwd, CATALOG), bytes);
    fs.rmSync(path.join(cwd, '.stringward'), { recursive: true, force: true });
  };
}

async function compare(name, run, yardstick, rounds = ROUNDS) {
  const [own, other] = await race([run, yardstick], rounds);
  const cell = (unit, label) =>
    `${(own[unit] / other[unit]).toFixed(2)} (${own[unit].toFixed(0)} ÷ ${other[unit].toFixed(0)} ${label})`;
  console.log(`| ${name} | ${cell('ms', 'ms')} | ${cell('mib', 'MiB')} |`);
}

const PARTS = {
  async large() {
    const planted = /20 errors, 40 warnings/;
    const [apple, web, android, smaller] = [
      project('xcstrings', 10_000, 30),
      project('i18next', 10_000, 30),
      project('android', 10_000, 30),
      project('xcstrings', 5000, 10),
    ];
    await compare('`check`, String Catalog', ours(apple, 'check', planted), baseline(apple));
    await compare(
      '`check`, String Catalog, 5,000 × 10',
      ours(smaller, 'check', /10 errors, 20 warnings/),
      baseline(smaller),
    );
    await compare('`check`, i18next', ours(web, 'check', planted), baseline(web));
    await compare('`check`, Android', ours(android, 'check', planted), baseline(web));

    const changed = committed(project('xcstrings', 10_000, 30));
    const reworded = strings('xcstrings', 10_000, 30).map(([key, texts], index) => [
      key,
      index % 1000 === 3 ? { ...texts, en: `${texts.en} again` } : texts,
    ]);
    writeProject(changed, 'xcstrings', reworded);
    await compare(
      '`check --base`, 10 changed keys',
      ours(changed, 'check --base HEAD', /10 strings reworded/),
      baseline(apple),
    );
    const translate = ours(
      changed,
      'translate --provider pseudo --locales en-XA',
      /10,000 translations written/,
      restorer(changed),
    );
    await compare('`translate`, one new locale', translate, baseline(apple));

    execFileSync('npm', ['install', '--silent', '--no-save', '--prefix', top, PEER], {
      shell: process.platform === 'win32',
    });
    const args = [
      path.join(top, 'node_modules/@lingual/i18n-check/dist/bin/index.js'),
      ...'--locales locales --source en --format i18next'.split(' '),
    ];
    await compare(
      `${PEER}, i18next`,
      { cwd: web, args, prints: /Found invalid keys/i },
      baseline(web),
      Math.min(ROUNDS, 3),
    );
  },

  async small() {
    const tiny = committed(project('xcstrings', 10, 3));
    const empty = { cwd: tiny, args: ['--eval', ''] };
    await compare('`check`, 10 keys, against an empty script', ours(tiny, 'check', /1 error/), empty, ROUNDS * 3);

    const crowded = project('xcstrings', 10, 3);
    for (let index = 0; index < 100_000; index++) {
      const place = path.join(crowded, `modules/m${Math.floor(index / 1000)}/src/part${Math.floor(index / 50) % 20}`);
      if (index % 50 === 0) fs.mkdirSync(place, { recursive: true });
      fs.writeFileSync(
        path.join(place, `file${index}.${['swift', 'kt', 'ts', 'png', 'json', 'xml', 'md', 'h'][index % 8]}`),
        '',
      );
    }
    committed(crowded);
    const listing = { cwd: crowded, program: 'git', args: ['ls-files'] };
    const [found, listed, started] = await race(
      [ours(crowded, 'check', /1 error/), listing, ours(tiny, 'check')],
      ROUNDS,
    );
    const sum = `${found.ms.toFixed(0)} ÷ (${listed.ms.toFixed(0)} + ${started.ms.toFixed(0)}) ms`;
    console.log(
      `| Discovery among 100,000 files, against \`git ls-files\` plus start-up | ${(found.ms / (listed.ms + started.ms)).toFixed(2)} (${sum}) | |`,
    );
    await slowProvider(started.ms);
  },

  /** Ten times the keys, so a ratio of up to 10 is linear. */
  async growth() {
    const works = {
      '`check`': (keys) => ours(project('xcstrings', keys, 5), 'check', /errors/),
      '`check`, a finding in every string': (keys) =>
        ours(project('xcstrings', keys, 5, { faults: 1 }), 'check', /,000 errors/),
      '`check --base`, every key renamed': (keys) =>
        ours(
          writeProject(
            committed(project('xcstrings', keys, 5)),
            'xcstrings',
            strings('xcstrings', keys, 5, { prefix: 'new' }),
          ),
          'check --base HEAD',
          /renamed/,
        ),
      '`translate`': (keys) => {
        const cwd = project('xcstrings', keys, 5);
        return ours(cwd, 'translate --provider pseudo --locales en-XA', /,000 translations written/, restorer(cwd));
      },
      '`import`': (keys) => {
        const cwd = project('xcstrings', keys, 5);
        const rows = strings('xcstrings', keys, 5).flatMap(([key, { fr }]) =>
          typeof fr === 'string' ? `${key},nouveau ${fr}` : [],
        );
        fs.writeFileSync(path.join(cwd, 'new.csv'), ['key,fr', ...rows].join('\n'));
        return ours(cwd, 'import --input new.csv', /Imported \d+,\d+ texts/, restorer(cwd));
      },
      '`merge-driver`, every string changed on both sides': (keys) => {
        const cwd = folder();
        const side = (locale) =>
          asXcstrings(strings('xcstrings', keys, 5).map(([key, texts]) => [key, { ...texts, [locale]: 'neu' }]));
        for (const [name, locale] of [
          ['base', 'sv'],
          [CATALOG, 'fr'],
          ['theirs', 'de'],
        ])
          fs.writeFileSync(path.join(cwd, name), side(locale));
        return ours(cwd, `merge-driver base ${CATALOG} theirs ${CATALOG}`, /^$/, restorer(cwd));
      },
    };
    for (const [name, work] of Object.entries(works))
      await compare(`20,000 keys against 2,000: ${name}`, work(20_000), work(2000), Math.min(ROUNDS, 3));
  },
};

/** A LibreTranslate on loopback that takes 200 ms to echo each request. */
async function slowProvider(startUp) {
  let requests = 0;
  const server = http.createServer(async (request, response) => {
    const isCall = request.method === 'POST';
    const answer = isCall
      ? { translatedText: (await json(request)).q }
      : ['en', 'sv'].map((code) => ({ code, name: code, targets: ['en', 'sv'] }));
    if (isCall) requests++;
    await sleep(isCall ? 200 : 0);
    response.setHeader('content-type', 'application/json').end(JSON.stringify(answer));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const cwd = project('xcstrings', 1900, 2);
  const line = `translate --provider libretranslate --provider-url http://127.0.0.1:${server.address().port} --locales sv --concurrency 2`;
  const [{ ms }] = await race([ours(cwd, line, /translations written/, restorer(cwd))], 1).finally(() =>
    server.close(),
  );
  const ideal = (requests * 200) / 2;
  console.log(
    `| ${requests} requests of 200 ms, two at a time, after start-up | ${((ms - startUp) / ideal).toFixed(2)} (${(ms - startUp).toFixed(0)} ÷ ${ideal} ms) | |`,
  );
}

try {
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}\n`);
  console.log('| Work | Time | Peak memory |\n| --- | --- | --- |');
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) await PARTS[name]();
} finally {
  fs.rmSync(top, { recursive: true, force: true });
}
