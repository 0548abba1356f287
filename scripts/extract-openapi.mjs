// Cuts the requests that the stand-in serves out of GitHub's API description, which is too large to depend on.
//   npm install --prefix <folder> @octokit/openapi@24.0.0
//   node scripts/extract-openapi.mjs <folder>/node_modules/@octokit/openapi
import fs from 'node:fs';
import path from 'node:path';
import { ROUTES } from './stand-in/server.mjs';

const OUTPUT = new URL('../__tests__/support/github/requests.schema.json', import.meta.url);

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Name the folder of the @octokit/openapi package.');
/** @param {string} file */
const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8');
const { name, version } = JSON.parse(read('package.json'));
const { paths } = JSON.parse(read('generated/api.github.com.deref.json'));

const requests = ROUTES.map(({ route }) => {
  const [method, address] = route.split(' ');
  /** @type {{ parameters: { in: string, name: string, schema: object }[], requestBody?: any }} */
  const { parameters, requestBody } = paths[address][method.toLowerCase()];
  /** @param {string} place */
  const schemaOf = (place) => ({
    type: 'object',
    properties: Object.fromEntries(parameters.filter((one) => one.in === place).map((one) => [one.name, one.schema])),
  });
  return [
    route,
    { params: schemaOf('path'), query: schemaOf('query'), body: requestBody?.content['application/json'].schema },
  ];
});

/** A field may itself be called `description`, and is then an object. @param {string} key @param {unknown} value */
const withoutProse = (key, value) =>
  /^(?:description|example)$/.test(key) && typeof value === 'string' ? undefined : value;
const extract = {
  source: `${name} ${version}, GitHub's REST API description. Written by scripts/extract-openapi.mjs.`,
  license: read('LICENSE').trim().split(/\n+/),
  requests: Object.fromEntries(requests),
};
fs.writeFileSync(OUTPUT, `${JSON.stringify(extract, withoutProse, 2)}\n`);
