export const id = 364;
export const ids = [364];
export const modules = {

/***/ 7641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ ProviderFailure),
/* harmony export */   t: () => (/* binding */ BatchFailure)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3434);

/** Nothing more can be sent in this run: a bad key, a spent quota or an outage. What was received is still good. */
class ProviderFailure extends _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SetupError */ .w3 {
    name = 'ProviderFailure';
}
/** This batch got no usable answer, but its halves may: it was cut off, too large, or one of its texts was refused. */
class BatchFailure extends Error {
    name = 'BatchFailure';
}


/***/ }),

/***/ 6364:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  translate: () => (/* binding */ translate)
});

// EXTERNAL MODULE: ./lib/edit/apply.js
var apply = __webpack_require__(9684);
// EXTERNAL MODULE: ./lib/model/collections.js
var collections = __webpack_require__(412);
// EXTERNAL MODULE: ./lib/model/prose.js
var prose = __webpack_require__(2702);
// EXTERNAL MODULE: ./lib/providers/provider.js
var providers_provider = __webpack_require__(7641);
// EXTERNAL MODULE: ./lib/workspace/defaults.js
var defaults = __webpack_require__(6191);
// EXTERNAL MODULE: ./lib/workspace/drafts.js
var workspace_drafts = __webpack_require__(1717);
// EXTERNAL MODULE: ./lib/model/catalog.js
var model_catalog = __webpack_require__(3006);
;// CONCATENATED MODULE: ./lib/translate/related.js


const MOST = 5;
const LONGEST = 120;
/** A word that more strings than this share says nothing about any of them. */
const COMMON = 30;
/** Finds reviewed translations that share words with what is to be translated, so that a model keeps the app's terms. */
class RelatedStrings {
    unsettled;
    indexes = new Map();
    /** `unsettled` are the jobs of the run: what they are about to replace is no example. */
    constructor(unsettled) {
        this.unsettled = unsettled;
    }
    /** The jobs must share a catalog and a locale. */
    for(jobs) {
        const { subject, locale } = jobs[0];
        const index = (0,collections/* cached */.P)(this.indexes, subject.catalog, () => this.indexWords(subject.catalog));
        const scores = new Map();
        for (const word of new Set(jobs.flatMap(({ entry }) => entry.source.forms.flatMap(({ text }) => wordsOf(text))))) {
            const keys = index.get(word) ?? [];
            if (keys.length <= COMMON)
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
    indexWords(catalog) {
        const busy = new Set(this.unsettled.filter(({ subject }) => subject.catalog === catalog).map(({ entry }) => entry.key));
        const index = new Map();
        for (const entry of (0,model_catalog/* entriesOf */.M)(catalog)) {
            const [form, another] = entry.source.forms;
            if (!form || another || !(0,model_catalog/* isLive */.D)(entry) || busy.has(entry.key) || form.text.length > LONGEST)
                continue;
            for (const word of new Set(wordsOf(form.text)))
                (0,collections/* cached */.P)(index, word, () => []).push(entry.key);
        }
        return index;
    }
}
function wordsOf(text) {
    return text.toLowerCase().match(/\p{L}{4,}/gu) ?? [];
}

// EXTERNAL MODULE: ./lib/model/glossary.js
var glossary = __webpack_require__(637);
// EXTERNAL MODULE: ./lib/model/message.js
var model_message = __webpack_require__(9302);
// EXTERNAL MODULE: ./lib/model/variant.js
var model_variant = __webpack_require__(9532);
// EXTERNAL MODULE: ./lib/syntax/tokens.js
var tokens = __webpack_require__(5569);
;// CONCATENATED MODULE: ./lib/translate/mask.js


const TAG = /<x\s+id\s*=\s*["']?(\d+)["']?\s*\/?>(?:\s*<\/x>)?|<span\b[^<>]*\bid\s*=\s*["']?(\d+)["']?[^<>]*>[^<]*<\/span>/gi;
/** Addresses, and the white space that HTML would fold. */
const FRAGILE = /\b[a-z]{3,10}:\/\/[^\s<>"]*[\w/]|[\n\r\t]+| {2,}/g;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };
function mask(form, source, { sample, spelledOut, terms }) {
    const { text } = form.form;
    const pieces = piecesOf(form, source, terms);
    const counts = pieces.filter(({ isCount }) => isCount);
    const isSampleClear = sample !== undefined && counts.length === 1 && !numberPattern(sample).test(mask_prose(text, pieces).join(' '));
    const sampled = isSampleClear && !spelledOut ? counts[0] : undefined;
    const tagFor = (piece, id) => {
        if (piece === sampled)
            return String(sample);
        return spelledOut ? `<span translate="no" id="${id}">${escapeHtml(piece.text)}</span>` : `<x id="${id}"/>`;
    };
    const words = mask_prose(text, pieces).map(escapeHtml);
    const html = pieces.reduce((result, piece, id) => result + tagFor(piece, id) + words[id + 1], words[0] ?? '');
    return {
        html: html.trim(),
        unmask(answer) {
            let parts = split(answer, pieces);
            if (sampled && sample !== undefined)
                parts = restoreSample(parts, numberPattern(sample), sampled);
            const order = (list) => list.flatMap((part) => (typeof part !== 'string' && part.numbered ? [part.start] : [])).join();
            const isInOrder = order(parts) === order(pieces) || (source.supplies.size < 2 && !order(parts).includes(','));
            return parts
                .map((part) => (typeof part === 'string' ? part : isInOrder ? part.restored : (part.numbered ?? part.restored)))
                .join('');
        },
    };
}
/** In order and apart. A placeholder inside a tag or an address is part of that piece. */
function piecesOf(form, source, terms) {
    const { text } = form.form;
    const placeholders = form.placeholders.map((token) => {
        const isValue = (token.kind === 'argument' || token.kind === 'reference') && (0,tokens/* isPosition */.E)(token.id);
        const isCount = token.kind === 'argument' && token.id === form.counter;
        return {
            start: token.start,
            text: token.text,
            restored: token.text,
            numbered: isValue ? token.numbered : undefined,
            isCount,
        };
    });
    const matches = (pattern, restored) => [...text.matchAll(pattern)].map(({ 0: found, index }) => ({
        start: index,
        text: found,
        restored: restored ?? found,
    }));
    const candidates = [
        ...placeholders,
        ...source.markupIn(text).map((token) => ({ start: token.start, text: token.text, restored: token.text })),
        ...matches(FRAGILE),
        ...terms.flatMap((term) => matches((0,glossary/* termPattern */.xv)(term), term.target)),
    ].sort((a, b) => a.start - b.start || b.text.length - a.text.length);
    const pieces = [];
    for (const candidate of candidates) {
        const last = pieces.at(-1);
        if (!last || (0,tokens/* endOf */.pJ)(last) <= candidate.start)
            pieces.push(candidate);
        else
            pieces[pieces.length - 1] = joined(last, candidate, text, placeholders);
    }
    return pieces;
}
function joined(outer, inner, text, placeholders) {
    const span = { start: outer.start, text: text.slice(outer.start, Math.max((0,tokens/* endOf */.pJ)(outer), (0,tokens/* endOf */.pJ)(inner))) };
    const values = placeholders.filter(({ start, numbered }) => numbered && start >= span.start && start < (0,tokens/* endOf */.pJ)(span));
    const numbered = values.reduceRight((result, value) => result.slice(0, value.start - span.start) + value.numbered + result.slice((0,tokens/* endOf */.pJ)(value) - span.start), span.text);
    const restored = span.text === outer.text ? outer.restored : span.text;
    return {
        ...span,
        restored,
        numbered: values.length > 0 ? numbered : undefined,
        isCount: span.text === outer.text && outer.isCount,
    };
}
/** The stretches around the pieces: one more than there are pieces. */
function mask_prose(text, pieces) {
    const starts = [0, ...pieces.map(tokens/* endOf */.pJ)];
    return starts.map((start, index) => text.slice(start, pieces[index]?.start));
}
/** A tag that we never sent, or a broken one, stays in the text, where validation finds it. */
function split(answer, pieces) {
    const parts = [];
    let position = 0;
    for (const match of answer.matchAll(TAG)) {
        parts.push(unescapeHtml(answer.slice(position, match.index)), pieces[Number(match[1] ?? match[2])] ?? match[0]);
        position = match.index + match[0].length;
    }
    return [...parts, unescapeHtml(answer.slice(position))];
}
function restoreSample(parts, pattern, count) {
    const index = parts.findIndex((part) => typeof part === 'string' && pattern.test(part));
    const part = parts[index];
    const match = typeof part === 'string' ? pattern.exec(part) : null;
    if (!match)
        return [...parts];
    return parts.toSpliced(index, 1, match.input.slice(0, match.index), count, match.input.slice(match.index + match[0].length));
}
/** The zeros of the digits that engines write: Latin, Arabic, Persian, Devanagari, Bengali, Thai, Burmese, full-width. */
const ZEROS = [0x30, 0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040, 0xff10];
function numberPattern(sample) {
    const digits = String(sample).replace(/./g, (digit) => digit === '.' ? '[.,٫]' : `[${ZEROS.map((zero) => String.fromCharCode(zero + Number(digit))).join('')}]`);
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
/** Whether an answer still holds something of a mask. */
function hasMaskDebris(text, source) {
    const debris = /<\s{0,3}\/?\s{0,3}(?:x|span)\b|\b(?:id|translate)\s{0,3}=\s{0,3}["']/gi;
    return (text.match(debris)?.length ?? 0) > (source.match(debris)?.length ?? 0);
}

;// CONCATENATED MODULE: ./lib/translate/request.js





/** A form such as `%arg` has nothing to translate, and is copied. */
function needsProvider({ from }) {
    return /\p{L}/u.test((0,tokens/* proseOf */.jv)(from));
}
function questionFor(job, slot, provider, refused) {
    const { subject, entry, source, locale } = job;
    const { variant, from, counts, previous } = slot;
    const terms = (0,glossary/* termsIn */.L2)(from.form.text, subject.settings.glossary, locale.code);
    if (provider.reads === 'html') {
        // An engine cannot be told what was wrong, so it is asked again with the other kind of mask.
        const { html, unmask } = mask(from, source, { sample: counts[0], spelledOut: refused !== undefined, terms });
        return { job, slot, terms, request: { key: entry.key, text: html }, read: unmask };
    }
    const numbered = from.placeholders.flatMap((token) => 'numbered' in token && (0,tokens/* isPosition */.E)(token.id) ? [token.numbered] : []);
    const request = {
        text: from.form.text,
        key: entry.key,
        comment: entry.comment,
        plural: variant.plural === undefined ? undefined : { category: variant.plural, counts },
        device: variant.device,
        partOf: variant.substitutions === undefined ? undefined : (0,model_message/* counterpart */.UA)(model_variant/* PLAIN */.tZ, source.forms).form.text,
        numbered: numbered.length > 1 ? numbered : undefined,
        maxLength: subject.settings.maxLength(entry.key),
        previous,
        refused,
    };
    return { job, slot, terms, request, read: (answer) => answer };
}
/** The questions must share a catalog and a locale. Their ids count from 1. */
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

// EXTERNAL MODULE: ./lib/check/judge.js + 2 modules
var judge = __webpack_require__(6486);
// EXTERNAL MODULE: ./lib/rules/index.js + 22 modules
var rules = __webpack_require__(6254);
// EXTERNAL MODULE: ./lib/rules/placeholder-type.js
var placeholder_type = __webpack_require__(6375);
;// CONCATENATED MODULE: ./lib/translate/validate.js






/** Puts machine texts into a message, mends what has one right answer, and holds the result to the rules. */
function validate(job, texts, state) {
    const { entry, source, slots, kept, substitutions } = job;
    const messageOf = (forms) => ({
        file: entry.source.file,
        forms: [...kept, ...forms],
        substitutions,
    });
    const raw = slots.map((slot) => ({ variant: slot.variant, text: withEdgesOf(slot.from.form.text, texts.get(slot) ?? ''), state }));
    const parsed = source.parse(messageOf(raw));
    const forms = raw.map((form) => {
        const tokens = parsed.find((candidate) => candidate.form === form);
        return tokens ? { ...form, text: withPositions(tokens, job) } : form;
    });
    const message = messageOf(forms);
    const problems = new Map();
    const complaints = findingsIn(job, message);
    for (const [index, slot] of slots.entries()) {
        const problem = flawIn(forms[index]?.text ?? '', slot) ?? complaints.get(slot.variant.path) ?? lostReference(slot, parsed);
        if (problem)
            problems.set(slot, problem);
    }
    return { message, problems };
}
/** The first finding on each form. Notices count too: a machine has no reason to change the layout. */
function findingsIn({ subject, entry, source, locale }, message) {
    const { settings } = subject;
    // A team may silence a rule about its own texts, but that is no leave to write a crash.
    const level = (rule, ...rest) => rules/* RULES */.y[rule].severity === 'error' ? undefined : settings.level(rule, ...rest);
    const issues = (0,judge/* judgeForms */.T)({ ...subject, settings: { ...settings, level } }, entry, source, locale.code, message);
    return new Map(issues.toReversed().map(({ variant, message: text }) => [variant, text]));
}
function flawIn(text, { from }) {
    if ((0,model_message/* isBlank */.z3)(text) && !(0,model_message/* isBlank */.z3)(from.form.text))
        return 'The answer is empty.';
    if (hasMaskDebris(text, from.form.text))
        return 'The answer damaged the tags that stand for placeholders.';
    if (text.length > 10 * from.form.text.length + 200)
        return 'The answer is many times as long as the source.';
    const hasLetters = (words) => /\p{L}/u.test(words);
    return hasLetters((0,tokens/* proseOf */.jv)(from)) && !hasLetters(text) && from.variant.substitutions === undefined
        ? 'The answer has no words.'
        : undefined;
}
/** A substitution that nothing refers to would be written and never shown, and one that is invented fails the build. */
function lostReference({ from, variant }, parsed) {
    const namesIn = (form) => [...new Set(form?.placeholders.flatMap((token) => (token.kind === 'reference' ? [`%#@${token.name}@`] : [])))]
        .sort()
        .join(' and ');
    const written = parsed.find((form) => form.variant.path === variant.path);
    if (!written || namesIn(written) === namesIn(from))
        return undefined;
    return `The answer must have ${namesIn(from) || 'no substitution'}, as the source does.`;
}
function withEdgesOf(source, text) {
    if ((0,model_message/* isBlank */.z3)(source))
        return source;
    return (source.slice(0, source.length - source.trimStart().length) + text.trim() + source.slice(source.trimEnd().length));
}
/** Adds positions where arguments changed places without them, which their types give away. */
function withPositions({ form, placeholders }, { source: { supplies } }) {
    const uses = placeholders.filter((token) => token.kind === 'argument').filter(({ id }) => (0,tokens/* isPosition */.E)(id));
    const isMisread = uses.some(({ id, type }) => !(0,placeholder_type/* isCompatible */.$U)(type, supplies.get(id)?.type ?? type));
    const meant = isMisread && uses.every(({ text, numbered }) => text !== numbered) ? (0,placeholder_type/* meantArguments */.Ev)(uses, supplies) : undefined;
    return meant ? (0,tokens/* replaceSpans */.Gg)(form.text, uses, (use) => meant[uses.indexOf(use)]?.numbered ?? use.text) : form.text;
}

;// CONCATENATED MODULE: ./lib/translate/ask.js





/** The first try, and two more with what was wrong. */
const TRIES = 3;
/** Sends jobs to a provider within the spending cap, and keeps what passes validation. It never throws for an outage. */
async function ask(jobs, options) {
    const session = new Session(options, new RelatedStrings(jobs));
    const batches = [...(0,collections/* groupBy */.$)(jobs, ({ subject, locale }) => `${locale.code} ${subject.catalog.path}`).values()]
        .flatMap((group) => chunks(group, options.provider.limits, (job) => job.slots.map(({ from }) => from.form.text)))
        .values();
    // The workers draw from one iterator. Each sees its batch through, so that the cap is not all spent on first tries.
    const work = async () => {
        for (const batch of batches)
            await session.settle(batch);
    };
    await Promise.all(Array.from({ length: Math.min(options.concurrency, jobs.length) }, work));
    return session.answers;
}
class Session {
    options;
    related;
    answers = { accepted: new Map(), rejected: new Map(), sent: { texts: 0, characters: 0 } };
    /** What is left of the cap, less what has been promised to requests that are about to go. */
    allowance;
    constructor(options, related) {
        this.options = options;
        this.related = related;
        this.allowance = options.maxStrings;
    }
    async settle(jobs) {
        let attempts = jobs.map((job) => ({
            job,
            texts: new Map(job.slots.filter((slot) => !needsProvider(slot)).map((slot) => [slot, slot.from.form.text])),
            open: new Map(job.slots.filter(needsProvider).map((slot) => [slot, undefined])),
        }));
        for (let tries = 1; attempts.length > 0 && !this.answers.failure; tries++) {
            const admitted = attempts.filter(({ open }) => this.reserve(open.size));
            const questions = admitted.flatMap(({ job, open }) => [...open].map(([slot, refused]) => questionFor(job, slot, this.options.provider, refused)));
            const replies = new Map();
            for (const chunk of chunks(questions, this.options.provider.limits, ({ request }) => [request.text]))
                await this.send(chunk, replies);
            attempts = admitted.filter((attempt) => this.needsAnotherTry(attempt, replies, tries));
        }
    }
    reserve(texts) {
        if (texts > this.allowance)
            return false;
        this.allowance -= texts;
        return true;
    }
    /** A question that gets no reply at all was stopped by the cap or by an outage. */
    async send(questions, replies) {
        const [first, ...rest] = questions;
        if (!first || this.answers.failure)
            return;
        const { provider } = this.options;
        const related = provider.reads === 'text' ? this.related.for([first.job, ...rest.map(({ job }) => job)]) : [];
        this.answers.sent.texts += questions.length;
        this.answers.sent.characters += questions.reduce((sum, { request }) => sum + request.text.length, 0);
        try {
            const texts = await provider.translate(batchOf([first, ...rest], related));
            for (const [index, { slot, read }] of questions.entries()) {
                const text = texts.get(String(index + 1));
                replies.set(slot, text === undefined ? new providers_provider/* BatchFailure */.t('The provider gave no text for it.') : read(text));
            }
        }
        catch (error) {
            if (error instanceof providers_provider/* ProviderFailure */.C)
                this.answers.failure ??= error;
            else if (!(error instanceof providers_provider/* BatchFailure */.t))
                throw error;
            else if (rest.length === 0)
                replies.set(first.slot, error);
            else {
                const middle = Math.ceil(questions.length / 2);
                for (const half of [questions.slice(0, middle), questions.slice(middle)])
                    if (this.reserve(half.length))
                        await this.send(half, replies);
            }
        }
    }
    needsAnotherTry(attempt, replies, tries) {
        const { job, texts } = attempt;
        const unanswered = new Map();
        for (const slot of attempt.open.keys()) {
            const reply = replies.get(slot);
            if (reply === undefined)
                return false;
            if (reply instanceof providers_provider/* BatchFailure */.t)
                unanswered.set(slot, reply.message);
            else
                texts.set(slot, reply);
        }
        const verdict = unanswered.size === 0 ? validate(job, texts, this.options.state) : undefined;
        const problems = verdict?.problems ?? unanswered;
        const [problem] = problems.values();
        attempt.open = new Map([...problems]
            .filter(([slot]) => needsProvider(slot))
            .map(([slot, why]) => [slot, { text: texts.get(slot) ?? '', problem: why }]));
        if (attempt.open.size > 0 && tries < TRIES)
            return true;
        if (problem !== undefined)
            this.answers.rejected.set(job, problem);
        else if (verdict)
            this.answers.accepted.set(job, verdict.message);
        this.options.onSettled?.(job, problem);
        return false;
    }
}
/** Runs of items that keep to a provider's limits. An item that is over them by itself goes alone. */
function chunks(items, limits, textsOf) {
    const runs = [];
    let [texts, characters] = [0, 0];
    for (const item of items) {
        const own = textsOf(item);
        const size = own.reduce((sum, text) => sum + text.length, 0);
        if (runs.length === 0 || texts + own.length > limits.texts || characters + size > limits.characters) {
            runs.push([]);
            [texts, characters] = [0, 0];
        }
        runs.at(-1)?.push(item);
        [texts, characters] = [texts + own.length, characters + size];
    }
    return runs;
}

;// CONCATENATED MODULE: ./lib/translate/job.js
function addressOf({ subject, entry, locale }) {
    return { catalog: subject.catalog.path, key: entry.key, locale: locale.code };
}

// EXTERNAL MODULE: ./lib/model/gaps.js
var model_gaps = __webpack_require__(312);
// EXTERNAL MODULE: ./lib/syntax/wording.js
var syntax_wording = __webpack_require__(1123);
// EXTERNAL MODULE: ./lib/workspace/discovery.js + 15 modules
var discovery = __webpack_require__(7141);
;// CONCATENATED MODULE: ./lib/translate/memory.js







/** For each job that needs a whole translation: the one that the repository has for the same source text, if all agree. */
async function recall(comparison, jobs, state) {
    const { head } = comparison.scope;
    const idOf = ({ syntax, sourceLocale }, wording) => `${syntax} ${sourceLocale} ${wording}`;
    const seekers = jobs.filter(({ kept, restores }) => kept.length === 0 && !restores);
    const known = new Map(seekers.map(({ subject, wording }) => [idOf(subject.catalog, wording), new Map()]));
    if (known.size === 0)
        return new Map();
    const locales = new Set(seekers.map(({ locale }) => locale.code));
    // The translations of a string that was just reworded are for its old text.
    const reworded = new Set(comparison.lineage?.changes
        .filter(({ kind }) => kind === 'reworded')
        .map(({ catalog, key }) => `${catalog}\0${key}`));
    for (const source of head.discovered.filter((candidate) => (0,discovery/* isSelected */.sp)(candidate, head.settings.paths))) {
        const catalog = await head.open(source);
        if (![...locales].some((locale) => catalog.locales.has(locale)))
            continue;
        for (const entry of (0,model_catalog/* entriesOf */.M)(catalog)) {
            const byLocale = known.get(idOf(catalog, (0,syntax_wording/* wordingOf */.O3)(catalog, entry)));
            if (!byLocale ||
                !entry.translatable ||
                entry.problems.length > 0 ||
                reworded.has(`${catalog.path}\0${entry.key}`))
                continue;
            for (const locale of locales) {
                const message = entry.translations.get(locale);
                if (!(0,model_gaps/* isComplete */.As)(message, entry.source, locale) || message.forms.some((form) => form.state !== 'translated'))
                    continue;
                (0,collections/* cached */.P)(byLocale, locale, () => new Map()).set((0,model_message/* imprint */.eN)(message), message);
            }
        }
    }
    const recalled = new Map();
    for (const job of seekers) {
        const [only, rival] = known.get(idOf(job.subject.catalog, job.wording))?.get(job.locale.code)?.values() ?? [];
        if (!only || rival)
            continue;
        const message = { ...only, forms: only.forms.map(({ variant, text }) => ({ variant, text, state })) };
        if (findingsIn(job, message).size === 0)
            recalled.set(job, message);
    }
    return recalled;
}

// EXTERNAL MODULE: ./lib/check/lineage.js + 1 modules
var check_lineage = __webpack_require__(2174);
// EXTERNAL MODULE: ./lib/check/outdated.js
var outdated = __webpack_require__(1534);
// EXTERNAL MODULE: ./lib/syntax/index.js + 2 modules
var syntax = __webpack_require__(6078);
// EXTERNAL MODULE: ./lib/model/plurals.js
var model_plurals = __webpack_require__(8162);
;// CONCATENATED MODULE: ./lib/translate/shape.js




/** The forms of a new translation: the source's, with each plural in the locale's own categories. */
function variantsFor(source, locale) {
    const written = (0,model_plurals/* pluralsOf */.tQ)(locale)?.written;
    const variants = source.forms.flatMap(({ variant }) => {
        if (!written || variant.steps.at(-1)?.axis !== 'plural')
            return [variant];
        // A special text for 0 is wanted in every language.
        const categories = variant.plural === 'zero' ? ['zero', ...written] : written;
        return categories.map((category) => (0,model_variant/* branch */.tk)((0,model_variant/* stem */.WS)(variant), 'plural', category));
    });
    return [...new Map(variants.map((variant) => [variant.path, variant])).values()];
}
/** Chooses the source form to translate for a variant. Russian `one` also serves 21, so "An error" will not do for it. */
function slotFor(variant, source, sourceLocale, locale) {
    const { plural: category } = variant;
    if (category === undefined)
        return { variant, from: (0,model_message/* counterpart */.UA)(variant, source.forms), counts: [] };
    const inSource = (name) => (0,model_message/* counterpart */.UA)((0,model_variant/* branch */.tk)((0,model_variant/* stem */.WS)(variant), 'plural', name), source.forms);
    const plurals = (0,model_plurals/* pluralsOf */.tQ)(locale);
    if (!plurals)
        return { variant, from: inSource(category), counts: [] };
    const served = plurals.counts.get(category) ??
        (category === 'zero' ? [0] : plurals.written.includes(category) ? [model_plurals/* FRACTION */.B1] : [1_000_000]);
    const formFor = (count) => inSource(count === 0 && inSource('zero').variant.plural === 'zero'
        ? 'zero'
        : ((0,model_plurals/* pluralsOf */.tQ)(sourceLocale)?.select(count) ?? 'other'));
    const larger = served.filter((count) => count > 1);
    if (larger.length === 0)
        return { variant, from: formFor(Math.max(...served)), counts: served.toReversed() };
    const counts = category === 'one' && served.includes(1) && showsCount(formFor(1)) ? [1, ...larger] : larger;
    const from = formFor(counts[0] ?? 2);
    return { variant, from: showsCount(from) ? from : inSource('other'), counts: counts.slice(0, 4) };
}
function showsCount(form) {
    return (0,tokens/* argumentsOf */.aX)(form).some(({ id }) => id === form.counter);
}

;// CONCATENATED MODULE: ./lib/translate/layout.js



/** Which forms to write and which to keep. Where no text would be left standing, the source's shape is taken anew. */
function layOut(string, wanted, before) {
    const { subject, entry, source, locale } = string;
    if (wanted.length === 0)
        return { slots: [], kept: [], substitutions: [] };
    const target = entry.translations.get(locale.code);
    const old = [target, before].find(model_message/* hasText */.I3);
    const slotsFor = (variants) => [...new Map(variants.map((variant) => [variant.path, variant])).values()].map((variant) => ({
        ...slotFor(variant, source, subject.catalog.sourceLocale, locale.code),
        previous: old && (0,model_message/* counterpart */.UA)(variant, old.forms).text,
    }));
    const fresh = variantsFor(source, locale.code);
    if (target && wanted !== 'all' && (0,model_message/* hasText */.I3)({ ...target, forms: without(target.forms, wanted) })) {
        const variants = wanted
            .flatMap((variant) => expand(variant, fresh, target))
            .filter((variant) => canFill(string, variant, target));
        return { slots: slotsFor(variants), kept: without(target.forms, variants), substitutions: target.substitutions };
    }
    // A translation that varies where the source does not is the richer one, and keeps its forms.
    const isRicher = (0,model_message/* hasText */.I3)(target) && target.substitutions.length === 0 && fresh.every(({ steps }) => steps.length === 0);
    const own = isRicher ? target.forms.filter(({ text }) => !(0,model_message/* isBlank */.z3)(text)).map(({ variant }) => variant) : [];
    const variants = isRicher ? [...own, ...(wanted === 'all' ? [] : wanted)] : fresh;
    return { slots: slotsFor(variants), kept: [], substitutions: entry.source.substitutions };
}
function without(forms, variants) {
    return forms.filter((form) => !variants.some(({ path }) => path === form.variant.path));
}
/** A device that is absent altogether brings its plural along. */
function expand(variant, fresh, target) {
    const below = fresh.filter(({ path }) => path.startsWith(`${variant.path}.`));
    return below.length > 0 && !(0,model_message/* formAt */.yL)(target, variant) ? below : [variant];
}
/**
 * Whether a form can be written beside a person's. Each language may cut a sentence into substitutions in its own way,
 * so a part is filled in only where the source has the same part, with words of its own.
 */
function canFill({ entry, source }, variant, target) {
    const namesOf = ({ substitutions }) => substitutions
        .map(({ name }) => name)
        .sort()
        .join();
    if (namesOf(entry.source) !== namesOf(target))
        return false;
    return variant.substitutions === undefined || /\p{L}/u.test((0,tokens/* proseOf */.jv)((0,model_message/* counterpart */.UA)(variant, source.forms)));
}

;// CONCATENATED MODULE: ./lib/translate/need.js




/** A renamed key keeps its translations, and a source that is changed back gets the base's translation again. */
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
        const isAsked = wants('missing') && !locale.parent && (isInScope || target?.forms.some(isDue));
        return isAsked && !target?.forms.some((form) => isWrittenHere(situation, form)) ? 'all' : [];
    }
    const gaps = (0,model_gaps/* gapsIn */.vY)(target, entry.source, locale.code).filter(({ variant }) => {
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
    // Once it is reviewed, a draft is a person's text like any other.
    if (author === 'obsolete draft' && form.state === situation.settings.state)
        return ['outdated', ...flagged];
    if (isWrittenHere(situation, form))
        return [];
    const isOutdated = situation.outdated.some((stale) => stale.form === form && !stale.isSlight);
    return isOutdated ? ['outdated', ...flagged] : flagged;
}
/** Whether the text came with this very change. Unless it is our draft, a person wrote it, and it stays. */
function isWrittenHere({ base }, form) {
    return base !== undefined && form.state !== 'new' && (0,model_message/* formAt */.yL)(base.target, form.variant)?.text !== form.text;
}
/** Whether the change left the text and gave it another state. */
function isFlagged({ base }, { variant, state, text }) {
    const before = (0,model_message/* formAt */.yL)(base?.target, variant);
    return before !== undefined && before.state !== state && before.text === text;
}
/** `settled`: our draft for this source, or what a person made of one. `obsolete draft`: ours, for another source. */
function authorship(situation, form) {
    const { locale, wording, drafts } = situation;
    if (drafts.has('draft', locale.code, wording, form.text))
        return 'settled';
    if (form.state === 'translated' && drafts.has('approved', locale.code, wording, form.text))
        return 'settled';
    const facts = drafts
        .about(addressOf(situation))
        .filter((fact) => fact.kind === 'draft' && fact.variant === form.variant.path);
    if (facts.some((fact) => 'text' in fact && fact.text === (0,workspace_drafts/* digest */.br)(form.text)))
        return 'obsolete draft';
    return facts.some((fact) => fact.source === (0,workspace_drafts/* digest */.br)(wording)) ? 'settled' : 'unknown';
}

;// CONCATENATED MODULE: ./lib/translate/plan.js








/** What to translate. On a pull request that is only what it added, changed or flagged, and the locales that it added. */
function plan({ scope, lineage, catalogs }, drafts, selection) {
    const isNarrow = lineage !== undefined && scope.extent === 'changed';
    const jobs = [];
    for (const compared of catalogs) {
        const { head: subject, base, addedLocales } = compared;
        const { catalog } = subject;
        // Against a base that does not parse, every string would seem new, and be paid for.
        if (isNarrow && base?.catalog.readable === false)
            continue;
        for (const key of catalog.keys.filter(selection.keys ?? (() => true))) {
            const origin = lineage?.originOf(compared, key);
            if (isNarrow && origin && addedLocales.length === 0 && (0,check_lineage/* isSameEntry */.T)(subject, key, origin))
                continue;
            const entry = catalog.entry(key);
            const source = entry && (0,model_catalog/* isLive */.D)(entry) ? syntax/* SYNTAXES */.m[catalog.syntax].parseSource(entry) : undefined;
            if (!entry || !source || !(0,syntax_wording/* hasWords */.kR)(entry, source))
                continue;
            const wording = (0,syntax_wording/* wordingOf */.O3)(catalog, entry);
            const previous = origin?.subject.catalog.entry(origin.key);
            const isSameSource = previous !== undefined && (0,model_catalog/* isLive */.D)(previous) && (0,syntax_wording/* wordingOf */.O3)(catalog, previous) === wording;
            const outdatedIn = (0,outdated/* outdatedForms */.c)(subject, entry, previous, drafts);
            for (const locale of subject.locales.filter(({ code }) => (0,apply/* isWritable */.nH)(catalog, entry, code))) {
                const string = { subject, entry, source, wording, locale };
                const before = previous?.translations.get(locale.code);
                const situation = {
                    ...string,
                    target: entry.translations.get(locale.code),
                    base: lineage && { target: before, isSameSource, isRenamed: origin?.key !== key || origin.subject !== base },
                    isInScope: !isNarrow || !isSameSource || addedLocales.includes(locale.code),
                    outdated: outdatedIn(locale.code),
                    drafts,
                    settings: scope.head.settings,
                };
                if (!selection.overwrite && isRestorable(situation)) {
                    jobs.push({ ...string, slots: [], kept: [], substitutions: [], restores: before });
                    continue;
                }
                const layout = layOut(string, selection.overwrite ? 'all' : formsToWrite(situation), before);
                if (layout.slots.length > 0)
                    jobs.push({ ...string, ...layout });
            }
        }
    }
    return jobs;
}

;// CONCATENATED MODULE: ./lib/translate/translate.js











const REJECTED_BEFORE = 'An earlier answer was rejected. It is tried again when the source text or the provider changes.';
/** Plans, recalls, asks and validates. It writes nothing: the result is edits. */
async function translate(comparison, options) {
    const { provider, overwrite } = options;
    const { head } = comparison.scope;
    const { state, options: given } = head.settings;
    const dryRun = given['dry-run'] ?? defaults/* DEFAULTS */.zY['dry-run'];
    const maxStrings = given['max-strings'] ?? defaults/* DEFAULTS */.zY['max-strings'];
    const drafts = new workspace_drafts/* Drafts */.$l([...(await head.drafts()).facts, ...(options.facts ?? [])]);
    const planned = plan(comparison, drafts, options);
    const jobs = planned.length > 0 && options.deliverable ? await options.deliverable(planned) : planned;
    const recalled = overwrite ? new Map() : await recall(comparison, jobs, state);
    const restored = jobs.flatMap((job) => (job.restores ? [{ edit: editOf(job, job.restores), facts: [] }] : []));
    const wasRejected = (job) => !overwrite &&
        drafts
            .about(addressOf(job))
            .some((fact) => fact.kind === 'rejected' &&
            fact.source === (0,workspace_drafts/* digest */.br)(job.wording) &&
            fact.provider === (0,workspace_drafts/* digest */.br)(provider.identity));
    const open = (0,collections/* groupBy */.$)(jobs.filter((job) => !job.restores && !recalled.has(job)), wasRejected);
    const notes = [];
    let sendable = open.get(false) ?? [];
    let answers = { accepted: new Map(), rejected: new Map(), sent: { texts: 0, characters: 0 } };
    try {
        // To ask which languages a server has is a call too, which a dry run does not make.
        if (!dryRun || provider.isOffline)
            sendable = await supported(sendable, provider, notes);
        const concurrency = given.concurrency ?? defaults/* DEFAULTS */.zY.concurrency;
        if (!dryRun)
            answers = await ask(sendable, { provider, state, maxStrings, concurrency, onSettled: options.onSettled });
    }
    catch (error) {
        if (!(error instanceof providers_provider/* ProviderFailure */.C))
            throw error;
        answers.failure = error;
    }
    const waiting = dryRun
        ? overCap(sendable, maxStrings)
        : sendable.length - answers.accepted.size - answers.rejected.size;
    if (waiting > 0 && !answers.failure) {
        notes.push(`\`max-strings\` (${maxStrings}) leaves ${(0,prose/* counted */.hS)(waiting, 'translation')} for a later run. Run again, or raise it.`);
    }
    const drafted = jobs.flatMap((job) => {
        const message = recalled.get(job) ?? answers.accepted.get(job);
        return message ? [draftOf(job, message)] : [];
    });
    const rejected = jobs.flatMap((job) => {
        const reason = answers.rejected.get(job) ??
            (open.has(true) && !recalled.has(job) && !job.restores && wasRejected(job) ? REJECTED_BEFORE : undefined);
        return reason ? [{ ...addressOf(job), reason }] : [];
    });
    const changes = dryRun ? [] : [...restored, ...drafted];
    return {
        changes,
        rejections: [...answers.rejected.keys()].map((job) => (0,workspace_drafts/* rejectionFact */.I)(addressOf(job), job.wording, provider.identity)),
        summary: {
            provider: given.provider ?? provider.identity,
            dryRun,
            plan: sizeOf(sendable),
            translated: changes.length,
            reused: restored.length + recalled.size,
            sent: answers.sent,
            rejected,
            waiting,
        },
        notes,
        failure: answers.failure,
    };
}
/** A locale that the provider lacks is skipped, and never swapped for a near one. */
async function supported(jobs, provider, notes) {
    const usable = [];
    const skipped = [];
    for (const group of (0,collections/* groupBy */.$)(jobs, ({ subject, locale }) => `${subject.catalog.sourceLocale} ${locale.code}`).values()) {
        const [{ subject, locale }] = group;
        const reason = await provider.lacks(subject.catalog.sourceLocale, locale.code);
        if (reason)
            skipped.push({ locale: locale.code, reason });
        else
            usable.push(group);
    }
    for (const [reason, locales] of (0,collections/* groupBy */.$)(skipped, (skip) => skip.reason)) {
        notes.push(`The provider skipped ${(0,prose/* listed */.KE)(locales.map(({ locale }) => locale))}: ${reason}.`);
    }
    return usable.flat();
}
function editOf({ subject, entry, locale }, message) {
    return (0,apply/* editFor */.S)(subject.catalog, entry, locale, message);
}
function draftOf(job, message) {
    const written = message.forms.filter((form) => !job.kept.includes(form));
    return { edit: editOf(job, message), facts: (0,workspace_drafts/* textFacts */.R_)('draft', addressOf(job), job.wording, written) };
}
function textsOf({ slots }) {
    return slots.filter(needsProvider).map(({ from }) => from.form.text);
}
function sizeOf(jobs) {
    return [...(0,collections/* groupBy */.$)(jobs, ({ locale }) => locale.code)].map(([locale, own]) => {
        const texts = own.flatMap(textsOf);
        return {
            locale,
            strings: own.length,
            texts: texts.length,
            characters: texts.reduce((sum, text) => sum + text.length, 0),
        };
    });
}
function overCap(jobs, cap) {
    let total = 0;
    return jobs.filter((job) => {
        total += textsOf(job).length;
        return total > cap;
    }).length;
}


/***/ })

};
