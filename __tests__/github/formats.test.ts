import { describe, expect, test } from 'vitest';
import { git } from '../../scripts/stand-in/repository.mjs';
import { isWrite, lineOf, translating } from '../support/github/app.js';
import { events, type World } from '../support/github/world.js';

type Texts = Record<string, string>;

interface Layout {
  file(locale: string): string;
  text(texts: Texts): string;
  encoding?: 'utf16le';
  /** A placeholder. */
  name: string;
  /** Whether a new file must be added to a project by hand. */
  isRegistered?: true;
}

const lines = (texts: Texts, line: (key: string, text: string) => string) =>
  Object.entries(texts)
    .map(([key, text]) => line(key, text))
    .join('');

const LAYOUTS: Record<string, Layout> = {
  Android: {
    file: (locale) => `app/src/main/res/values${locale === 'en' ? '' : `-${locale}`}/strings.xml`,
    text: (texts) =>
      `<resources>\n${lines(texts, (key, text) => `    <string name="${key}">${text}</string>\n`)}</resources>\n`,
    name: '%1$s',
  },
  '.strings in UTF-16': {
    file: (locale) => `App/${locale}.lproj/Localizable.strings`,
    text: (texts) => `\ufeff${lines(texts, (key, text) => `"${key}" = "${text}";\n`)}`,
    encoding: 'utf16le',
    name: '%@',
    isRegistered: true,
  },
  i18next: {
    file: (locale) => `public/locales/${locale}/common.json`,
    text: (texts) => `${JSON.stringify(texts, null, 2)}\n`,
    name: '{{name}}',
  },
};

describe.for(Object.entries(LAYOUTS))('%s', ([, { file, text, encoding, name, isRegistered = false }]) => {
  const en = { cancel: 'Cancel', hello: `Hello, ${name}`, zoom: 'Zoom' };
  const de = { cancel: 'Abbrechen', hello: `Hallo, ${name}`, zoom: 'Vergrößern' };
  const files = (locales: Record<string, Texts>) =>
    Object.fromEntries(
      Object.entries(locales).map(([locale, texts]) => [file(locale), Buffer.from(text(texts), encoding)]),
    );
  const read = ({ repository }: World, ref: string, locale: string) =>
    git(repository.path, ['cat-file', 'blob', `${ref}:${file(locale)}`]).toString(encoding);

  test("a pull request's error is on its line, and the commit extends one file and makes another", async () => {
    const { world, provider, inputs } = await translating(files({ en, de }));
    const broken = { ...de, hello: 'Hallo' };
    const pull = world.propose({
      ...files({ en: { ...en, share: 'Share' }, de: broken }),
      'stringward.yml': 'locales: [de, it]\n',
    });

    const { annotations } = await world.run(pull, { inputs });

    expect(annotations).toMatchObject([{ level: 'error', file: file('de'), line: lineOf(text(broken), 'Hallo') }]);
    expect(world.changed('feature^', 'feature')).toEqual([
      expect.stringMatching(/^\.stringward\//),
      file('de'),
      file('it'),
    ]);
    expect(read(world, 'feature', 'de')).toBe(text({ ...broken, share: 'Share (de)' }));
    expect(read(world, 'feature', 'it')).toContain(`Hello, ${name} (it)`);
    expect(world.github.comments[0].body).toContain('5 machine drafts');
    expect(world.github.comments[0].body.includes(`${file('it')} is new`)).toBe(isRegistered);
    await world.run(pull, { inputs });
    expect(provider.asked).toHaveLength(5);
  });

  test('a refresh catches up with a base that translated one string and removed another', async () => {
    const { world, provider, inputs } = await translating(
      files({ en: { about: 'About', ...en, share: 'Share', sort: 'Sort' }, de }),
    );
    const refresh = () => world.run(events.schedule(world.github), { inputs: { ...inputs, locales: 'de, it' } });
    await refresh();
    // Far from where the branch has `about`, so that git would merge the two without a word.
    world.repository.commit(
      'main',
      files({
        en: { about: 'About', ...en, share: 'Share' },
        de: { cancel: de.cancel, hello: de.hello, about: 'Über', zoom: de.zoom },
      }),
    );
    provider.requests.length = 0;

    await refresh();
    world.github.merge(world.github.pulls[0]);

    expect(world.github.pulls[0].body.includes(`${file('it')} is new`)).toBe(isRegistered);
    expect(world.repository.git('ls-tree', '-r', 'main', '.stringward').split('\n')).toHaveLength(1);
    expect(
      read(world, 'main', 'de')
        .match(/Über|About|Share|Sort/g)
        ?.sort(),
    ).toEqual(['Share', 'Über']);
    expect(read(world, 'main', 'it').match(/About|Share|Sort/g)).toEqual(['About', 'Share']);
    world.requests.length = 0;
    expect((await refresh()).outputs).toMatchObject({ errors: '0', warnings: '0', coverage: '100' });
    expect([provider.asked, world.requests.filter(isWrite)]).toEqual([[], []]);
  });

  test('the patch of `deliver: files` gives what the work tree got', async () => {
    const { world, inputs } = await translating(files({ en: { ...en, share: 'Share' }, de }));
    const { outputs, workspace } = await world.run(events.schedule(world.github), {
      inputs: { ...inputs, locales: 'de, it', deliver: 'files' },
    });
    git(workspace, ['apply', '--cached', outputs.patch]);
    expect(String(git(workspace, ['status', '--porcelain'])).match(/^../gm)).toEqual(['A ', 'M ', 'A ']);
  });
});
