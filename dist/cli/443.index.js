export const id = 443;
export const ids = [443];
export const modules = {

/***/ 4443:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fix: () => (/* binding */ fix)
/* harmony export */ });
/* harmony import */ var _check_check_catalog_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6338);
/* harmony import */ var _check_issue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3887);
/* harmony import */ var _check_judge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(287);
/* harmony import */ var _check_outdated_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1534);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(412);
/* harmony import */ var _model_message_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9302);
/* harmony import */ var _syntax_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9647);
/* harmony import */ var _apply_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9684);








const ROUNDS = 5;
async function fix(comparison) {
    const drafts = await comparison.scope.head.drafts();
    return comparison.catalogs.flatMap((compared) => {
        const { head: subject } = compared;
        const { catalog } = subject;
        const issues = (0,_check_check_catalog_js__WEBPACK_IMPORTED_MODULE_0__/* .checkCatalog */ .k)(compared, comparison, drafts).issues.filter(({ remedy, rule, severity }) => remedy !== undefined || (rule === 'outdated' && severity !== 'notice'));
        return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(issues, ({ key, locale }) => `${locale} ${key}`).values()].flatMap((own) => {
            const [{ key = '', locale = '' }] = own;
            const entry = catalog.entry(key);
            const stored = locale === catalog.sourceLocale ? entry?.source : entry?.translations.get(locale);
            if (!entry || !stored || !(0,_apply_js__WEBPACK_IMPORTED_MODULE_6__/* .isWritable */ .nH)(catalog, entry, locale))
                return [];
            const origin = own.some(({ rule }) => rule === 'outdated')
                ? comparison.lineage?.originOf(compared, key)
                : undefined;
            const outdated = (0,_check_outdated_js__WEBPACK_IMPORTED_MODULE_3__/* .outdatedForms */ .c)(subject, entry, origin?.subject.catalog.entry(origin.key), drafts)(locale);
            const flagged = stored.forms.map((form) => {
                const isDue = form.state === 'translated' && outdated.some((stale) => stale.form === form && !stale.isSlight);
                return isDue ? { ...form, state: 'needs_review', stateAsWritten: undefined } : form;
            });
            const message = mended(subject, entry, locale, { ...stored, forms: flagged });
            const rewrites = own.some(({ remedy }) => remedy === 'rewrite');
            if (!rewrites && (0,_model_message_js__WEBPACK_IMPORTED_MODULE_4__/* .imprint */ .eN)(message) === (0,_model_message_js__WEBPACK_IMPORTED_MODULE_4__/* .imprint */ .eN)(stored))
                return [];
            const edit = (0,_apply_js__WEBPACK_IMPORTED_MODULE_6__/* .editFor */ .S)(catalog, entry, { code: locale, spelling: locale }, message);
            return { edit: { ...edit, rewrites }, facts: [], rules: [...new Set(own.map(({ rule }) => rule))] };
        });
    });
}
function mended(subject, entry, locale, original) {
    if (locale === subject.catalog.sourceLocale)
        return original;
    const { parseSource, unfold, fold } = (0,_syntax_index_js__WEBPACK_IMPORTED_MODULE_5__/* .syntaxOf */ .r)(subject.catalog);
    const source = parseSource(entry);
    const issuesIn = (message) => (0,_check_issue_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutEchoes */ .Kx)((0,_check_judge_js__WEBPACK_IMPORTED_MODULE_2__/* .judgeForms */ .Tk)(subject, entry, source, locale, message));
    let [best, message, issues] = [original, original, issuesIn(original)];
    const known = new Set(issues.map(_check_issue_js__WEBPACK_IMPORTED_MODULE_1__/* .slotOf */ .SW));
    for (let round = 0; round < ROUNDS && issues.some(({ remedy }) => remedy); round++) {
        const branches = unfold(message);
        const forms = branches.forms.map((form) => {
            const remedy = issues.find((issue) => issue.variant === form.variant.path && issue.remedy)?.remedy;
            return typeof remedy === 'object' ? { ...form, text: remedy.text } : form;
        });
        message = fold({ ...branches, forms });
        issues = issuesIn(message);
        if (issues.every((issue) => known.has((0,_check_issue_js__WEBPACK_IMPORTED_MODULE_1__/* .slotOf */ .SW)(issue))))
            best = message;
    }
    return best;
}


/***/ })

};
