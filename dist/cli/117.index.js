export const id = 117;
export const ids = [117];
export const modules = {

/***/ 7641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cb: () => (/* binding */ ProviderFailure),
/* harmony export */   YW: () => (/* binding */ interruption),
/* harmony export */   tn: () => (/* binding */ BatchFailure),
/* harmony export */   y3: () => (/* binding */ BatchTooLarge)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3434);

class ProviderFailure extends _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3 {
    name = 'ProviderFailure';
}
function interruption() {
    return new ProviderFailure('Interrupted.', 'What was translated so far is kept. Run again for the rest.');
}
class BatchFailure extends Error {
    name = 'BatchFailure';
}
class BatchTooLarge extends BatchFailure {
    name = 'BatchTooLarge';
    constructor() {
        super('The text is too long for the provider.');
    }
}


/***/ }),

/***/ 9853:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ addressOf)
/* harmony export */ });
function addressOf({ subject, entry, locale }) {
    return { catalog: subject.catalog.path, key: entry.key, locale: locale.code };
}


/***/ }),

/***/ 818:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ layOut)
/* harmony export */ });
/* harmony import */ var _model_gaps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(312);
/* harmony import */ var _model_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9302);
/* harmony import */ var _model_plurals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8162);
/* harmony import */ var _syntax_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9647);
/* harmony import */ var _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5569);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1395);






function layOut(string, wanted, before) {
    const { subject, entry, source, locale } = string;
    if (wanted.length === 0)
        return { slots: [], kept: [], substitutions: [] };
    const { platform } = subject.catalog;
    const { unfold } = (0,_syntax_index_js__WEBPACK_IMPORTED_MODULE_3__/* .syntaxOf */ .r)(subject.catalog);
    const [stored, earlier] = [entry.translations.get(locale.code), before].map((message) => message && unfold(message));
    const old = [stored, earlier].find(_model_message_js__WEBPACK_IMPORTED_MODULE_1__/* .hasText */ .I3);
    const original = unfold(entry.source);
    const isFolded = original !== entry.source || stored !== entry.translations.get(locale.code);
    const isRedone = isFolded && wanted !== 'all' && wanted.some(({ substitutions }) => substitutions === undefined);
    const target = isRedone || (stored && (0,_model_gaps_js__WEBPACK_IMPORTED_MODULE_0__/* .isMisaligned */ .on)(stored, original, platform)) ? undefined : stored;
    const slotsFor = (variants) => [...new Map(variants.map((variant) => [variant.path, variant])).values()].map((variant) => ({
        ...(0,_shape_js__WEBPACK_IMPORTED_MODULE_4__/* .slotFor */ .m)(variant, source, subject.catalog.sourceLocale, locale.code),
        previous: old && (0,_model_message_js__WEBPACK_IMPORTED_MODULE_1__/* .counterpart */ .UA)(variant, old.forms).text,
    }));
    const fresh = (0,_model_plurals_js__WEBPACK_IMPORTED_MODULE_2__/* .variantsFor */ .IQ)(source, locale.code, platform);
    if (target && wanted !== 'all' && (0,_model_message_js__WEBPACK_IMPORTED_MODULE_1__/* .hasText */ .I3)({ ...target, forms: without(target.forms, wanted) })) {
        const variants = wanted
            .flatMap((variant) => expand(variant, fresh, target))
            .filter((variant) => canFill(source, original, variant, target));
        return { slots: slotsFor(variants), kept: without(target.forms, variants), substitutions: target.substitutions };
    }
    const isRicher = (0,_model_message_js__WEBPACK_IMPORTED_MODULE_1__/* .hasText */ .I3)(target) && target.substitutions.length === 0 && fresh.every(({ steps }) => steps.length === 0);
    const own = isRicher ? target.forms.filter(({ text }) => !(0,_model_message_js__WEBPACK_IMPORTED_MODULE_1__/* .isBlank */ .z3)(text)).map(({ variant }) => variant) : [];
    const variants = isRicher ? [...own, ...(wanted === 'all' ? [] : wanted)] : fresh;
    return { slots: slotsFor(variants), kept: [], substitutions: original.substitutions };
}
function without(forms, variants) {
    return forms.filter((form) => !variants.some(({ path }) => path === form.variant.path));
}
function expand(variant, fresh, target) {
    const below = fresh.filter(({ path }) => path.startsWith(`${variant.path}.`));
    return below.length > 0 && !(0,_model_message_js__WEBPACK_IMPORTED_MODULE_1__/* .formAt */ .yL)(target, variant) ? below : [variant];
}
function canFill(source, original, variant, target) {
    const namesOf = ({ substitutions }) => substitutions
        .map(({ name }) => name)
        .sort()
        .join();
    if (namesOf(original) !== namesOf(target))
        return false;
    return variant.substitutions === undefined || /\p{L}/u.test((0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .proseOf */ .jv)((0,_model_message_js__WEBPACK_IMPORTED_MODULE_1__/* .counterpart */ .UA)(variant, source.forms)));
}


/***/ }),

/***/ 5644:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ hasMaskDebris),
/* harmony export */   d: () => (/* binding */ mask)
/* harmony export */ });
/* harmony import */ var _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5569);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6415);


const TAG = /<x\s+id\s*=\s*["']?(\d+)["']?\s*\/?>(?:\s*<\/x>)?|<span\b[^<>]*\bid\s*=\s*["']?(\d+)["']?[^<>]*>[^<]*<\/span>/gi;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };
function mask(form, source, options) {
    const { syntax, sample, spelledOut, terms } = options;
    const { text } = form.form;
    const pieces = (0,_pieces_js__WEBPACK_IMPORTED_MODULE_0__/* .piecesOf */ .Xe)(form, source, terms);
    const counts = pieces.filter(({ isCount }) => isCount);
    const isSampleClear = sample !== undefined && counts.length === 1 && !numberPattern(sample).test(prose(text, pieces).join(' '));
    const sampled = isSampleClear && !spelledOut ? counts[0] : undefined;
    const tagFor = (piece, id) => {
        if (piece === sampled)
            return String(sample);
        return spelledOut ? `<span translate="no" id="${id}">${escapeHtml(piece.text)}</span>` : `<x id="${id}"/>`;
    };
    const words = prose(text, pieces).map((stretch) => escapeHtml((0,_pieces_js__WEBPACK_IMPORTED_MODULE_0__/* .asRead */ .vl)(stretch, syntax)));
    const html = pieces.reduce((result, piece, id) => result + tagFor(piece, id) + words[id + 1], words[0] ?? '');
    return {
        html: html.trim(),
        unmask(answer) {
            let parts = split(answer, pieces);
            if (sampled && sample !== undefined)
                parts = restoreSample(parts, numberPattern(sample), sampled);
            const order = (list) => list.flatMap((part) => (typeof part !== 'string' && part.numbered ? [part.start] : [])).join();
            const isInOrder = order(parts) === order(pieces) || (source.supplies.size < 2 && !order(parts).includes(','));
            const stored = (words) => (/[{}]/.test(words) ? words : syntax.escape(words, false));
            return respaced(parts)
                .map((part) => (typeof part === 'string' ? stored(part) : (!isInOrder && part.numbered) || part.restored))
                .join('');
        },
    };
}
function prose(text, pieces) {
    const starts = [0, ...pieces.map(_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .endOf */ .pJ)];
    return starts.map((start, index) => text.slice(start, pieces[index]?.start));
}
function split(answer, pieces) {
    const parts = [];
    let position = 0;
    for (const match of answer.matchAll(TAG)) {
        parts.push(unescapeHtml(answer.slice(position, match.index)), pieces[Number(match[1] ?? match[2])] ?? match[0]);
        position = match.index + match[0].length;
    }
    return [...parts, unescapeHtml(answer.slice(position))];
}
function respaced(parts) {
    const result = [...parts];
    for (const [index, part] of parts.entries()) {
        const [before, after] = [result[index - 1], result[index + 1]];
        if (typeof part === 'string' || typeof before !== 'string' || typeof after !== 'string')
            continue;
        const [left, right] = [before.replace(/(?<! ) +$/, ''), after.replace(/^ +/, '')];
        if (part.hugs === 'both')
            result.splice(index - 1, 3, left, part, right);
        if (part.hugs === 'next' && right !== after)
            result.splice(index - 1, 3, `${before} `, part, right);
        if (part.hugs === 'previous' && left !== before)
            result.splice(index - 1, 3, left, part, ` ${after}`);
    }
    return result.map((part) => (typeof part === 'string' ? part.replace(/ {2,}/g, ' ') : part));
}
function restoreSample(parts, pattern, count) {
    const index = parts.findIndex((part) => typeof part === 'string' && pattern.test(part));
    const part = parts[index];
    const match = typeof part === 'string' ? pattern.exec(part) : null;
    if (!match)
        return [...parts];
    return parts.toSpliced(index, 1, match.input.slice(0, match.index), count, match.input.slice(match.index + match[0].length));
}
const ZEROS = [0x30, 0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040, 0xff10];
function numberPattern(sample) {
    const digits = String(sample)
        .replace(/\B(?=(?:\d{3})+$)/g, ' ')
        .replace(/./g, (sign) => {
        if (sign === '.' || sign === ' ')
            return sign === '.' ? '[.,٫]' : "[.,'’٬\\s]?";
        return `[${ZEROS.map((zero) => String.fromCharCode(zero + Number(sign))).join('')}]`;
    });
    return new RegExp(`(?<!\\p{Nd}[.,]?)${digits}(?![.,]?\\p{Nd})`, 'u');
}
function escapeHtml(text) {
    return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
function unescapeHtml(html) {
    return html.replace(/&(?:#(\d{1,6})|#x([\da-f]{1,5})|([a-z]{2,4}));/gi, (entity, decimal, hex, name = '') => decimal || hex
        ? String.fromCodePoint(decimal ? Number(decimal) : Number.parseInt(hex ?? '', 16))
        : (ENTITIES[name] ?? entity));
}
function hasMaskDebris(text, source) {
    const debris = /<\s{0,3}\/?\s{0,3}(?:x|span)\b|\b(?:id|translate)\s{0,3}=\s{0,3}["']/gi;
    return (text.match(debris)?.length ?? 0) > (source.match(debris)?.length ?? 0);
}


/***/ }),

/***/ 6415:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $M: () => (/* binding */ withoutLiterals),
/* harmony export */   Xe: () => (/* binding */ piecesOf),
/* harmony export */   eE: () => (/* binding */ verbatimIn),
/* harmony export */   h_: () => (/* binding */ translatableIn),
/* harmony export */   vl: () => (/* binding */ asRead)
/* harmony export */ });
/* harmony import */ var _model_glossary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);
/* harmony import */ var _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5569);


const LITERAL = new RegExp([
    /\b[a-z]{3,10}:\/\/[^\s<>"]*[\w/]/,
    /\b[\w.+-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z\d-]{2,63}){1,4}/,
    /`[^`\n]{1,200}`/,
    /&#?\w{2,8};/,
    /\$?\{{1,2}[\w.]{1,100}\}{1,2}|%(?:\d\$)?[sd]\b|\^\d|@(?:\.\w{1,20})?:\w+(?:\.\w+)*/,
]
    .map(({ source }) => source)
    .join('|'), 'g');
const LAYOUT = /(?<=\S)(?! \S)[ \n\r\t]+(?=\S)/g;
function piecesOf(form, source, terms) {
    const { text, verbatim = [] } = form.form;
    const placeholders = form.placeholders.map((token) => {
        const isValue = (token.kind === 'argument' || token.kind === 'reference') && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .isPosition */ .E)(token.id);
        const isCount = token.kind === 'argument' && token.id === form.counter;
        return { ...pieceAt(token.start, token.text), numbered: isValue ? token.numbered : undefined, isCount };
    });
    const matches = (pattern) => [...text.matchAll(pattern)].map(({ 0: found, index }) => pieceAt(index, found));
    const candidates = [
        ...placeholders,
        ...markupPieces(source.markupIn(text), text),
        ...matches(LITERAL),
        ...matches(LAYOUT).map((piece) => ({ ...piece, hugs: 'both' })),
        ...verbatim.flatMap((part) => (text.includes(part) ? pieceAt(text.indexOf(part), part) : [])),
        ...terms.flatMap((term) => matches((0,_model_glossary_js__WEBPACK_IMPORTED_MODULE_0__/* .termPattern */ .xv)(term)).map((piece) => ({ ...piece, restored: term.target }))),
    ].sort((a, b) => a.start - b.start || b.text.length - a.text.length);
    const pieces = [];
    for (const candidate of candidates) {
        const last = pieces.at(-1);
        if (!last || (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .endOf */ .pJ)(last) <= candidate.start)
            pieces.push(candidate);
        else
            pieces[pieces.length - 1] = joined(last, candidate, text, placeholders);
    }
    return pieces;
}
function verbatimIn(form) {
    return form.form.verbatim?.map((part) => part.trim()).filter((part) => part && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .proseOf */ .jv)(form).includes(part)) ?? [];
}
function translatableIn(form) {
    return withoutLiterals(verbatimIn(form).reduce((rest, part) => rest.replace(part, ' '), (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .proseOf */ .jv)(form)));
}
function withoutLiterals(text) {
    return text.replace(LITERAL, ' ');
}
function asRead(prose, syntax) {
    return syntax.escape("'", false) === "''" ? prose.replaceAll("''", "'") : prose;
}
function pieceAt(start, text) {
    return { start, text, restored: text };
}
function markupPieces(markup, text) {
    const open = new Set();
    return markup.map((token) => {
        const closes = token.role === 'close' || (token.role === 'toggle' && open.delete(token.name));
        const opens = token.role === 'open' || (token.role === 'toggle' && !closes);
        if (token.role === 'toggle' && opens)
            open.add(token.name);
        const isTight = /\S/.test(text.charAt(closes ? token.start - 1 : (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .endOf */ .pJ)(token)));
        const side = closes ? 'previous' : 'next';
        return { ...pieceAt(token.start, token.text), hugs: (opens || closes) && isTight ? side : undefined };
    });
}
function joined(outer, inner, text, placeholders) {
    const span = pieceAt(outer.start, text.slice(outer.start, Math.max((0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .endOf */ .pJ)(outer), (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .endOf */ .pJ)(inner))));
    const values = placeholders.filter(({ start, numbered }) => numbered && start >= span.start && start < (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .endOf */ .pJ)(span));
    const numbered = values.reduceRight((result, value) => result.slice(0, value.start - span.start) + value.numbered + result.slice((0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .endOf */ .pJ)(value) - span.start), span.text);
    return { ...(span.text === outer.text ? outer : span), numbered: values.length > 0 ? numbered : undefined };
}


/***/ }),

/***/ 7011:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ plan)
});

// EXTERNAL MODULE: ./lib/check/lineage.js + 1 modules
var check_lineage = __webpack_require__(2174);
// EXTERNAL MODULE: ./lib/check/outdated.js
var outdated = __webpack_require__(1534);
// EXTERNAL MODULE: ./lib/edit/apply.js
var apply = __webpack_require__(9684);
// EXTERNAL MODULE: ./lib/model/catalog.js
var model_catalog = __webpack_require__(3006);
// EXTERNAL MODULE: ./lib/syntax/index.js + 9 modules
var syntax = __webpack_require__(9647);
// EXTERNAL MODULE: ./lib/syntax/wording.js
var syntax_wording = __webpack_require__(1123);
// EXTERNAL MODULE: ./lib/model/message.js
var model_message = __webpack_require__(9302);
;// CONCATENATED MODULE: ./lib/translate/contexts.js

function generalOf(catalog, { key, isOptional }) {
    return isOptional && catalog.platform.axes.includes('context')
        ? catalog.entry(key.replace(/_[^_]+$/, ''))
        : undefined;
}
function isWaived(general, locale) {
    const message = general?.translations.get(locale);
    return (0,model_message/* hasText */.I3)(message) && !message.forms.some(model_message/* awaitsReview */.e7);
}

// EXTERNAL MODULE: ./lib/translate/layout.js
var translate_layout = __webpack_require__(818);
// EXTERNAL MODULE: ./lib/model/gaps.js
var model_gaps = __webpack_require__(312);
// EXTERNAL MODULE: ./lib/workspace/drafts.js
var workspace_drafts = __webpack_require__(1717);
// EXTERNAL MODULE: ./lib/translate/job.js
var job = __webpack_require__(9853);
;// CONCATENATED MODULE: ./lib/translate/need.js





function isRestorable(situation) {
    const { target, base } = situation;
    if (!base?.isSameSource || !(0,model_message/* hasText */.I3)(base.target))
        return false;
    if (!(0,model_message/* hasText */.I3)(target))
        return base.isRenamed;
    const changed = target.forms.filter((form) => isWrittenHere(situation, form));
    return changed.length > 0 && changed.every((form) => authorship(situation, form) === 'obsolete draft');
}
function formsToWrite(situation) {
    const { target, entry, locale, settings, isInScope } = situation;
    const wants = (...reasons) => reasons.some((reason) => settings.translate.includes(reason));
    const isDue = (form) => isInScope || (form !== undefined && isFlagged(situation, form));
    if (!(0,model_message/* hasText */.I3)(target)) {
        const isAsked = wants('missing') && !locale.parent && !situation.isWaived && (isInScope || target?.forms.some(isDue));
        return isAsked && !target?.forms.some((form) => isWrittenHere(situation, form)) ? 'all' : [];
    }
    const { catalog } = situation.subject;
    if ((0,model_gaps/* isMisaligned */.on)(target, entry.source, catalog.platform)) {
        return wants('missing') &&
            isInScope &&
            !target.forms.some((form) => isWrittenHere(situation, form) && authorship(situation, form) === 'unknown')
            ? 'all'
            : [];
    }
    const gaps = (0,syntax_wording/* gapsOf */.dc)(catalog, entry, locale.code, target).filter(({ variant }) => {
        const form = (0,model_message/* formAt */.yL)(target, variant);
        return wants('missing') && isDue(form) && !(form && isWrittenHere(situation, form));
    });
    const redone = target.forms.filter((form) => isDue(form) && wants(...reasonsToRedo(situation, form)));
    return [...gaps, ...redone].map(({ variant }) => variant);
}
function reasonsToRedo(situation, form) {
    const author = authorship(situation, form);
    if (author === 'settled' || form.state === 'new')
        return [];
    const flagged = form.state === 'needs_review' ? ['needs-review'] : [];
    if (author === 'obsolete draft' && form.state === situation.settings.state)
        return ['outdated', ...flagged];
    if (isWrittenHere(situation, form))
        return [];
    const isOutdated = situation.outdated.some((stale) => stale.form === form && !stale.isSlight);
    return isOutdated ? ['outdated', ...flagged] : flagged;
}
function isWrittenHere({ base }, form) {
    return base !== undefined && form.state !== 'new' && (0,model_message/* formAt */.yL)(base.target, form.variant)?.text !== form.text;
}
function isFlagged({ base }, { variant, state, text }) {
    const before = (0,model_message/* formAt */.yL)(base?.target, variant);
    return before !== undefined && before.state !== state && before.text === text;
}
function authorship(situation, form) {
    const { locale, wording, drafts } = situation;
    if (drafts.has('draft', locale.code, wording, form.text))
        return 'settled';
    if (form.state === 'translated' && drafts.has('approved', locale.code, wording, form.text))
        return 'settled';
    const facts = drafts
        .about((0,job/* addressOf */.c)(situation))
        .filter((fact) => fact.kind === 'draft' && fact.variant === form.variant.path);
    if (facts.some((fact) => 'text' in fact && fact.text === (0,workspace_drafts/* digest */.br)(form.text)))
        return 'obsolete draft';
    return facts.some((fact) => fact.source === (0,workspace_drafts/* digest */.br)(wording)) ? 'settled' : 'unknown';
}

;// CONCATENATED MODULE: ./lib/translate/plan.js









function plan({ scope, lineage, catalogs }, drafts, selection) {
    const isNarrow = lineage !== undefined && scope.extent === 'changed';
    const jobs = [];
    for (const compared of catalogs) {
        const { head: subject, base, addedLocales } = compared;
        const { catalog } = subject;
        const codes = subject.locales.map(({ code }) => code);
        if (isNarrow && base?.catalog.readable === false)
            continue;
        for (const key of catalog.keys.filter(selection.keys ?? (() => true))) {
            const origin = lineage?.originOf(compared, key);
            if (isNarrow && origin && addedLocales.length === 0 && (0,check_lineage/* isSameEntry */.T)(subject, key, origin))
                continue;
            const entry = codes.length < catalog.locales.size ? (0,model_catalog/* entryIn */.Gi)(catalog, key, codes) : catalog.entry(key);
            const source = entry && (0,model_catalog/* isLive */.DG)(entry) ? (0,syntax/* syntaxOf */.r)(catalog).parseSource(entry) : undefined;
            if (!entry || !source || isBroken(source))
                continue;
            const general = generalOf(catalog, entry);
            if (!(0,syntax_wording/* hasWords */.kR)(general ? { ...entry, isOptional: false } : entry, source))
                continue;
            const wording = (0,syntax_wording/* wordingOf */.O3)(catalog, entry);
            const previous = origin?.subject.catalog.entry(origin.key);
            const isSameSource = previous !== undefined && (0,model_catalog/* isLive */.DG)(previous) && (0,syntax_wording/* wordingOf */.O3)(catalog, previous) === wording;
            const outdatedIn = (0,outdated/* outdatedForms */.c)(subject, entry, previous, drafts);
            for (const locale of subject.locales.filter(({ code }) => (0,apply/* isWritable */.nH)(catalog, entry, code))) {
                const string = { subject, entry, source, wording, locale };
                const before = previous?.translations.get(locale.code);
                const situation = {
                    ...string,
                    target: entry.translations.get(locale.code),
                    base: lineage && { target: before, isSameSource, isRenamed: origin?.key !== key || origin.subject !== base },
                    isInScope: !isNarrow || !isSameSource || addedLocales.includes(locale.code),
                    isWaived: (!lineage || isSameSource) && isWaived(general, locale.code),
                    outdated: outdatedIn(locale.code),
                    drafts,
                    settings: scope.head.settings,
                };
                if (!selection.overwrite && isRestorable(situation)) {
                    jobs.push({ ...string, slots: [], kept: [], substitutions: [], restores: before });
                    continue;
                }
                const layout = (0,translate_layout/* layOut */.v)(string, selection.overwrite ? 'all' : formsToWrite(situation), before);
                if (layout.slots.length > 0)
                    jobs.push({ ...string, ...layout });
            }
        }
    }
    return jobs;
}
function isBroken({ forms }) {
    return forms.some(({ placeholders }) => placeholders.some((token) => token.kind === 'stray' && token.verdict === 'broken'));
}


/***/ }),

/***/ 9689:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ RelatedStrings)
/* harmony export */ });
/* harmony import */ var _model_catalog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3006);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(412);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6763);



const MOST = 5;
const LONGEST = 120;
const PER_WORD = 30;
class RelatedStrings {
    indexes = new Map();
    busy = new Map();
    constructor(jobs) {
        for (const job of jobs)
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(this.busy, (0,_request_js__WEBPACK_IMPORTED_MODULE_0__/* .channelOf */ .ts)(job), () => new Set()).add(job.entry.key);
    }
    for(questions) {
        const { subject, locale } = questions[0].job;
        const index = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(this.indexes, subject.catalog, () => indexWords(subject.catalog));
        const busy = this.busy.get((0,_request_js__WEBPACK_IMPORTED_MODULE_0__/* .channelOf */ .ts)(questions[0].job)) ?? new Set();
        const scores = new Map();
        for (const word of new Set(questions.flatMap(({ slot }) => wordsOf(slot.from.form.text)))) {
            const keys = (index.get(word) ?? []).slice(0, PER_WORD).filter((key) => !busy.has(key));
            for (const key of keys)
                scores.set(key, (scores.get(key) ?? 0) + 1 / keys.length);
        }
        const best = [...scores].sort(([, a], [, b]) => b - a).slice(0, 2 * MOST);
        return best
            .flatMap(([key]) => {
            const entry = subject.catalog.entry(key);
            const [source, translation] = [entry?.source.forms[0], entry?.translations.get(locale.code)?.forms[0]];
            return source && translation?.state === 'translated' && translation.text
                ? [{ source: source.text, translation: translation.text }]
                : [];
        })
            .slice(0, MOST);
    }
}
function indexWords(catalog) {
    const index = new Map();
    for (const entry of (0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(catalog)) {
        const [form, another] = entry.source.forms;
        if (!form || another || !(0,_model_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .isLive */ .DG)(entry) || entry.translations.size === 0 || form.text.length > LONGEST)
            continue;
        for (const word of new Set(wordsOf(form.text)))
            (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(index, word, () => []).push(entry.key);
    }
    return index;
}
function wordsOf(text) {
    return text.toLowerCase().match(/\p{L}{4,}/gu) ?? [];
}


/***/ }),

/***/ 6763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aj: () => (/* binding */ questionFor),
/* harmony export */   BT: () => (/* binding */ contextFor),
/* harmony export */   Kb: () => (/* binding */ batchOf),
/* harmony export */   VH: () => (/* binding */ needsProvider),
/* harmony export */   ts: () => (/* binding */ channelOf)
/* harmony export */ });
/* harmony import */ var _model_glossary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);
/* harmony import */ var _syntax_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9647);
/* harmony import */ var _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5569);
/* harmony import */ var _mask_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5644);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6415);





function channelOf({ subject, locale }) {
    return `${locale.code} ${subject.catalog.path}`;
}
function needsProvider({ from }) {
    return /\p{L}/u.test((0,_pieces_js__WEBPACK_IMPORTED_MODULE_3__/* .translatableIn */ .h_)(from));
}
function questionFor(job, slot, reads, retry) {
    const { subject, entry, source, locale } = job;
    const { settings, catalog } = subject;
    const terms = (0,_model_glossary_js__WEBPACK_IMPORTED_MODULE_0__/* .termsIn */ .L2)(slot.from.form.text, settings.glossary, locale.code);
    const options = { syntax: (0,_syntax_index_js__WEBPACK_IMPORTED_MODULE_1__/* .syntaxOf */ .r)(catalog), sample: slot.counts[0], spelledOut: !!retry, terms };
    const masked = reads === 'text' ? undefined : (0,_mask_js__WEBPACK_IMPORTED_MODULE_2__/* .mask */ .d)(slot.from, source, options);
    const isMasked = masked !== undefined && reads === 'html';
    const asked = isMasked
        ? { text: masked.html }
        : { ...contextFor(job, slot), html: masked?.html, refused: retry?.refused };
    const round = isMasked ? undefined : retry?.count;
    return {
        job,
        slot,
        terms,
        request: { key: entry.key, ...asked },
        identity: JSON.stringify([
            catalog.sourceLocale,
            locale.code,
            settings.context,
            settings.tone(locale.code),
            asked,
            round,
        ]),
        read(answer) {
            if (typeof answer === 'string')
                return isMasked ? masked.unmask(answer) : answer;
            return masked?.unmask(answer.html) ?? answer.html;
        },
    };
}
function contextFor({ subject, entry, source }, slot) {
    const { variant, from, counts, previous } = slot;
    const numbered = from.placeholders.flatMap((token) => 'numbered' in token && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .isPosition */ .E)(token.id) ? [token.numbered] : []);
    const { catalog, settings } = subject;
    const keep = (0,_pieces_js__WEBPACK_IMPORTED_MODULE_3__/* .verbatimIn */ .eE)(from);
    const around = source.forms.find(({ placeholders }) => placeholders.some((token) => token.kind === 'reference' && token.name === variant.substitutions));
    return {
        text: from.form.text,
        comment: entry.comment,
        plural: variant.plural === undefined ? undefined : { category: variant.plural, counts, ordinal: variant.isOrdinal },
        device: variant.device,
        case: variant.choice,
        partOf: around?.form.text,
        keep: keep.length > 0 ? keep : undefined,
        numbered: numbered.length > 1 ? numbered : undefined,
        maxLength: settings.maxLength(entry.key) ?? catalog.platform.maxLength,
        previous,
    };
}
function batchOf(questions, related) {
    const { subject, locale } = questions[0].job;
    return {
        sourceLocale: subject.catalog.sourceLocale,
        locale: locale.code,
        context: subject.settings.context,
        tone: subject.settings.tone(locale.code),
        terms: [...new Map(questions.flatMap(({ terms }) => terms).map((term) => [term.source, term])).values()],
        related,
        requests: questions.map(({ request }, index) => ({ id: String(index + 1), ...request })),
    };
}


/***/ }),

/***/ 1395:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ slotFor)
/* harmony export */ });
/* harmony import */ var _model_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9302);
/* harmony import */ var _model_plurals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8162);
/* harmony import */ var _model_variant_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9532);
/* harmony import */ var _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5569);




function slotFor(variant, source, sourceLocale, locale) {
    const { plural: category } = variant;
    if (category === undefined)
        return { variant, from: (0,_model_message_js__WEBPACK_IMPORTED_MODULE_0__/* .counterpart */ .UA)(variant, source.forms), counts: [] };
    const inSource = (name) => (0,_model_message_js__WEBPACK_IMPORTED_MODULE_0__/* .counterpart */ .UA)((0,_model_variant_js__WEBPACK_IMPORTED_MODULE_2__/* .inCategory */ .gs)(variant, name), source.forms);
    const plurals = (0,_model_plurals_js__WEBPACK_IMPORTED_MODULE_1__/* .pluralsOf */ .tQ)(locale, variant);
    if (!plurals)
        return { variant, from: inSource(category), counts: [] };
    const served = plurals.counts.get(category) ??
        (category === 'zero'
            ? [0]
            : category === 'other' || category === plurals.select(_model_plurals_js__WEBPACK_IMPORTED_MODULE_1__/* .FRACTION */ .B1)
                ? [_model_plurals_js__WEBPACK_IMPORTED_MODULE_1__/* .FRACTION */ .B1]
                : [1_000_000]);
    const formFor = (count) => inSource(count === 0 && inSource('zero').variant.plural === 'zero'
        ? 'zero'
        : ((0,_model_plurals_js__WEBPACK_IMPORTED_MODULE_1__/* .pluralsOf */ .tQ)(sourceLocale, variant)?.select(count) ?? 'other'));
    const above = served.filter((count) => count > 1);
    const general = variant.isOrdinal ? above.filter((count) => formFor(count).variant.plural === 'other') : [];
    const larger = general.length > 0 ? general : above;
    if (larger.length === 0)
        return { variant, from: formFor(Math.max(...served)), counts: served.toReversed() };
    const counts = category === 'one' && served.includes(1) && showsCount(formFor(1)) ? [1, ...larger] : larger;
    const from = formFor(counts[0] ?? 2);
    return { variant, from: showsCount(from) ? from : inSource('other'), counts: counts.slice(0, 4) };
}
function showsCount(form) {
    return (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .argumentsOf */ .aX)(form).some(({ id }) => id === form.counter);
}


/***/ }),

/***/ 5498:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  changeFor: () => (/* binding */ changeFor),
  translate: () => (/* binding */ translate)
});

// EXTERNAL MODULE: ./lib/edit/apply.js
var apply = __webpack_require__(9684);
// EXTERNAL MODULE: ./lib/model/collections.js
var collections = __webpack_require__(412);
// EXTERNAL MODULE: ./lib/model/message.js
var model_message = __webpack_require__(9302);
// EXTERNAL MODULE: ./lib/workspace/defaults.js
var defaults = __webpack_require__(6191);
// EXTERNAL MODULE: ./lib/workspace/drafts.js
var workspace_drafts = __webpack_require__(1717);
// EXTERNAL MODULE: ./lib/model/prose.js
var prose = __webpack_require__(2702);
// EXTERNAL MODULE: ./lib/providers/provider.js
var providers_provider = __webpack_require__(7641);
// EXTERNAL MODULE: ./lib/translate/request.js
var request = __webpack_require__(6763);
;// CONCATENATED MODULE: ./lib/translate/outbox.js



class Outbox {
    provider;
    ledger;
    related;
    letters = new Map();
    queues = new Map();
    halves = [];
    constructor(provider, ledger, related) {
        this.provider = provider;
        this.ledger = ledger;
        this.related = related;
    }
    wants(job) {
        const [next] = this.queues;
        if (this.halves.length > 0)
            return false;
        return !next || (next[0] === (0,request/* channelOf */.ts)(job) && next[1].length < this.provider.limits.texts);
    }
    post(job, questions, answered) {
        const fresh = new Set(questions.map(({ identity }) => identity).filter((identity) => !this.letters.has(identity)));
        if (!this.ledger.reserve(fresh.size)) {
            this.ledger.deferred.add(job);
            return;
        }
        const letters = questions.map((question) => (0,collections/* cached */.PO)(this.letters, question.identity, () => this.enqueue(question)));
        const open = new Set(letters.filter(({ reply }) => reply === undefined));
        const finish = () => {
            const replies = letters.flatMap(({ reply }) => reply ?? []);
            if (replies.length === letters.length)
                answered(replies);
            else
                this.ledger.deferred.add(job);
        };
        for (const letter of open)
            letter.waiting.push(() => open.delete(letter) && open.size === 0 && finish());
        if (open.size === 0)
            finish();
    }
    sendNext() {
        const letters = this.halves.shift() ?? this.takeBatch();
        return letters && this.send(letters);
    }
    enqueue(question) {
        const letter = { question, waiting: [] };
        (0,collections/* cached */.PO)(this.queues, (0,request/* channelOf */.ts)(question.job), () => []).push(letter);
        return letter;
    }
    takeBatch() {
        const [next] = this.queues;
        if (!next)
            return undefined;
        const [channel, queue] = next;
        const letters = queue.splice(0, batchLength(queue, this.provider.limits));
        if (queue.length === 0)
            this.queues.delete(channel);
        return letters;
    }
    async send(letters) {
        const { provider, ledger } = this;
        const questions = letters.map(({ question }) => question);
        const texts = questions.map(({ request }) => request.text);
        const mayRepeat = () => {
            const isAllowed = ledger.reserve(texts.length);
            if (isAllowed)
                ledger.spend(texts);
            return isAllowed;
        };
        const batch = (0,request/* batchOf */.Kb)(questions, provider.reads === 'html' ? [] : this.related.for(questions));
        ledger.spend(texts);
        try {
            const answers = await provider.translate(batch, { ...ledger.call, mayRepeat });
            for (const [index, letter] of letters.entries()) {
                this.close(letter, answers.get(String(index + 1)) ?? new providers_provider/* BatchFailure */.tn('The provider gave no text for it.'));
            }
        }
        catch (error) {
            if (!(error instanceof providers_provider/* BatchFailure */.tn))
                ledger.fail(error);
            else if (letters.length === 1)
                this.close(letters[0], error);
            else
                this.halve(letters, error);
        }
    }
    halve(letters, failure) {
        const middle = Math.ceil(letters.length / 2);
        if (failure instanceof providers_provider/* BatchTooLarge */.y3)
            this.ledger.refund(letters.map(({ question }) => question.request.text));
        for (const half of [letters.slice(0, middle), letters.slice(middle)]) {
            if (this.ledger.reserve(half.length))
                this.halves.push(half);
            else
                for (const letter of half)
                    this.close(letter, undefined);
        }
    }
    close(letter, reply) {
        letter.reply = reply;
        if (reply === undefined || reply instanceof providers_provider/* BatchFailure */.tn)
            this.letters.delete(letter.question.identity);
        for (const notify of letter.waiting.splice(0))
            notify();
    }
}
function batchLength(queue, limits) {
    let [fitting, whole, characters] = [0, 0, 0];
    for (const { question } of queue) {
        characters += question.request.text.length;
        if (fitting === limits.texts || characters > limits.characters)
            break;
        fitting++;
        if (queue[fitting]?.question.job !== question.job)
            whole = fitting;
    }
    return whole || fitting || 1;
}

// EXTERNAL MODULE: ./lib/translate/related.js
var related = __webpack_require__(9689);
// EXTERNAL MODULE: ./lib/translate/validate.js + 1 modules
var validate = __webpack_require__(3189);
;// CONCATENATED MODULE: ./lib/translate/ask.js






const TRIES = 3;
async function ask(jobs, provider, options) {
    const { ledger, concurrency, dryRun } = options;
    const outbox = new Outbox(provider, ledger, new related/* RelatedStrings */.O(jobs));
    const post = (attempt) => outbox.post(attempt.job, attempt.questions, (replies) => {
        const retry = dryRun ? undefined : judge(attempt, replies, provider, options);
        if (retry)
            post(retry);
    });
    const attempts = firstAttempts(jobs, provider, ledger);
    if (dryRun) {
        for (const attempt of attempts)
            post(attempt);
        return;
    }
    const backlog = attempts.reverse();
    const sendNext = () => {
        for (let next = backlog.at(-1); next && outbox.wants(next.job); next = backlog.at(-1)) {
            backlog.pop();
            post(next);
        }
        return outbox.sendNext();
    };
    await keepBusy(concurrency, () => (ledger.call.stop.aborted ? undefined : sendNext()));
}
function firstAttempts(jobs, { reads }, ledger) {
    const seen = new Set();
    return [...(0,collections/* groupBy */.$z)(jobs, request/* channelOf */.ts).values()].flat().map((job) => {
        const questions = job.slots.filter(request/* needsProvider */.VH).map((slot) => (0,request/* questionFor */.Aj)(job, slot, reads));
        const fresh = questions.filter(({ identity }) => !seen.has(identity) && seen.add(identity));
        ledger.expect(job, fresh.map(({ request }) => request.text));
        return { job, number: 1, questions };
    });
}
function judge({ job, number, questions, texts: earlier }, replies, { reads }, { ledger, state }) {
    const texts = new Map(earlier ?? job.slots.flatMap((slot) => ((0,request/* needsProvider */.VH)(slot) ? [] : [[slot, slot.from.form.text]])));
    const unanswered = new Map();
    for (const [index, { slot, read }] of questions.entries()) {
        const reply = replies[index] ?? '';
        if (reply instanceof providers_provider/* BatchFailure */.tn)
            unanswered.set(slot, reply.message);
        else
            texts.set(slot, read(reply));
    }
    const verdict = unanswered.size === 0 ? (0,validate/* validate */.t)(job, texts, state) : undefined;
    const problems = [...(verdict?.problems ?? unanswered)];
    const open = problems.filter(([slot]) => (0,request/* needsProvider */.VH)(slot));
    if (open.length > 0 && number < TRIES) {
        const retries = open.map(([slot, problem]) => {
            const text = texts.get(slot);
            return (0,request/* questionFor */.Aj)(job, slot, reads, {
                count: number,
                refused: text === undefined ? undefined : { text, problem },
            });
        });
        return { job, number: number + 1, questions: retries, texts };
    }
    if (problems[0])
        ledger.reject(job, problems[0][1]);
    else if (verdict)
        ledger.accept(job, verdict.message);
    return undefined;
}
async function keepBusy(limit, start) {
    const underWay = new Set();
    while (true) {
        const task = underWay.size < limit ? start() : undefined;
        if (task) {
            const tracked = task.then(() => underWay.delete(tracked));
            underWay.add(tracked);
        }
        else if (underWay.size > 0)
            await Promise.race(underWay);
        else
            return;
    }
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
;// CONCATENATED MODULE: ./lib/translate/ledger.js



class Ledger {
    allowance;
    controls;
    accepted = new Map();
    rejected = new Map();
    deferred = new Set();
    plan = new Map();
    sent = { texts: 0, characters: 0 };
    notes = [];
    call;
    failure;
    halt = new AbortController();
    total = 0;
    constructor(allowance, controls) {
        this.allowance = allowance;
        this.controls = controls;
        const { interrupt, abandon = new AbortController().signal } = controls;
        this.call = { stop: interrupt ? AbortSignal.any([interrupt, this.halt.signal]) : this.halt.signal, abandon };
        (0,external_node_events_.setMaxListeners)(0, this.call.stop, abandon);
    }
    expect({ locale: { code: locale } }, texts) {
        const row = (0,collections/* cached */.PO)(this.plan, locale, () => ({ locale, strings: 0, texts: 0, characters: 0 }));
        row.strings++;
        row.texts += texts.length;
        row.characters += lengthOf(texts);
        this.total++;
    }
    reserve(texts) {
        if (texts > this.allowance)
            return false;
        this.allowance -= texts;
        return true;
    }
    spend(texts) {
        this.sent.texts += texts.length;
        this.sent.characters += lengthOf(texts);
    }
    refund(texts) {
        this.allowance += texts.length;
        this.sent.texts -= texts.length;
        this.sent.characters -= lengthOf(texts);
    }
    accept(job, message) {
        this.accepted.set(job, message);
        this.report(job, undefined);
    }
    reject(job, reason) {
        this.rejected.set(job, reason);
        this.report(job, reason);
    }
    fail(error) {
        this.halt.abort();
        if (!(error instanceof providers_provider/* ProviderFailure */.Cb))
            throw error;
        this.failure ??= error;
    }
    get waiting() {
        return this.total - this.accepted.size - this.rejected.size;
    }
    close() {
        if (this.controls.interrupt?.aborted && this.waiting > this.deferred.size)
            this.failure ??= (0,providers_provider/* interruption */.YW)();
    }
    report(job, rejection) {
        this.controls.onSettled?.({ job, rejection, done: this.total - this.waiting, total: this.total });
    }
}
function lengthOf(texts) {
    return texts.reduce((sum, text) => sum + text.length, 0);
}

// EXTERNAL MODULE: ./lib/model/catalog.js
var model_catalog = __webpack_require__(3006);
// EXTERNAL MODULE: ./lib/syntax/index.js + 9 modules
var lib_syntax = __webpack_require__(9647);
// EXTERNAL MODULE: ./lib/syntax/wording.js
var syntax_wording = __webpack_require__(1123);
;// CONCATENATED MODULE: ./lib/translate/sync.js







async function sync(head, jobs, provider, options) {
    const { ledger, dryRun } = options;
    let parcels = await parcelsFor(head, jobs, provider, options);
    if (dryRun || parcels.length === 0)
        return;
    if (provider.uploads)
        ledger.spend(parcels.flatMap((parcel) => parcel.jobs.flatMap(textsOf)));
    const files = new Map();
    const answered = new Set();
    for await (const part of provider.sync(parcels.flatMap(({ uploads }) => uploads), ledger.call)) {
        for (const [path, bytes] of part.files)
            files.set(path, bytes);
        for (const path of part.answers)
            answered.add(path);
        for (const warning of part.warnings)
            ledger.notes.push(`The provider warns: ${warning}.`);
        const byAnswer = (0,collections/* groupBy */.$z)(parcels, ({ uploads }) => uploads.every(({ path }) => answered.has(path)));
        const theirs = head.with(files);
        for (const parcel of byAnswer.get(true) ?? []) {
            const catalog = await theirs.find(parcel.path);
            for (const job of parcel.jobs)
                settle(job, catalog, options);
        }
        parcels = byAnswer.get(false) ?? [];
    }
}
async function parcelsFor(head, jobs, provider, { ledger }) {
    const parcels = [];
    for (const [{ path }, own] of (0,collections/* groupBy */.$z)(jobs, ({ subject }) => subject.catalog)) {
        const uploads = await uploadsFor(head, own);
        const refusal = uploads.map(provider.refuses).find(Boolean);
        if (refusal) {
            ledger.notes.push(`The provider skipped ${path}: ${refusal}.`);
            continue;
        }
        const billed = (job) => (provider.uploads ? textsOf(job) : []);
        for (const job of own)
            ledger.expect(job, billed(job));
        if (ledger.reserve(own.flatMap(billed).length))
            parcels.push({ path, uploads, jobs: own });
        else
            for (const job of own)
                ledger.deferred.add(job);
    }
    return parcels;
}
async function uploadsFor(head, jobs) {
    const { catalog } = jobs[0].subject;
    const format = head.discovered.find(({ path }) => path === catalog.path)?.format ?? '';
    const locales = new Set(jobs.map(({ locale }) => locale.code));
    const [sources, targets] = [new Set(), new Set()];
    for (const { source, translations } of (0,model_catalog/* entriesOf */.Mc)(catalog)) {
        sources.add(source.file);
        for (const [locale, { file }] of translations)
            if (locales.has(locale))
                targets.add(file);
    }
    const uploads = [];
    for (const path of new Set([...sources, ...targets])) {
        const bytes = await head.snapshot.read(path);
        if (bytes)
            uploads.push({ path, format, bytes });
    }
    return uploads;
}
function settle(job, theirs, { ledger, state }) {
    const texts = textsFor(job, theirs);
    if (typeof texts === 'string') {
        ledger.reject(job, texts);
        return;
    }
    const { message, problems } = (0,validate/* validate */.t)(job, texts, state);
    const [problem] = problems.values();
    if (problem === undefined)
        ledger.accept(job, message);
    else
        ledger.reject(job, problem);
}
function textsFor({ subject, entry, locale, slots, wording }, theirs) {
    if (!theirs?.readable)
        return "The provider's file does not parse.";
    const answer = theirs.entry(entry.key);
    if (answer && (0,syntax_wording/* wordingOf */.O3)(theirs, answer) !== wording)
        return "The provider's file has another source text for it.";
    const [message, own] = [answer, entry]
        .map((side) => side?.translations.get(locale.code))
        .map((stored) => stored && (0,lib_syntax/* syntaxOf */.r)(subject.catalog).unfold(stored));
    const texts = new Map();
    for (const slot of slots) {
        const form = (0,model_message/* formAt */.yL)(message, slot.variant);
        if (form && form.state !== 'new')
            texts.set(slot, form.text);
        else if (!(0,request/* needsProvider */.VH)(slot))
            texts.set(slot, slot.from.form.text);
    }
    const isNew = [...texts].some(([{ variant }, text]) => text !== (0,model_message/* formAt */.yL)(own, variant)?.text);
    return texts.size === slots.length && isNew ? texts : 'The provider gave no new text for it.';
}
function textsOf({ slots }) {
    return slots.filter(request/* needsProvider */.VH).map(({ from }) => from.form.text);
}

;// CONCATENATED MODULE: ./lib/translate/consult.js






async function consult(head, jobs, provider, controls) {
    const { state, options: given } = head.settings;
    const { concurrency = defaults/* DEFAULTS */.zY.concurrency, 'dry-run': dryRun = defaults/* DEFAULTS */.zY['dry-run'] } = given;
    const cap = given['max-strings'] ?? (provider.isOffline ? Number.POSITIVE_INFINITY : defaults/* DEFAULTS */.zY['max-strings']);
    const ledger = new Ledger(cap, controls);
    if (provider.reads === 'nothing') {
        if (jobs.length > 0)
            ledger.notes.push(`Memory has nothing for ${(0,prose/* counted */.hS)(jobs.length, 'translation')}.`);
        return ledger;
    }
    try {
        const sendable = dryRun && !provider.isOffline ? jobs : await supported(jobs, provider, ledger);
        const options = { ledger, state, concurrency, dryRun };
        await (provider.reads === 'files' ? sync(head, sendable, provider, options) : ask(sendable, provider, options));
    }
    catch (error) {
        ledger.fail(error);
        if (ledger.plan.size === 0)
            for (const job of jobs)
                ledger.expect(job, []);
    }
    ledger.close();
    if (ledger.deferred.size > 0) {
        const rest = (0,prose/* counted */.hS)(ledger.deferred.size, 'translation');
        ledger.notes.push(`\`max-strings\` (${cap}) leaves ${rest} for a later run. Run again, or raise it.`);
    }
    return ledger;
}
async function supported(jobs, provider, ledger) {
    const usable = [];
    const skipped = [];
    const pairs = (0,collections/* groupBy */.$z)(jobs, ({ subject, locale }) => `${subject.catalog.sourceLocale} ${locale.code}`);
    for (const group of pairs.values()) {
        const [{ subject, locale }] = group;
        const isBegun = group.some((job) => job.subject.catalog.locales.has(locale.code));
        const reason = await provider.lacks(subject.catalog.sourceLocale, locale.code, ledger.call, isBegun);
        if (reason)
            skipped.push({ locale: locale.code, reason });
        else
            usable.push(group);
    }
    for (const [reason, locales] of (0,collections/* groupBy */.$z)(skipped, (skip) => skip.reason)) {
        ledger.notes.push(`The provider skipped ${(0,prose/* listed */.KE)(locales.map(({ locale }) => locale))}: ${reason}.`);
    }
    return usable.flat();
}

// EXTERNAL MODULE: ./lib/translate/job.js
var translate_job = __webpack_require__(9853);
// EXTERNAL MODULE: ./lib/model/fit.js
var fit = __webpack_require__(1310);
// EXTERNAL MODULE: ./lib/model/plurals.js
var plurals = __webpack_require__(8162);
// EXTERNAL MODULE: ./lib/model/variant.js
var model_variant = __webpack_require__(9532);
// EXTERNAL MODULE: ./lib/workspace/discovery.js + 1 modules
var discovery = __webpack_require__(5943);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./lib/rules/placeholder-type.js
var placeholder_type = __webpack_require__(6375);
// EXTERNAL MODULE: ./lib/syntax/tokens.js
var syntax_tokens = __webpack_require__(5569);
// EXTERNAL MODULE: ./lib/translate/pieces.js
var pieces = __webpack_require__(6415);
;// CONCATENATED MODULE: ./lib/translate/neutral.js





const ESCAPES = { '%%': '%', '%n': '\n' };
class Phrasebook {
    source;
    syntax;
    values = [];
    branches = [];
    wrapper;
    meaning;
    constructor(source, syntax) {
        this.source = source;
        this.syntax = syntax;
        const [outer, another] = source.forms.filter(({ variant }) => variant.substitutions === undefined);
        const [token] = another ? [] : (outer?.placeholders ?? []);
        this.wrapper = token?.kind === 'reference' && token.text === outer?.form.text ? token.name : undefined;
        const rank = ({ variant }) => 2 * Number(variant.substitutions !== undefined) + Number((variant.plural ?? 'other') !== 'other');
        for (const token of source.forms.toSorted((a, b) => rank(a) - rank(b)).flatMap((form) => form.placeholders)) {
            if (token.kind === 'argument' && !this.values.includes(token.id))
                this.values.push(token.id);
            if (token.kind === 'reference' && token.name !== this.wrapper && !this.branches.includes(token.name))
                this.branches.push(token.name);
        }
        const neutral = this.neutralOf(source.forms);
        this.meaning = neutral && JSON.stringify([...neutral].sort(([a], [b]) => (a < b ? -1 : 1)));
    }
    read(translation) {
        const forms = this.source.parse(translation);
        const known = new Set(this.source.forms.flatMap(({ markup }) => markup.map(({ name }) => name)));
        const isSound = ({ markup, placeholders }) => markup.every(({ name }) => known.has(name)) && placeholders.every((token) => this.isReadRight(token));
        return forms.every(isSound) ? this.neutralOf(forms) : undefined;
    }
    pathOf({ steps }) {
        const renamed = steps.flatMap((step) => {
            if (step.axis !== 'substitutions')
                return step;
            return step.name === this.wrapper ? [] : { ...step, name: String(this.branches.indexOf(step.name)) };
        });
        return (0,model_variant/* variantOf */.Bp)(renamed).path;
    }
    isWrapper({ substitutions }) {
        return this.wrapper !== undefined && substitutions === undefined;
    }
    write(parts, from) {
        const kin = this.source.forms.filter(({ variant }) => variant.substitutions === from.variant.substitutions);
        const tokens = [from, ...kin].flatMap(({ placeholders }) => placeholders.filter((token) => 'id' in token));
        const used = parts.map((part) => typeof part === 'string' ? part : tokens.find((token) => (0,external_node_util_.isDeepStrictEqual)(this.partOf(token), part)));
        const order = (list) => list.flatMap((token) => (typeof token === 'object' && 'id' in token ? token.id : [])).join();
        const isInOrder = order(used) === order(from.placeholders) || (this.source.supplies.size < 2 && !order(used).includes(','));
        const isFormatted = [...this.source.supplies.keys()].some(syntax_tokens/* isPosition */.E);
        const texts = used.map((token) => {
            if (typeof token !== 'object')
                return token && this.syntax.escape(token, isFormatted);
            return isInOrder || !(0,syntax_tokens/* isPosition */.E)(token.id) ? token.text : token.numbered;
        });
        return texts.includes(undefined) ? undefined : texts.join('');
    }
    neutralOf(forms) {
        const neutral = new Map();
        for (const { form, variant, placeholders } of forms) {
            if (this.isWrapper(variant) && placeholders[0]?.kind === 'reference' && placeholders[0].text === form.text)
                continue;
            const parts = [];
            let [position, words] = [0, ''];
            for (const token of placeholders) {
                const part = this.partOf(token);
                if (part === undefined)
                    return undefined;
                words += (0,pieces/* asRead */.vl)(form.text.slice(position, token.start), this.syntax);
                position = (0,syntax_tokens/* endOf */.pJ)(token);
                if (typeof part !== 'string')
                    parts.push(words, part);
                words = typeof part === 'string' ? words + part : '';
            }
            neutral.set(this.pathOf(variant), [...parts, words + (0,pieces/* asRead */.vl)(form.text.slice(position), this.syntax)]);
        }
        return neutral;
    }
    isReadRight(token) {
        return (token.kind !== 'argument' || (0,placeholder_type/* isCompatible */.$U)(token.type, this.source.supplies.get(token.id)?.type ?? token.type));
    }
    partOf(token) {
        if (token.kind === 'escape')
            return ESCAPES[token.text];
        if (token.kind === 'stray')
            return undefined;
        const index = token.kind === 'argument' ? this.values.indexOf(token.id) : this.branches.indexOf(token.name);
        if (index < 0)
            return undefined;
        return token.kind === 'argument' ? { value: index } : { branch: index };
    }
}

;// CONCATENATED MODULE: ./lib/translate/memory.js












async function recall(comparison, jobs, drafts) {
    const { head } = comparison.scope;
    const { state } = head.settings;
    const open = jobs.filter(({ kept, restores }) => kept.length === 0 && !restores);
    const catalogs = await catalogsWith(head, new Set(open.map(({ locale }) => locale.code)));
    if (catalogs.length === 0)
        return new Map();
    const phrases = new Map();
    const seekers = open.map((job) => ({
        job,
        phrase: (0,collections/* cached */.PO)(phrases, job.entry, () => phraseOf(job.subject.catalog, job.entry)),
    }));
    const known = new Map(seekers.map(({ job, phrase }) => [`${job.locale.code} ${phrase.id}`, []]));
    for (const [catalog, entry] of translatedIn(catalogs, comparison)) {
        const phrase = phraseOf(catalog, entry);
        for (const [locale, message] of entry.translations) {
            const list = known.get(`${locale} ${phrase.id}`);
            if (list && isReviewed(phrase, entry, locale, drafts))
                list.push({ ...phrase, message });
        }
    }
    const recalled = new Map();
    for (const { job, phrase } of seekers) {
        const { normalize } = (0,lib_syntax/* syntaxOf */.r)(phrase.catalog);
        const offers = new Map();
        for (const precedent of known.get(`${job.locale.code} ${phrase.id}`) ?? []) {
            const offer = copied(precedent, job, phrase, state) ?? converted(precedent, job, phrase, state);
            if (offer)
                offers.set((0,model_message/* imprint */.eN)({ forms: offer.forms.map((form) => ({ ...form, text: normalize(form.text) })) }), offer);
            if (offers.size > 1)
                break;
        }
        const [only, rival] = offers.values();
        if (only && !rival)
            recalled.set(job, only);
    }
    return recalled;
}
async function catalogsWith(head, locales) {
    const catalogs = [];
    for (const source of locales.size > 0 ? head.discovered : []) {
        if (!(0,discovery/* isSelected */.sp)(source, head.settings.paths) || source.translations?.every(({ locale }) => !locales.has(locale)))
            continue;
        const catalog = await head.open(source);
        if ([...locales].some((locale) => catalog.locales.has(locale)))
            catalogs.push(catalog);
    }
    return catalogs;
}
function* translatedIn(catalogs, { lineage }) {
    const reworded = new Set(lineage?.changes.filter(({ kind }) => kind === 'reworded').map(({ catalog, key }) => `${catalog}\0${key}`));
    for (const catalog of catalogs) {
        for (const entry of (0,model_catalog/* entriesOf */.Mc)(catalog)) {
            const isSound = entry.translatable && entry.sourceKind !== 'none' && entry.problems.length === 0;
            if (isSound && entry.translations.size > 0 && !reworded.has(`${catalog.path}\0${entry.key}`))
                yield [catalog, entry];
        }
    }
}
function phraseOf(catalog, entry) {
    const syntax = (0,lib_syntax/* syntaxOf */.r)(catalog);
    const [wording, book] = [(0,syntax_wording/* wordingOf */.O3)(catalog, entry), new Phrasebook(syntax.parseSource(entry), syntax)];
    return { catalog, wording, book, id: `${catalog.sourceLocale} ${book.meaning ?? `${catalog.syntax.id} ${wording}`}` };
}
function isReviewed({ catalog, wording }, entry, locale, drafts) {
    const message = entry.translations.get(locale);
    if (!(0,model_message/* hasText */.I3)(message) || (0,syntax_wording/* gapsOf */.dc)(catalog, entry, locale, message).length > 0)
        return false;
    const facts = drafts.about({ catalog: catalog.path, key: entry.key, locale });
    const isObsolete = (text) => facts.some((fact) => fact.kind === 'draft' && fact.text === (0,workspace_drafts/* digest */.br)(text)) &&
        !drafts.has('draft', locale, wording, text) &&
        !drafts.has('approved', locale, wording, text);
    return message.forms.every(({ state, text, isReference }) => state === 'translated' && !isReference && !isObsolete(text));
}
function copied({ catalog, wording, message }, job, own, state) {
    const { platform, syntax } = own.catalog;
    const isAlike = `${catalog.syntax.id} ${catalog.syntax.delimiters}` === `${syntax.id} ${syntax.delimiters}`;
    if (!isAlike || wording !== own.wording || (0,fit/* misfit */.h)(message.forms, platform, job.entry.source))
        return undefined;
    if (catalog.platform.name !== platform.name && message.forms.length > 1)
        return undefined;
    const copy = { ...message, forms: message.forms.map(({ variant, text }) => ({ variant, text, state })) };
    return (0,validate/* findingsIn */._)(job, copy).size === 0 ? copy : undefined;
}
function converted({ book, message }, job, own, state) {
    const neutral = own.book.meaning === undefined ? undefined : book.read(message);
    if (!neutral)
        return undefined;
    const texts = new Map();
    for (const slot of job.slots) {
        const text = own.book.isWrapper(slot.variant) ? slot.from.form.text : textFor(slot, job, own.book, neutral);
        if (text === undefined)
            return undefined;
        texts.set(slot, text);
    }
    const verdict = (0,validate/* validate */.t)(job, texts, state);
    return verdict.problems.size === 0 ? verdict.message : undefined;
}
function textFor({ variant, from }, { locale }, book, neutral) {
    const isRare = variant.plural !== undefined &&
        variant.plural !== 'zero' &&
        (0,plurals/* pluralsOf */.tQ)(locale.code, variant)?.counts.has(variant.plural) === false;
    const parts = neutral.get(book.pathOf(variant)) ?? (isRare ? neutral.get(book.pathOf((0,model_variant/* inCategory */.gs)(variant, 'other'))) : undefined);
    return parts && book.write(parts, from);
}

// EXTERNAL MODULE: ./lib/translate/plan.js + 2 modules
var plan = __webpack_require__(7011);
;// CONCATENATED MODULE: ./lib/translate/translate.js









const REJECTED_BEFORE = 'An earlier answer was rejected. It is tried again when the source text or the provider changes.';
async function translate(comparison, options) {
    const { provider, overwrite } = options;
    const { head } = comparison.scope;
    const given = head.settings.options;
    const dryRun = given['dry-run'] ?? defaults/* DEFAULTS */.zY['dry-run'];
    const drafts = new workspace_drafts/* Drafts */.$l([...(await head.drafts()).facts, ...(options.facts ?? [])]);
    const planned = (0,plan/* plan */.e)(comparison, drafts, options);
    assertPlaces(planned);
    const jobs = planned.length > 0 && options.deliverable ? await options.deliverable(planned) : planned;
    const recalled = overwrite ? new Map() : await recall(comparison, jobs, drafts);
    const unknown = jobs.filter((job) => !job.restores && !recalled.has(job));
    const hopeless = new Set(overwrite ? [] : unknown.filter((job) => wasRejected(job, drafts, provider)));
    const open = unknown.filter((job) => !hopeless.has(job));
    const ledger = await consult(head, open, provider, options);
    const changes = jobs.flatMap((job) => changeFor(job, recalled.get(job) ?? ledger.accepted.get(job)) ?? []);
    const rejected = unknown.flatMap((job) => {
        const reason = hopeless.has(job) ? REJECTED_BEFORE : ledger.rejected.get(job);
        return reason ? [{ ...(0,translate_job/* addressOf */.c)(job), reason }] : [];
    });
    return {
        changes: dryRun ? [] : changes,
        rejections: [...ledger.rejected.keys()].map((job) => (0,workspace_drafts/* rejectionFact */.I)((0,translate_job/* addressOf */.c)(job), job.wording, provider.identity)),
        summary: {
            provider: given.provider ?? provider.identity,
            dryRun,
            plan: [...ledger.plan.values()],
            translated: dryRun ? 0 : changes.length,
            reused: jobs.length - unknown.length,
            sent: ledger.sent,
            rejected,
            waiting: dryRun ? ledger.deferred.size : ledger.waiting,
        },
        notes: ledger.notes,
        failure: ledger.failure,
    };
}
function assertPlaces(jobs) {
    const homeless = jobs.filter(({ subject: { catalog }, locale }) => !catalog.locales.has(locale.code));
    for (const [{ subject, entry, locale }] of (0,collections/* groupBy */.$z)(homeless, ({ subject }) => subject.catalog).values()) {
        subject.catalog.apply([(0,apply/* editFor */.S)(subject.catalog, entry, locale, entry.source)]);
    }
}
function wasRejected(job, drafts, { identity }) {
    return drafts
        .about((0,translate_job/* addressOf */.c)(job))
        .some((fact) => fact.kind === 'rejected' && fact.source === (0,workspace_drafts/* digest */.br)(job.wording) && fact.provider === (0,workspace_drafts/* digest */.br)(identity));
}
function changeFor(job, draft) {
    const { subject, entry, locale, restores, kept, wording } = job;
    const message = restores ?? draft;
    if (!message)
        return undefined;
    const drafted = restores ? [] : message.forms.filter((form) => !kept.includes(form));
    const facts = drafted.flatMap((form) => {
        const isUnchanged = (0,model_message/* formAt */.yL)(entry.translations.get(locale.code), form.variant)?.text === form.text;
        const own = (0,workspace_drafts/* textFacts */.R_)('draft', (0,translate_job/* addressOf */.c)(job), wording, [form]);
        return isUnchanged ? own.map((fact) => ({ ...fact, unchanged: true })) : own;
    });
    return { edit: (0,apply/* editFor */.S)(subject.catalog, entry, locale, message), facts };
}


/***/ }),

/***/ 3189:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ findingsIn),
  t: () => (/* binding */ validate)
});

// EXTERNAL MODULE: ./lib/check/judge.js + 3 modules
var judge = __webpack_require__(287);
// EXTERNAL MODULE: ./lib/model/message.js
var message = __webpack_require__(9302);
// EXTERNAL MODULE: ./lib/model/prose.js
var prose = __webpack_require__(2702);
// EXTERNAL MODULE: ./lib/rules/index.js + 21 modules
var rules = __webpack_require__(7968);
// EXTERNAL MODULE: ./lib/rules/placeholder-type.js
var placeholder_type = __webpack_require__(6375);
// EXTERNAL MODULE: ./lib/syntax/index.js + 9 modules
var syntax = __webpack_require__(9647);
// EXTERNAL MODULE: ./lib/syntax/tokens.js
var tokens = __webpack_require__(5569);
// EXTERNAL MODULE: ./lib/syntax/wording.js
var wording = __webpack_require__(1123);
// EXTERNAL MODULE: ./lib/model/locale.js
var model_locale = __webpack_require__(4319);
// EXTERNAL MODULE: ./lib/syntax/i18next.js
var i18next = __webpack_require__(1688);
// EXTERNAL MODULE: ./lib/translate/mask.js
var mask = __webpack_require__(5644);
// EXTERNAL MODULE: ./lib/translate/pieces.js
var pieces = __webpack_require__(6415);
;// CONCATENATED MODULE: ./lib/translate/flaws.js







const UNSTORABLE = /[^\P{Cc}\t\n]|[\p{Cs}\p{Noncharacter_Code_Point}]/gu;
function flawIn(text, from, locale) {
    const original = from.form.text;
    if (text === original)
        return isEcho(original, locale) ? 'The answer is the source text.' : undefined;
    if ((0,message/* isBlank */.z3)(text))
        return 'The answer is empty.';
    if ((0,mask/* hasMaskDebris */.A)(text, original))
        return 'The answer damaged the tags that stand for placeholders.';
    if (text.length > 10 * original.length + 200)
        return 'The answer is many times as long as the source.';
    const hasLetters = (words) => /\p{L}/u.test(words);
    if (hasLetters((0,tokens/* proseOf */.jv)(from)) && !hasLetters(text) && from.variant.substitutions === undefined)
        return 'The answer has no words.';
    const odd = text.match(UNSTORABLE)?.find((character) => !original.includes(character));
    if (odd)
        return `The answer holds the character ${(0,prose/* codePoint */.yb)(odd)}. Remove it.`;
    const lost = (0,pieces/* verbatimIn */.eE)(from).find((part) => !text.includes(part));
    if (lost)
        return `${(0,prose/* quote */.hD)(lost)} must not be translated, but is gone or changed. Write it as it is.`;
    const nested = (0,i18next/* nestingsIn */.r)(text).find((call) => !original.includes(call.text));
    if (nested)
        return `The source has no ${(0,prose/* quote */.hD)(nested.text)}. Keep each \`$t()\` as it is, and add none.`;
    const known = new Set(latinWords(original.toLowerCase()));
    const isRomanized = isWhollyLatin(text, locale) && latinWords(text).filter((word) => !known.has(word)).length > 2;
    return isRomanized ? `The answer is in Latin script, and not in that of ${(0,model_locale/* localeName */.cF)(locale)}.` : undefined;
}
function isEcho(text, locale) {
    return isWhollyLatin(text, locale) && latinWords(text).length > 5;
}
function isWhollyLatin(text, locale) {
    if (/(?!\p{Script=Latin})\p{L}/u.test(text) || model_locale/* PSEUDO_LOCALES */.Rv.includes(locale))
        return false;
    return ((0,model_locale/* scriptOf */.Fl)(locale) ?? 'Latn') !== 'Latn';
}
function latinWords(text) {
    return (0,pieces/* withoutLiterals */.$M)(text).match(/(?<=^|\s)\p{Ll}{2,}(?=[.,:;!?]?(?:\s|$))/gu) ?? [];
}

;// CONCATENATED MODULE: ./lib/translate/validate.js









function validate(job, texts, state) {
    const { entry, source, slots, kept, substitutions } = job;
    const messageOf = (forms) => ({
        file: entry.source.file,
        forms: [...kept, ...forms],
        substitutions,
    });
    const raw = slots.map((slot) => {
        const { text, isReference } = slot.from.form;
        return {
            variant: slot.variant,
            text: isReference ? text : withEdgesOf(text, texts.get(slot) ?? ''),
            state,
            isReference,
        };
    });
    const parsed = source.parse(messageOf(raw));
    const forms = raw.map((form) => {
        const tokens = parsed.find((candidate) => candidate.form === form);
        return tokens ? { ...form, text: withPositions(tokens, job) } : form;
    });
    const message = (0,syntax/* syntaxOf */.r)(job.subject.catalog).fold(messageOf(forms));
    const problems = new Map();
    const complaints = findingsIn(job, message);
    const [unplaced] = [...complaints].flatMap(([path, complaint]) => slots.some(({ variant }) => variant.path === path) || message.substitutions.length === substitutions.length
        ? []
        : complaint);
    const lacking = newGap(job, message);
    for (const [index, slot] of slots.entries()) {
        const problem = flawIn(forms[index]?.text ?? '', slot.from, job.locale.code) ??
            complaints.get(slot.variant.path) ??
            lostReference(slot, parsed) ??
            unplaced ??
            lacking;
        if (problem)
            problems.set(slot, problem);
    }
    return { message, problems };
}
function findingsIn({ subject, entry, source, locale }, message) {
    const { settings } = subject;
    const level = (rule, ...rest) => rules/* RULES */.y[rule].severity === 'error' ? undefined : settings.level(rule, ...rest);
    const issues = (0,judge/* judgeForms */.Tk)({ ...subject, settings: { ...settings, level } }, entry, source, locale.code, message);
    return new Map(issues.toReversed().map(({ variant, message: text }) => [variant, text]));
}
function newGap({ subject: { catalog }, entry, locale }, message) {
    const lacking = (target) => (target ? (0,wording/* gapsOf */.dc)(catalog, entry, locale.code, target) : []).flatMap(({ kind, variant }) => kind === 'category' && variant.substitutions !== undefined ? variant.path : []);
    const gap = lacking(message).find((path) => !lacking(entry.translations.get(locale.code)).includes(path));
    return gap && `The answer has a plural of its own, which lacks ${(0,prose/* quote */.hD)(gap)}. Add no plural.`;
}
function lostReference({ from, variant }, parsed) {
    const namesIn = (form) => [
        ...new Set(form?.placeholders.flatMap((token) => (token.kind === 'reference' ? [token.text.replace(/^%\d+\$/, '%')] : []))),
    ]
        .sort()
        .join(' and ');
    const written = parsed.find((form) => form.variant.path === variant.path);
    if (!written || namesIn(written) === namesIn(from))
        return undefined;
    return `The answer must have ${namesIn(from) || 'no substitution'}, as the source does.`;
}
function withEdgesOf(source, text) {
    if ((0,message/* isBlank */.z3)(source))
        return source;
    return (source.slice(0, source.length - source.trimStart().length) + text.trim() + source.slice(source.trimEnd().length));
}
function withPositions({ form, placeholders }, { source: { supplies } }) {
    const uses = placeholders.filter((token) => token.kind === 'argument').filter(({ id }) => (0,tokens/* isPosition */.E)(id));
    const isMisread = uses.some(({ id, type }) => !(0,placeholder_type/* isCompatible */.$U)(type, supplies.get(id)?.type ?? type));
    const meant = isMisread && uses.every(({ text, numbered }) => text !== numbered) ? (0,placeholder_type/* meantArguments */.Ev)(uses, supplies) : undefined;
    return meant ? (0,tokens/* replaceSpans */.Gg)(form.text, uses, (use) => meant[uses.indexOf(use)]?.numbered ?? use.text) : form.text;
}


/***/ })

};
