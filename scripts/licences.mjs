// The licences of the packages in a bundle. ncc's own plugin misses the ES modules that webpack concatenates.
import fs from 'node:fs';
import path from 'node:path';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** The text of `licenses.txt`, from webpack's record of a build. It is the same wherever the checkout is. */
export function licencesIn({ chunks, chunkGraph }) {
  return licencesOf([...chunks].flatMap((chunk) => chunkGraph.getChunkModules(chunk)).flatMap(filesOf));
}

/** The same, from the paths of the files that went in. */
export function licencesOf(files) {
  const folders = files.flatMap((file) => {
    const [folder] = PACKAGE_FOLDER.exec(file) ?? [];
    if (!folder) return [];
    // A package that ships minified, as minimatch does, has its dependencies built in.
    return file.endsWith('.min.js') ? withDependencies(folder) : [folder];
  });
  const notices = new Set([...new Set(folders)].map(noticeFor));
  return [...notices].sort().join('\n');
}

function filesOf(module) {
  return module.modules ? module.modules.flatMap(filesOf) : (module.resource ?? []);
}

function manifestOf(folder) {
  return JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
}

function withDependencies(folder) {
  const names = Object.keys(manifestOf(folder).dependencies ?? {});
  return [folder, ...names.flatMap((name) => withDependencies(installed(name, folder)))];
}

function installed(name, from) {
  const folder = path.join(from, 'node_modules', name);
  if (fs.existsSync(folder)) return folder;
  if (from === path.dirname(from)) throw new Error(`${name} is not installed.`);
  return installed(name, path.dirname(from));
}

function noticeFor(folder) {
  const { name, version, license } = manifestOf(folder);
  const texts = fs
    .readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|copying|notice)\b/i.test(file))
    .sort()
    .map((file) => fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  if (!license && texts.length === 0) throw new Error(`${name} names no licence, so it may not be bundled.`);
  return `${[`=== ${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n')}\n`;
}
