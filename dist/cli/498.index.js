export const id = 498;
export const ids = [498,322,60];
export const modules = {

/***/ 6498:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ staleKeys),
/* harmony export */   removeKeys: () => (/* binding */ removeKeys),
/* harmony export */   removeTranslations: () => (/* binding */ removeTranslations),
/* harmony export */   renameKey: () => (/* binding */ renameKey)
/* harmony export */ });
/* harmony import */ var _formats_key_kind_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4250);
/* harmony import */ var _model_catalog_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3006);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3434);
/* harmony import */ var _model_locale_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4319);
/* harmony import */ var _model_prose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2702);
/* harmony import */ var _model_variant_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(621);
/* harmony import */ var _apply_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9684);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2060);








function staleKeys(catalog) {
    const marked = catalog.platform.hasStates ? [...catalog.keys].filter((key) => catalog.entry(key)?.stale) : [];
    const extra = catalog.problems.flatMap(({ rule, key }) => (rule === 'extra' && key !== undefined ? [key] : []));
    return [...new Set([...marked, ...extra])];
}
async function removeKeys(project, source, wanted) {
    const bench = await _outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .Workbench */ ._H.open(project, source);
    const { catalog } = bench;
    const keys = wanted === 'stale' ? staleKeys(catalog) : [...new Set(wanted)];
    const absent = keys.find((key) => !catalog.has(key) && !catalog.problems.some((problem) => problem.rule === 'extra' && problem.key === key));
    if (wanted !== 'stale' && absent !== undefined)
        throw (0,_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .noSuchKey */ .uk)(catalog, absent);
    const refused = keys.flatMap((key) => wanted === 'stale' ? [] : usersOf(key, catalog).filter((user) => !keys.includes(user.key)));
    if (keys.length > 0)
        await bench.alter({ kind: 'remove keys', keys });
    return bench.outcome(keys.length, { refused });
}
async function removeTranslations(project, source, keys, { locale: typed, variant: path }) {
    const bench = await _outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .Workbench */ ._H.open(project, source);
    const { catalog } = bench;
    const locale = (0,_model_locale_js__WEBPACK_IMPORTED_MODULE_5__/* .canonicalLocale */ .hn)(typed);
    if (locale === catalog.sourceLocale)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`${locale} is the source locale.`, 'Remove the whole key, or set another text.');
    const prefix = path && ((0,_model_variant_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .variantNamed */ .Jr)(path)?.path ?? path);
    const changes = [...new Set(keys)].map((key) => {
        const entry = catalog.entry(key);
        if (!entry)
            throw (0,_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .noSuchKey */ .uk)(catalog, key);
        const { forms = [], substitutions = [] } = entry.translations.get(locale) ?? {};
        const kept = forms.filter(({ variant }) => prefix && variant.path !== prefix && !variant.path.startsWith(`${prefix}.`));
        if (kept.length === forms.length) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`${(0,_model_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(key)} has no ${prefix ? (0,_model_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(prefix) : 'translation'} in ${locale}.`, 'Run `stringward list` to see what it has.');
        }
        if (kept[0]?.variant.item !== undefined)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3('An item cannot be removed by itself.', 'Remove the whole translation.');
        return {
            edit: (0,_apply_js__WEBPACK_IMPORTED_MODULE_3__/* .editFor */ .S)(catalog, entry, { code: locale, spelling: locale }, { forms: kept, substitutions }),
            facts: [],
        };
    });
    const before = await Promise.all(keys.map((key) => bench.issuesOf(key)));
    await bench.edit(changes);
    const remarks = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .newRemarks */ .Ik)(before.flat(), (await Promise.all(keys.map((key) => bench.issuesOf(key)))).flat());
    return bench.outcome(changes.length, byGravity(remarks));
}
async function renameKey(project, source, key, to) {
    const bench = await _outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .Workbench */ ._H.open(project, source);
    const { catalog } = bench;
    const entry = catalog.entry(key);
    if (!entry)
        throw (0,_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .noSuchKey */ .uk)(catalog, key);
    if (catalog.has(to) || staleKeys(catalog).includes(to)) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`${catalog.path} has a key ${(0,_model_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(to)} already.`, 'Remove that one first, or choose another name.');
    }
    const before = await bench.issuesOf(key);
    if (entry.sourceKind === 'key' && (0,_formats_key_kind_js__WEBPACK_IMPORTED_MODULE_6__/* .kindOfKey */ .R)(to) === 'none') {
        const { sourceLocale: code } = catalog;
        await bench.edit([{ edit: (0,_apply_js__WEBPACK_IMPORTED_MODULE_3__/* .editFor */ .S)(catalog, entry, { code, spelling: code }, entry.source), facts: [] }]);
    }
    await bench.alter({ kind: 'rename key', key, to });
    if (bench.catalog.entry(to)?.translations.size !== entry.translations.size ||
        bench.catalog.keys.length !== catalog.keys.length) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3(`${catalog.platform.name} would not read ${(0,_model_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(to)} as this string's key.`, 'Choose another name.');
    }
    const known = new Set(before.map(({ rule, locale, variant }) => `${rule} ${locale} ${variant}`));
    const remarks = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .newRemarks */ .Ik)([], await bench.issuesOf(to)).filter(({ rule, locale, variant }) => !known.has(`${rule} ${locale} ${variant}`));
    const { refused, warnings } = byGravity(remarks);
    bench.notes.push(`Use the new key in the app's code too.`);
    return bench.outcome(1, { refused, warnings: [...warnings, ...usersOf(key, catalog)] });
}
function byGravity(remarks) {
    const having = (level) => remarks.filter(({ severity }) => severity === level).map(({ severity: _, ...remark }) => remark);
    return { refused: having('error'), warnings: having('warning') };
}
function usersOf(key, catalog) {
    if (catalog.platform.hasStates)
        return [];
    const refers = (text) => text === `@string/${key}` || text.includes(`$t(${key})`) || text.includes(`$t(${key},`);
    const users = [];
    for (const { key: user, source } of (0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_7__/* .entriesOf */ .Mc)(catalog)) {
        const form = source.forms.find(({ text }) => refers(text));
        if (form)
            users.push({
                key: user,
                locale: catalog.sourceLocale,
                variant: form.variant.path,
                reason: `It refers to ${(0,_model_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(key)}. Change that.`,
            });
    }
    return users;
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

/***/ 4250:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ kindOfKey)
/* harmony export */ });
const IDENTIFIER = /^(?:[\w-]+(?:\.[\w-]+)+|[a-z]{2,}[A-Z][a-z]\w*|(?:NS|CF|UI)[A-Z]\w+|[\w-]+\.[\w.]+\[\d+\][\w.]*)(?:[ -]?%[\w$@]+)*$/;
function kindOfKey(key) {
    return key.length < 300 && IDENTIFIER.test(key.replace(/_+/g, '.')) ? 'none' : 'key';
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


/***/ }),

/***/ 621:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jr: () => (/* binding */ variantNamed),
/* harmony export */   g: () => (/* binding */ inReadingOrder),
/* harmony export */   uI: () => (/* binding */ areRivals)
/* harmony export */ });
/* harmony import */ var _plurals_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8162);
/* harmony import */ var _variant_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9532);


const STEP = new RegExp(`(?:^|\\.)(${_variant_js__WEBPACK_IMPORTED_MODULE_1__/* .AXES */ .gR.join('|')})\\.`);
function variantNamed(path, known = []) {
    if (path === '')
        return _variant_js__WEBPACK_IMPORTED_MODULE_1__/* .PLAIN */ .tZ;
    const found = known.find((variant) => variant.path === path);
    if (found)
        return found;
    const [before, ...parts] = (_plurals_js__WEBPACK_IMPORTED_MODULE_0__/* .CATEGORIES */ .R6.includes(path) ? `plural.${path}` : path).split(STEP);
    if (before !== '' || parts.length > 16)
        return undefined;
    const steps = parts.flatMap((axis, index) => (index % 2 ? [] : { axis: axis, name: parts[index + 1] ?? '' }));
    const isValid = steps.every(({ axis, name }) => axis === 'plural' || axis === 'ordinal' ? _plurals_js__WEBPACK_IMPORTED_MODULE_0__/* .CATEGORIES */ .R6.includes(name) : axis !== 'item' || /^\d{1,6}$/.test(name));
    return isValid && steps.every(({ name }) => name !== '') ? (0,_variant_js__WEBPACK_IMPORTED_MODULE_1__/* .variantOf */ .Bp)(steps) : undefined;
}
function areRivals(a, b) {
    const index = a.steps.findIndex((step, depth) => step.axis !== b.steps[depth]?.axis || step.name !== b.steps[depth]?.name);
    const depth = index < 0 ? a.steps.length : index;
    const axes = [a.steps[depth]?.axis, b.steps[depth]?.axis];
    const standsBeside = (axis) => axis === 'substitutions' || axis === 'context' || axis === 'ordinal';
    const isExact = [a, b].some(({ steps }) => steps[depth]?.axis === 'select' && steps[depth].name.startsWith('='));
    return !isExact && axes[0] !== axes[1] && !axes.some(standsBeside);
}
function inReadingOrder(variants) {
    const distinct = [...new Map(variants.map((variant) => [variant.path, variant])).values()];
    if (distinct.length < 2)
        return distinct;
    const groupOf = (variant) => (0,_variant_js__WEBPACK_IMPORTED_MODULE_1__/* .isCounted */ .he)(variant) ? `${(0,_variant_js__WEBPACK_IMPORTED_MODULE_1__/* .stem */ .WS)(variant).path} ${variant.isOrdinal}` : variant.path;
    const groups = new Map([...new Set(distinct.map(groupOf))].map((group, index) => [group, index]));
    const ranked = distinct.map((variant) => ({
        variant,
        isPart: Number(variant.substitutions !== undefined),
        group: groups.get(groupOf(variant)) ?? 0,
        category: _plurals_js__WEBPACK_IMPORTED_MODULE_0__/* .CATEGORIES */ .R6.indexOf(variant.plural ?? ''),
    }));
    return ranked
        .sort((a, b) => a.isPart - b.isPart || a.group - b.group || a.category - b.category)
        .map(({ variant }) => variant);
}


/***/ })

};
