// The yardstick: start Node, then read and parse every JSON file under the current folder.
import fs from 'node:fs';

const isJson = (name) => /\.(?:json|xcstrings)$/.test(name) && !name.startsWith('.');
const files = fs.readdirSync('.', { recursive: true }).filter(isJson);
console.log(files.map((name) => JSON.parse(fs.readFileSync(name, 'utf8'))).length);
