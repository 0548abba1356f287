export const id = 231;
export const ids = [231,60];
export const modules = {

/***/ 4231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   addLocale: () => (/* binding */ addLocale),
/* harmony export */   assertLocale: () => (/* binding */ assertLocale),
/* harmony export */   removeLocale: () => (/* binding */ removeLocale),
/* harmony export */   renameLocale: () => (/* binding */ renameLocale)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3434);
/* harmony import */ var _model_locale_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4319);
/* harmony import */ var _model_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2702);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2060);




function assertLocale(code) {
    if (!(0,_model_locale_js__WEBPACK_IMPORTED_MODULE_3__/* .isLocaleCode */ .GJ)(code))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`${(0,_model_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(code)} is no locale code.`, 'Write it like de, pt-BR or zh-Hans.');
}
function addLocale(project, typed) {
    const locale = codeOf(typed);
    return inEachCatalog(project, ({ catalog, locales }) => catalog.locales.has(locale) || catalog.sourceLocale === locale
        ? undefined
        : { kind: 'add locale', locale, spelling: locales.find(({ code }) => code === locale)?.spelling ?? locale });
}
async function removeLocale(project, typed) {
    const locale = codeOf(typed);
    return having(project, locale, await inEachCatalog(project, (subject) => (holds(subject, locale) ? { kind: 'remove locale', locale } : undefined)));
}
async function renameLocale(project, typed, typedTo) {
    const [locale, to] = [codeOf(typed), codeOf(typedTo)];
    const outcome = await inEachCatalog(project, (subject) => {
        const { path, locales, sourceLocale } = subject.catalog;
        if (!holds(subject, locale))
            return undefined;
        if (locales.has(to) || to === sourceLocale)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`${path} has ${to} already.`, 'Remove that first, or choose another code.');
        return { kind: 'rename locale', locale, to: { locale: to, spelling: to } };
    });
    return having(project, locale, outcome);
}
function codeOf(typed) {
    assertLocale(typed);
    return (0,_model_locale_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalLocale */ .hn)(typed);
}
function holds({ catalog }, locale) {
    if (locale !== catalog.sourceLocale)
        return catalog.locales.has(locale);
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`${locale} is the source locale of ${catalog.path}, and all others are made from it.`, 'Name another.');
}
async function having(project, locale, outcome) {
    if (outcome.count === 0)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`No catalog has ${locale}.`, 'Run `stringward locales` to see those that there are.');
    const declarations = (await project.subjects()).flatMap(({ locales }) => locales.flatMap(({ code, wantedBy }) => code === locale && wantedBy?.kind === 'declaration' ? wantedBy.where : []));
    const notes = [...new Set(declarations)].map((where) => `${locale} is still in ${where}. Change that too.`);
    return { ...outcome, notes: [...outcome.notes, ...notes] };
}
async function inEachCatalog(project, operationFor) {
    const outcomes = [];
    const paths = new Set((await project.subjects()).map(({ catalog }) => catalog.path));
    for (const source of project.selected.filter(({ path }) => paths.has(path))) {
        const bench = await _outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .Workbench */ ._H.open(project, source);
        const operation = operationFor(bench.subject);
        if (!operation)
            continue;
        await bench.alter(operation);
        outcomes.push(bench.outcome(1));
    }
    return {
        files: new Map(outcomes.flatMap(({ files }) => [...files])),
        count: outcomes.length,
        refused: [],
        warnings: [],
        notes: outcomes.flatMap(({ notes }) => notes),
    };
}


/***/ }),

/***/ 2060:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ik: () => (/* binding */ newRemarks),
/* harmony export */   Zh: () => (/* binding */ isFault),
/* harmony export */   _H: () => (/* binding */ Workbench),
/* harmony export */   soleCatalog: () => (/* binding */ soleCatalog),
/* harmony export */   uk: () => (/* binding */ noSuchKey)
/* harmony export */ });
/* harmony import */ var _check_judge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(287);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3434);
/* harmony import */ var _model_nearest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6047);
/* harmony import */ var _model_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2702);
/* harmony import */ var _apply_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9684);





const ABOUT_PROGRESS = ['missing', 'needs-review', 'outdated', 'lost', 'stale', 'extra'];
function isFault({ rule, severity }) {
    return severity !== 'notice' && !ABOUT_PROGRESS.includes(rule);
}
class Workbench {
    project;
    subject;
    files = new Map();
    notes = [];
    constructor(project, subject) {
        this.project = project;
        this.subject = subject;
    }
    static async open(project, source) {
        const subject = await project.subject(source);
        const { readable, unreadableLocales, problems, locate, mistaken, path } = subject.catalog;
        if (mistaken)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3(`${path} is not a catalog.`, mistaken);
        const broken = !readable || unreadableLocales?.size ? problems.find(({ rule }) => rule === 'syntax') : undefined;
        if (broken)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BrokenCatalog */ .Xc(`${broken.place.file}, line ${locate(broken.place).line}:`, broken.message);
        return new Workbench(project, subject);
    }
    get catalog() {
        return this.subject.catalog;
    }
    async edit(changes) {
        const { files, notes } = await (0,_apply_js__WEBPACK_IMPORTED_MODULE_3__.applyChanges)(this.project, changes);
        await this.take(files, notes);
    }
    async alter(operation) {
        const files = this.catalog.alter(operation);
        const added = [...files.keys()].filter((file) => files.get(file));
        await this.take(files, (0,_apply_js__WEBPACK_IMPORTED_MODULE_3__/* .notesOnNew */ .t5)(added, this.catalog, this.project));
    }
    async issuesOf(key) {
        const entry = this.catalog.entry(key);
        const locales = Array.from(entry?.translations.keys() ?? [], (code) => ({ code, spelling: code }));
        const issues = entry ? (0,_check_judge_js__WEBPACK_IMPORTED_MODULE_0__/* .judge */ .S4)({ ...this.subject, locales }, entry, await this.project.drafts()).issues : [];
        return issues.filter(isFault);
    }
    outcome(count, remarks = {}) {
        const { refused = [], warnings = [] } = remarks;
        if (refused.length > 0)
            return { files: new Map(), count: 0, refused, warnings: [], notes: [] };
        return { files: this.files, count, refused, warnings, notes: this.notes };
    }
    async take(files, notes) {
        if (files.size === 0)
            return;
        const { path } = this.catalog;
        for (const [file, bytes] of files)
            this.files.set(file, bytes);
        this.notes.push(...notes);
        this.project = this.project.with(files);
        const source = this.project.discovered.find((candidate) => candidate.path === path);
        if (!source)
            return;
        this.subject = await this.project.subject(source);
        if (this.catalog.readable && !this.catalog.unreadableLocales?.size)
            return;
        throw new Error(`${path} does not read back, so nothing was written.`);
    }
}
function newRemarks(before, after) {
    const idOf = ({ rule, locale, variant, evidence }) => `${rule} ${locale} ${variant} ${evidence}`;
    const old = new Set(before.map(idOf));
    return after
        .filter((issue) => !old.has(idOf(issue)))
        .map(({ key = '', locale = null, variant, rule, severity, message }) => ({
        key,
        locale,
        variant,
        rule,
        severity,
        reason: message,
    }));
}
function noSuchKey({ path, keys }, key) {
    const guess = (0,_model_nearest_js__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .p)(key, keys.slice(0, 5000));
    const remedy = guess === undefined ? 'Run `stringward list` to see its keys.' : `Did you mean ${(0,_model_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(guess)}?`;
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3(`${path} has no key ${(0,_model_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(key)}.`, remedy);
}
async function soleCatalog(project) {
    project.assertCatalogs();
    const real = [];
    for (const source of project.selected)
        if (real.length < 6 && (await project.isCatalog(source)))
            real.push(source);
    const [only, another] = real;
    if (only && !another)
        return only;
    if (!only)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3('No catalog was found.', 'Name its file.');
    const paths = real.slice(0, 5).map(({ path }) => path);
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3('There are several catalogs.', `Name one: ${paths.join(', ')}${real.length > 5 ? ' and so on' : ''}.`);
}


/***/ }),

/***/ 6047:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
function nearest(typed, names) {
    const plain = (name) => name.toLowerCase().replace(/[-_ ]/g, '').slice(0, 60);
    const [best] = names
        .map((name) => ({ name, cost: distance(plain(typed), plain(name)) }))
        .sort((a, b) => a.cost - b.cost);
    return best && best.cost <= Math.max(2, best.name.length / 2.5) ? best.name : undefined;
}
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


/***/ })

};
