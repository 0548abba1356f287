import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Ajv } from 'ajv';
import type { Request } from '../../../scripts/stand-in/exchange.mjs';
import { ROOT } from '../folder.js';

// It comes with the schema's package.
const graphql: typeof import('graphql') = createRequire(import.meta.url)('graphql');

const { requests } = JSON.parse(fs.readFileSync(new URL('requests.schema.json', import.meta.url), 'utf8'));
const options = { strict: false, validateFormats: false };
const [forJson, forText] = [new Ajv(options), new Ajv({ ...options, coerceTypes: true })];

/** The most characters in a field. GitHub enforces these, though its schemas do not state them. */
const LIMITS = { body: 65_536, title: 256, description: 140 };

let graphqlSchema: import('graphql').GraphQLSchema | undefined;

/** How a request departs from GitHub's published schemas. Unlike GitHub, it also minds a field that they do not have. */
export function breachesOf(request: Request): string[] {
  const { route, body } = request;
  if (route.startsWith('git ')) return [];
  if (route === 'POST /graphql') return graphqlBreaches(body);
  if (!requests[route]) return ['no such route'];
  const breaches = (['params', 'query', 'body'] as const).flatMap((part) => {
    const [ajv, schema] = [part === 'body' ? forJson : forText, requests[route][part]];
    if (!schema) return request[part] === undefined ? [] : [`no ${part} is taken`];
    schema.additionalProperties = false;
    return ajv.validate(schema, { ...request[part] }) ? [] : [ajv.errorsText(ajv.errors, { dataVar: part })];
  });
  const tooLong = Object.entries(LIMITS).filter(([field, limit]) => body?.[field]?.length > limit);
  return [...breaches, ...tooLong.map(([field]) => `${field} is too long`)];
}

function graphqlBreaches({ query, variables }: { query: string; variables: Record<string, unknown> }) {
  // Importing the package would build the schema once more, in every test file.
  const file = path.join(ROOT, 'node_modules/@octokit/graphql-schema/schema.json');
  graphqlSchema ??= graphql.buildClientSchema(JSON.parse(fs.readFileSync(file, 'utf8')), { assumeValid: true });
  const document = graphql.parse(query);
  const declared = graphql.getOperationAST(document)?.variableDefinitions ?? [];
  const { errors = [] } = graphql.getVariableValues(graphqlSchema, declared, variables);
  return [...graphql.validate(graphqlSchema, document), ...errors].map(({ message }) => message);
}
