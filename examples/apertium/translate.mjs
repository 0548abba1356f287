#!/usr/bin/env node
// A `command` provider for Apertium, which translates on this machine. docs/providers.md describes the protocol.
//
//   sudo apt-get install apertium apertium-eng-spa
//   stringward translate --locales es --provider command --provider-command "node examples/apertium/translate.mjs"
import { execFileSync } from 'node:child_process';
import { json } from 'node:stream/consumers';

/** A tag that stands for a placeholder and is no part of a word. */
const FREE_TAG = /(?<![\p{L}\d])<x id="(\d+)"\/>(?![\p{L}\d])/gu;
const DIGITS = 'abcdefghij';

const { sourceLocale, locale, strings } = await json(process.stdin);
const pair = installedPair(sourceLocale, locale);
const answer = pair
  ? { translations: strings.length > 0 ? translate(strings, pair) : [] }
  : { unsupported: `Apertium has no pair from ${sourceLocale} to ${locale} installed` };
console.log(JSON.stringify(answer));

/** Apertium names languages by three letters, which `Intl` shortens to two. */
function installedPair(from, to) {
  const languageOf = (code) => {
    const { language, script } = new Intl.Locale(code).maximize();
    return `${language}-${script}`;
  };
  return apertium(['-l'])
    .split(/\s+/)
    .filter((name) => /^[a-z]{2,3}-[a-z]{2,3}$/.test(name))
    .find((name) => name.split('-').map(languageOf).join() === [from, to].map(languageOf).join());
}

/** Apertium would translate the `name` in `{{name}}`, so it gets each string's `html`, and not its `text`. */
function translate(items, name) {
  const page = items.map(({ html }) => `<p>${tagsToWords(html)}</p>`).join('\n');
  const paragraphs = apertium(['-u', '-f', 'html', name], page).match(/(?<=<p>).*?(?=<\/p>)/gs) ?? [];
  // Only their order tells which is which.
  if (paragraphs.length !== items.length) return [];
  return items.map(({ id }, index) => ({ id, html: wordsToTags(paragraphs[index]) }));
}

/** Apertium ends a sentence at a tag, but lets a word that it does not know keep its place in one. */
function tagsToWords(html) {
  return html.replace(FREE_TAG, (_, id) => `Zq${id.replace(/\d/g, (digit) => DIGITS[digit])}qz`);
}

function wordsToTags(html) {
  return html.replace(/zq([a-j]+)qz/gi, (_, id) => {
    const digits = [...id.toLowerCase()].map((letter) => DIGITS.indexOf(letter));
    return `<x id="${digits.join('')}"/>`;
  });
}

/** It opens /dev/stdin, which works on a pipe and not on the socket that Node would give it. */
function apertium(args, input = '') {
  return execFileSync('sh', ['-c', 'cat | apertium "$@"', 'sh', ...args], { input, encoding: 'utf8' });
}
