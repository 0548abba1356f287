export const id = 323;
export const ids = [323];
export const modules = {

/***/ 6047:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/** The name that was most likely meant, if any is close. */
function nearest(typed, names) {
    const plain = (name) => name.toLowerCase().replace(/[-_ ]/g, '').slice(0, 60);
    const [best] = names
        .map((name) => ({ name, cost: distance(plain(typed), plain(name)) }))
        .sort((a, b) => a.cost - b.cost);
    return best && best.cost <= Math.max(2, best.name.length / 2.5) ? best.name : undefined;
}
/** How many letters must be added, dropped or changed to turn one into the other. */
function distance(a, b) {
    let above = Array.from({ length: b.length + 1 }, (_, column) => column);
    for (const letter of a) {
        const row = [(above[0] ?? 0) + 1];
        for (let column = 0; column < b.length; column++) {
            const change = (above[column] ?? 0) + Number(letter !== b[column]);
            row.push(Math.min(change, (above[column + 1] ?? 0) + 1, (row[column] ?? 0) + 1));
        }
        above = row;
    }
    return above.at(-1) ?? 0;
}


/***/ }),

/***/ 7323:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  configSchema: () => (/* reexport */ configSchema),
  glossarySchema: () => (/* reexport */ glossarySchema),
  parseFile: () => (/* binding */ parseFile),
  parseOptions: () => (/* binding */ parseOptions)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./lib/model/errors.js
var errors = __webpack_require__(3434);
// EXTERNAL MODULE: ./lib/model/finding.js
var finding = __webpack_require__(5268);
// EXTERNAL MODULE: ./lib/model/nearest.js
var nearest = __webpack_require__(6047);
// EXTERNAL MODULE: ./lib/model/prose.js
var prose = __webpack_require__(2702);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 2 modules
var schemas = __webpack_require__(5395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/registries.js
var registries = __webpack_require__(9396);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
// EXTERNAL MODULE: ./lib/model/glossary.js
var glossary = __webpack_require__(637);
// EXTERNAL MODULE: ./lib/model/locale.js
var locale = __webpack_require__(4319);
// EXTERNAL MODULE: ./lib/workspace/defaults.js
var defaults = __webpack_require__(6191);
;// CONCATENATED MODULE: ./lib/workspace/schema.js





/** Adds what an editor shows for a setting. */
function about(schema, description, fallback) {
    const optional = schemas/* optional */.lqM(schema);
    registries/* globalRegistry */.fd.add(optional, { description, ...(fallback === undefined ? {} : { default: fallback }) });
    return optional;
}
function choice(values) {
    return schemas/* enum */.k5n(values, { error: `one of ${values.join(', ')}` });
}
/** A list, which may also be one text with commas or line breaks between its items. */
function listOf(item, separator = /[,\r\n]/) {
    const split = (value) => typeof value === 'string' ? value.split(separator).flatMap((part) => part.trim() || []) : value;
    const written = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* array */.YOg(schemas/* string */.YjP())], { error: 'a list of texts' });
    return schemas/* pipe */.FsL(schemas/* pipe */.FsL(written, schemas/* transform */.pdi(split)), schemas/* array */.YOg(item));
}
function mapOf(key, value) {
    return schemas/* record */.g1P(key, value, {
        error: (issue) => (issue.code === 'invalid_type' ? 'a map of names to values' : undefined),
    });
}
const schema_text = schemas/* string */.YjP({ error: 'a text' }).check(api/* _minLength */.m9(1, 'a text that is not empty'));
const code = 'a locale code such as de, pt-BR or zh-Hans';
const schema_locale = schemas/* pipe */.FsL(schemas/* string */.YjP({ error: code }).check(schemas/* refine */.YPB(locale/* isLocaleCode */.GJ, code)), schemas/* transform */.pdi(locale/* canonicalLocale */.hn));
const localeOrDefault = schemas/* pipe */.FsL(schemas/* string */.YjP().check(schemas/* refine */.YPB((name) => name === 'default' || (0,locale/* isLocaleCode */.GJ)(name), `default, or ${code}`)), schemas/* transform */.pdi(locale/* canonicalLocale */.hn));
const share = 'a percentage from 0 to 100';
const percentage = schemas/* number */.aig({ error: share }).check(api/* _gte */.qm(0, share), api/* _lte */.Zm(100, share));
const whole = (least) => {
    const error = `a whole number of at least ${least}`;
    return schemas/* int */.Whr({ error }).check(api/* _gte */.qm(least, error));
};
/** A comma inside braces belongs to the glob. */
const globs = listOf(schema_text, /[\r\n]|,(?![^{}]{0,500}\})/);
const tone = schemas/* union */.KCZ([choice(glossary/* TONES */.Sj), mapOf(localeOrDefault, choice(glossary/* TONES */.Sj))], {
    error: `one of ${glossary/* TONES */.Sj.join(', ')}, or one for each locale`,
});
const ignoreEntry = schemas/* strictObject */.rej({
    rule: about(listOf(choice(finding/* RULE_IDS */.Iu)), 'Rule ids. All rules, if left out.'),
    key: about(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* array */.YOg(schemas/* string */.YjP())], { error: 'a text, in quotes' }), 'Keys, with * and ? as wildcards.'),
    locale: about(listOf(schema_locale), 'Locales. All locales, if left out.'),
}, { error: 'an entry with rule, key or locale' })
    .check(schemas/* refine */.YPB((entry) => Object.keys(entry).length > 0, 'an entry with rule, key or locale'));
const level = choice([...finding/* SEVERITIES */.oC, 'off']);
/** What may differ from one path to another. */
const perCatalog = {
    locales: about(listOf(schema_locale), 'The locales to check and translate. By default, those that the project has.'),
    'source-locale': about(schema_locale, 'The source locale of catalogs that declare none.', defaults/* DEFAULTS */.zY['source-locale']),
    rules: about(schemas/* strictObject */.rej(Object.fromEntries(finding/* RULE_IDS */.Iu.map((id) => [id, schemas/* optional */.lqM(level)])), {
        error: 'a map of rule ids to levels',
    }), 'Another level for a rule.'),
    ignore: about(schemas/* array */.YOg(ignoreEntry, { error: 'a list of entries with rule, key or locale' }), 'Findings to leave out.'),
    'min-coverage': about(schemas/* union */.KCZ([percentage, mapOf(localeOrDefault, percentage)], { error: `${share}, or one for each locale` }), 'The least share of translated strings: one percentage, or one for each locale and `default`.'),
    'max-length': about(schemas/* union */.KCZ([whole(1), mapOf(schemas/* string */.YjP(), whole(1))], { error: 'a number of characters, or one for each key pattern' }), 'The most characters in a text: one number, or one for each key pattern.'),
    tone: about(tone, 'How translations address the reader: one tone, or one for each locale and `default`.'),
    context: about(schema_text, 'What the app is, for language models.'),
};
const everywhere = {
    paths: about(globs, 'Globs for the catalogs to check. One that starts with ! excludes.'),
    glossary: about(schema_text, 'The path of a glossary file.'),
    'fail-on': about(choice(defaults/* FAIL_LEVELS */.fN), 'The least level that fails the check.', defaults/* DEFAULTS */.zY['fail-on']),
    translate: about(listOf(choice(defaults/* REASONS */.ez)), 'What is translated.', defaults/* DEFAULTS */.zY.translate),
    state: about(choice(defaults/* WRITTEN_STATES */.Fb), 'The state that machine translations are written in.', defaults/* DEFAULTS */.zY.state),
};
const configSchema = schemas/* strictObject */.rej({
    ...everywhere,
    ...perCatalog,
    overrides: about(schemas/* array */.YOg(schemas/* strictObject */.rej({ paths: globs, ...perCatalog }, { error: 'an entry with paths and settings' }), {
        error: 'a list of entries with paths and settings',
    }), 'Settings for some catalogs only. A later entry wins.'),
}, { error: 'a map of settings, such as `locales: [de, fr]`' });
/** A number that arrives as text, as inputs and flags do. */
function typed(number) {
    const read = (value) => (/^\d+(?:\.\d+)? ?%?$/.test(value) ? Number.parseFloat(value) : Number.NaN);
    return schemas/* optional */.lqM(schemas/* pipe */.FsL(schemas/* pipe */.FsL(schemas/* string */.YjP(), schemas/* transform */.pdi(read)), number));
}
const flag = schemas/* optional */.lqM(schemas/* stringbool */.uEf({ truthy: ['true'], falsy: ['false'], error: 'true or false' }));
const label = 'a name of letters, digits, spaces, dots and dashes';
/** The Action's inputs and the command's flags. They win over the config, and only they can name a provider. */
const optionsSchema = schemas/* strictObject */.rej({
    ...everywhere,
    locales: perCatalog.locales,
    'source-locale': perCatalog['source-locale'],
    rules: perCatalog.rules,
    tone: schemas/* optional */.lqM(choice(glossary/* TONES */.Sj)),
    'min-coverage': typed(percentage),
    config: schemas/* optional */.lqM(schema_text),
    name: schemas/* optional */.lqM(schemas/* string */.YjP().check(api/* _regex */.Fk(/^\w[\w .-]{0,99}$/, label))),
    scope: schemas/* optional */.lqM(choice(['changed', 'all'])),
    comment: flag,
    deliver: schemas/* optional */.lqM(choice(['commit', 'pull-request', 'files'])),
    'dry-run': flag,
    provider: schemas/* optional */.lqM(schema_text),
    'provider-url': schemas/* optional */.lqM(schemas/* url */.OZ5({ protocol: /^https?$/, error: 'an http or https address' })),
    model: schemas/* optional */.lqM(schema_text),
    temperature: typed(schemas/* number */.aig({ error: 'a number from 0 to 2' }).check(api/* _lte */.Zm(2, 'a number from 0 to 2'))),
    'max-strings': typed(whole(0)),
    concurrency: typed(whole(1)),
});
const glossarySchema = schemas/* strictObject */.rej({
    $schema: schemas/* optional */.lqM(schemas/* string */.YjP()),
    doNotTranslate: schemas/* optional */.lqM(schemas/* array */.YOg(schema_text, { error: 'a list of terms' })),
    tone: schemas/* optional */.lqM(tone),
    termMappings: schemas/* optional */.lqM(mapOf(localeOrDefault, mapOf(schema_text, schema_text))),
}, { error: 'an object with doNotTranslate, tone or termMappings' });
/** The JSON Schema that is published for editors. */
function configJsonSchema() {
    return { title: 'stringward.yml', ...z.toJSONSchema(configSchema, { io: 'input', target: 'draft-7' }) };
}

;// CONCATENATED MODULE: ./lib/workspace/validation.js







/** Checks inputs or flags. `spell` gives a name as the user typed it. */
function parseOptions(given, spell) {
    const result = optionsSchema.safeParse(given, { reportInput: true });
    if (result.success)
        return result.data;
    const nameOf = ([name]) => spell(String(name));
    const { problem, remedy } = complain(result.error.issues, [], nameOf, ([name]) => given[String(name)]);
    throw new errors/* SetupError */.w3(problem, remedy);
}
/** Checks a YAML or JSON file, and names the line of what is wrong in it. */
function parseFile(file, text, schema) {
    const lineCounter = new dist/* LineCounter */.HN();
    const document = (0,dist/* parseDocument */.Tp)(text, { lineCounter, prettyErrors: false, logLevel: 'error' });
    const at = (offset) => `${file}, line ${lineCounter.linePos(offset).line}:`;
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) {
        const hint = /tag|alias/i.test(fault.code)
            ? 'Put quotes around a text that starts with ! or *.'
            : 'Mend the syntax.';
        throw new errors/* SetupError */.w3(`${at(fault.pos[0])} ${fault.message}.`, hint);
    }
    let data;
    try {
        data = document.toJS() ?? {};
    }
    catch (error) {
        throw new errors/* SetupError */.w3(`${file}: ${(0,errors/* messageOf */.bD)(error)}.`, 'Put quotes around a text that starts with *.');
    }
    const result = schema.safeParse(data, { reportInput: true });
    if (result.success)
        return result.data;
    const nameOf = (path) => {
        const names = path.filter((step) => typeof step === 'string');
        return names.length === 0 ? 'The file' : (0,prose/* quote */.hD)(names.join('.'));
    };
    const { path, problem, remedy } = complain(result.error.issues, Object.keys(schema.shape), nameOf, () => undefined);
    for (let depth = path.length; depth > 0; depth--) {
        const parent = document.getIn(path.slice(0, depth - 1), true);
        const pair = (0,dist/* isMap */.jh)(parent)
            ? parent.items.find(({ key }) => (0,dist/* isScalar */.jn)(key) && String(key.value) === path[depth - 1])
            : undefined;
        const offset = (pair?.key ?? document.getIn(path.slice(0, depth), true))?.range?.[0];
        if (offset !== undefined)
            throw new errors/* SetupError */.w3(`${at(offset)} ${problem}`, remedy);
    }
    throw new errors/* SetupError */.w3(`${at(0)} ${problem}`, remedy);
}
function complain(issues, topNames, nameOf, typedAt) {
    // A misspelt name also leaves the right one absent, and is the better thing to tell.
    const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
    if (!issue)
        throw new Error('Validation failed without an issue.');
    const { path } = issue;
    if (issue.code === 'unrecognized_keys')
        return unknownName(path, issue.keys[0] ?? '', topNames);
    const cause = issue.code === 'invalid_key' ? (issue.issues[0] ?? issue) : issue;
    const value = Number.isNaN(issue.input) ? typedAt(path) : issue.input;
    const isShown = ['string', 'number', 'boolean'].includes(typeof value) && path[0] !== 'provider-url';
    const guess = cause.code === 'invalid_value' ? (0,nearest/* nearest */.p)(String(value), cause.values.map(String)) : undefined;
    return {
        path,
        problem: `${nameOf(path)} ${isShown ? `cannot be ${(0,prose/* quote */.hD)(String(value))}` : 'is not valid'}.`,
        remedy: guess ? `Did you mean ${(0,prose/* quote */.hD)(guess)}?` : `It must be ${cause.message}.`,
    };
}
function unknownName(parent, name, topNames) {
    const path = [...parent, name];
    const isRule = parent.at(-1) === 'rules';
    const problem = `${(0,prose/* quote */.hD)(name)} is no ${isRule ? 'rule' : 'setting'}.`;
    if (!isRule &&
        Object.hasOwn(optionsSchema.shape, name.replace(/^provider-.*/, 'provider')) &&
        !topNames.includes(name)) {
        const remedy = 'Give it as an input or a flag. A pull request can change this file, so it may not choose where text is sent or what is spent.';
        return { path, problem: `${(0,prose/* quote */.hD)(name)} cannot be set in this file.`, remedy };
    }
    const names = isRule ? finding/* RULE_IDS */.Iu : parent.at(-2) === 'ignore' ? ['rule', 'key', 'locale'] : topNames;
    if (names.includes(name))
        return { path, problem: `${(0,prose/* quote */.hD)(name)} cannot be set here.`, remedy: 'Move it to the top level.' };
    const guess = (0,nearest/* nearest */.p)(name, names);
    return {
        path,
        problem,
        remedy: guess ? `Did you mean ${(0,prose/* quote */.hD)(guess)}?` : `The valid names are ${names.join(', ')}.`,
    };
}


/***/ })

};
