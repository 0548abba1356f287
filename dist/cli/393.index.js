export const id = 393;
export const ids = [393];
export const modules = {

/***/ 1393:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   approve: () => (/* binding */ approve),
/* harmony export */   x: () => (/* binding */ approvalOf)
/* harmony export */ });
/* harmony import */ var _model_catalog_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3006);
/* harmony import */ var _model_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9302);
/* harmony import */ var _syntax_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1123);
/* harmony import */ var _workspace_drafts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1717);
/* harmony import */ var _apply_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9684);





async function approve(project, keys) {
    const drafts = await project.drafts();
    const changes = [];
    for (const { catalog, locales } of await project.subjects()) {
        for (const entry of (0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_4__/* .entriesOf */ .Mc)(catalog)) {
            if (!(0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_4__/* .isLive */ .DG)(entry) || keys?.(entry.key) === false)
                continue;
            changes.push(...locales.flatMap((locale) => approvalOf(catalog, entry, locale, drafts, keys !== undefined) ?? []));
        }
    }
    return changes;
}
function approvalOf(catalog, entry, locale, drafts, isNamed) {
    const target = entry.translations.get(locale.code);
    if (!(0,_model_message_js__WEBPACK_IMPORTED_MODULE_0__/* .hasText */ .I3)(target) || (!isNamed && !target.forms.some(_model_message_js__WEBPACK_IMPORTED_MODULE_0__/* .awaitsReview */ .e7)))
        return undefined;
    const wording = (0,_syntax_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .wordingOf */ .O3)(catalog, entry);
    const unsettled = target.forms.filter(({ text, state }) => state !== 'new' && !drafts.has('approved', locale.code, wording, text));
    if (!target.forms.some(_model_message_js__WEBPACK_IMPORTED_MODULE_0__/* .awaitsReview */ .e7) && unsettled.length === 0)
        return undefined;
    const address = { catalog: catalog.path, key: entry.key, locale: locale.code };
    const edit = (0,_apply_js__WEBPACK_IMPORTED_MODULE_3__/* .editFor */ .S)(catalog, entry, locale, { ...target, forms: target.forms.map(reviewed) });
    return { edit, facts: (0,_workspace_drafts_js__WEBPACK_IMPORTED_MODULE_2__/* .textFacts */ .R_)('approved', address, wording, unsettled) };
}
function reviewed(form) {
    return (0,_model_message_js__WEBPACK_IMPORTED_MODULE_0__/* .awaitsReview */ .e7)(form) ? { ...form, state: 'translated', stateAsWritten: undefined } : form;
}


/***/ })

};
