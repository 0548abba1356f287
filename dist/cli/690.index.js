export const id = 690;
export const ids = [690];
export const modules = {

/***/ 3690:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runConversion: () => (/* binding */ runConversion)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./lib/model/errors.js
var errors = __webpack_require__(3434);
// EXTERNAL MODULE: ./lib/model/locale.js
var model_locale = __webpack_require__(4319);
// EXTERNAL MODULE: ./lib/model/prose.js
var prose = __webpack_require__(2702);
// EXTERNAL MODULE: ./lib/model/variant.js
var model_variant = __webpack_require__(9532);
// EXTERNAL MODULE: ./lib/exchange/sheet-formats.js
var sheet_formats = __webpack_require__(8163);
// EXTERNAL MODULE: ./lib/formats/key-kind.js
var key_kind = __webpack_require__(4250);
// EXTERNAL MODULE: ./lib/model/collections.js
var collections = __webpack_require__(412);
// EXTERNAL MODULE: ./lib/model/message.js
var model_message = __webpack_require__(9302);
// EXTERNAL MODULE: ./lib/model/plurals.js
var model_plurals = __webpack_require__(8162);
// EXTERNAL MODULE: ./lib/model/variant-paths.js
var variant_paths = __webpack_require__(621);
// EXTERNAL MODULE: ./lib/exchange/xcode-spelling.js
var xcode_spelling = __webpack_require__(4287);
;// CONCATENATED MODULE: ./lib/exchange/convert/from-sheet.js










const SIGNS = [
    [
        ['apple', /%(?:\d{1,2}\$)?(?:@|#@|l{1,2}[dui]|arg\b)/],
        ['android', /%(?:\d{1,2}\$)?(?:\.\d)?[sdf](?![a-z])/],
    ],
    [
        ['icu', /\{\s?\w{1,50},\s?(?:plural|select|selectordinal),/],
        ['i18next', /\{\{[^{}]{1,100}\}\}/],
        ['braces', /\{\w{1,50}\}/],
    ],
];
function stockOfRows(name, rows, known, lose) {
    const cells = rows.flatMap((row) => row.cells);
    const locales = [...new Set(cells.map(({ locale }) => locale))];
    const sourceLocale = cells.find(({ isSource }) => isSource)?.locale ??
        locales.find((locale) => locale === known.sourceLocale) ??
        locales.find((locale) => (0,model_locale/* languageOf */.eX)(locale) === (0,model_locale/* languageOf */.eX)(known.sourceLocale)) ??
        known.sourceLocale;
    const strings = (0,collections/* groupBy */.$z)(rows, ({ catalog, key }) => JSON.stringify([catalog, key]));
    const items = [...strings.values()].map((own) => itemOf(name, own, sourceLocale, lose));
    return { name, sourceLocale, syntax: known.syntax, items };
}
function syntaxShownBy({ name, items }) {
    const texts = items.flatMap(({ source, sourceKind, translations }) => (sourceKind === 'text' ? [source] : [source, ...translations.values()]).flatMap(({ forms }) => forms.map(({ text }) => text)));
    const [first, second] = SIGNS.flatMap((kin) => kin.find(([, sign]) => texts.some((text) => sign.test(text)))?.[0] ?? []);
    if (first && second) {
        throw new errors/* SetupError */.w3(`${name} has placeholders of both the ${first} and the ${second} kind.`, 'Say which count with --from-syntax.');
    }
    return first && { id: first };
}
function itemOf(name, rows, sourceLocale, lose) {
    const [{ key, catalog }] = rows;
    const texts = new Map();
    const seen = new Map();
    for (const row of rows) {
        const variant = (0,variant_paths/* variantNamed */.Jr)(row.variant);
        if (row.fault || !variant) {
            throw new errors/* SetupError */.w3(`${name}, ${row.where}:`, row.fault ?? `${(0,prose/* quote */.hD)(row.variant)} names no form, such as \`plural.one\`.`);
        }
        const twin = (0,collections/* cached */.PO)(seen, `${row.cells.map(({ locale }) => locale)} ${variant.path}`, () => row);
        if (twin !== row) {
            throw new errors/* SetupError */.w3(`${name}: The key ${(0,prose/* quote */.hD)(key)} is a duplicate: it stands in ${twin.where} and ${row.where}.`, 'Keep one.');
        }
        for (const { locale, text, state: stated, isSource, verbatim, inline, unwritten } of row.cells) {
            const isCopy = stated === 'new' && row.cells.some((cell) => cell.isSource && cell.text === text);
            if ((text === '' && !inline && !isSource) || isCopy)
                continue;
            const state = stated === 'new' ? 'needs_review' : stated === 'missing' || locale === sourceLocale ? undefined : stated;
            const form = { variant, text, state: state ?? 'translated', verbatim, inline, unwritten };
            const kept = (0,collections/* cached */.PO)((0,collections/* cached */.PO)(texts, locale, () => new Map()), variant.path, () => form);
            if (kept.text !== text)
                lose('Of two texts for one form, the first is kept.', key, locale);
        }
    }
    const messages = new Map([...texts].map(([locale, forms]) => [locale, messageOf(name, [...forms.values()])]));
    const written = messages.get(sourceLocale);
    messages.delete(sourceLocale);
    return {
        key,
        catalog,
        comment: rows.find(({ comment }) => comment)?.comment,
        translatable: rows.every(({ translatable }) => translatable !== false),
        stale: false,
        sourceKind: written ? 'text' : (0,key_kind/* kindOfKey */.R)(key),
        source: written
            ? messageOf(name, ownForms([...(texts.get(sourceLocale)?.values() ?? [])], sourceLocale))
            : messageOf(name, [{ variant: model_variant/* PLAIN */.tZ, text: key, state: 'translated' }]),
        translations: messages,
        flawed: new Set(),
    };
}
function ownForms(forms, locale) {
    if (forms.length === 1)
        return forms;
    let own = forms;
    const isForeign = ({ variant }) => (variant.plural !== undefined && (0,model_plurals/* pluralsOf */.tQ)(locale, variant)?.all.includes(variant.plural) === false) ||
        (variant.substitutions !== undefined && !forms.some(({ text }) => text.includes(`#@${variant.substitutions}@`)));
    const hasRival = (form) => own.some(({ variant }) => (0,variant_paths/* areRivals */.uI)(variant, form.variant));
    const drop = (isSuspect) => {
        for (const form of own.toReversed()) {
            const rest = own.filter((other) => other !== form);
            if (rest.length > 0 && isSuspect(form) && (0,model_message/* counterpart */.UA)(form.variant, rest).text === form.text)
                own = rest;
        }
    };
    drop(isForeign);
    const isUniform = own.every(({ text }) => text === own[0]?.text);
    if (!isUniform)
        own = own.filter((form) => form.variant.path !== '' || !hasRival(form) || !own.some((other) => other !== form && other.text === form.text));
    drop((form) => form.variant.path !== '' && hasRival(form));
    return own;
}
function messageOf(file, forms) {
    const parts = (0,collections/* groupBy */.$z)(forms, ({ variant }) => variant.substitutions);
    const substitutions = [...parts].flatMap(([name, own]) => {
        if (name === undefined)
            return [];
        const references = forms.flatMap(({ text }) => [...text.matchAll(/%(\d{1,3})\$#@([^@]{1,200})@/g)]);
        const position = references.find((match) => match[2] === name)?.[1];
        const specifiers = own.flatMap(({ text }) => [...text.matchAll(/%(?:(\d{1,3})\$)?(l{0,2}[diuf])/g)]);
        const specifier = specifiers.find((match) => match[1] === undefined || match[1] === position)?.[2] ?? 'lld';
        return { name, specifier, position: position === undefined ? undefined : Number(position) };
    });
    if (substitutions.length === 0)
        return { file, forms, substitutions };
    return { file, substitutions, forms: forms.map((form) => ({ ...form, text: (0,xcode_spelling/* asStored */.w)(form, substitutions) })) };
}

// EXTERNAL MODULE: ./lib/exchange/convert/join.js
var join = __webpack_require__(5045);
;// CONCATENATED MODULE: ./lib/exchange/convert/keys.js

const RESOURCE_NAME = /^[A-Za-z_][\w.]*$/;
const RESERVED = /^(?:abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double|else|enum|extends|false|final|finally|float|for|goto|if|implements|import|instanceof|int|interface|long|native|new|null|package|private|protected|public|return|short|static|strictfp|super|switch|synchronized|this|throws?|transient|true|try|void|volatile|while|_)$/;
function withValidKeys(all, format, lose) {
    const items = [...(0,collections/* groupBy */.$z)(all, ({ key }) => key).values()].map(([first, second]) => {
        if (second)
            lose('Several files of the input have the key, and only the first is kept.', first.key);
        return first;
    });
    if (format === 'android')
        return asResources(items, lose);
    if (format === 'i18next')
        return withoutNestedKeys(items, lose);
    if (format !== 'testflight')
        return items;
    for (const { key } of items.slice(1))
        lose('TestFlight notes are one string, so only the first is kept.', key);
    return items.slice(0, 1).map((item) => ({ ...item, key: 'WhatToTest' }));
}
function asResources(items, lose) {
    const isValid = (key) => RESOURCE_NAME.test(key) && !RESERVED.test(key);
    const owners = new Map(items.toReversed().flatMap(({ key }) => (isValid(key) ? [[key.replaceAll('.', '_'), key]] : [])));
    const uses = new Map();
    return items.map((item) => {
        if (owners.get(item.key.replaceAll('.', '_')) === item.key)
            return item;
        lose('The key cannot name an Android resource, so a name is made from its words.', item.key);
        const words = item.key
            .normalize('NFKD')
            .replace(/%[\d$.]*l*[@a-z]|\p{M}/gu, '')
            .toLowerCase()
            .match(/[a-z\d]+/g) ?? [];
        const joined = words.slice(0, 8).join('_');
        const stem = isValid(joined) ? joined : `string${joined && `_${joined}`}`;
        let name = stem;
        while (owners.has(name)) {
            uses.set(stem, (uses.get(stem) ?? 1) + 1);
            name = `${stem}_${uses.get(stem)}`;
        }
        owners.set(name, item.key);
        return { ...item, key: name, sourceKind: 'text' };
    });
}
function withoutNestedKeys(items, lose) {
    const parents = new Set(items.flatMap(({ key }) => /\s/.test(key) ? [] : [...key.matchAll(/\./g)].slice(0, 64).map(({ index }) => key.slice(0, index))));
    const keys = new Set(items.map(({ key }) => key));
    return items.map((item) => {
        if (!parents.has(item.key))
            return item;
        lose('Other keys are nested under this one, so it gets `_text` at its end.', item.key);
        let key = `${item.key}_text`;
        while (keys.has(key) || parents.has(key))
            key += '_';
        return { ...item, key, sourceKind: 'text' };
    });
}

// EXTERNAL MODULE: ./lib/syntax/index.js + 9 modules
var lib_syntax = __webpack_require__(9647);
// EXTERNAL MODULE: ./lib/syntax/tokens.js
var tokens = __webpack_require__(5569);
;// CONCATENATED MODULE: ./lib/exchange/convert/outline.js

function outlineOf(message, source, syntax) {
    const forms = source.parse(message);
    const counters = new Map();
    for (const { variant, counter } of forms) {
        if (counter === undefined || counters.has(variant.substitutions))
            continue;
        const isApart = syntax === 'i18next' || (variant.substitutions === undefined && source.supplies.get(counter)?.type === 'text');
        counters.set(variant.substitutions, isApart ? 'count' : counter);
    }
    const isFormatted = source.supplies.size > 0;
    const branches = forms.map((form) => ({
        variant: form.variant,
        state: form.form.state,
        pieces: piecesOf(form, syntax, isFormatted),
    }));
    return { branches, counters };
}
function piecesOf({ form: { text }, placeholders }, syntax, isFormatted) {
    const words = (written) => (syntax === 'icu' ? written.replaceAll("''", "'") : written);
    const pieces = [];
    let position = 0;
    for (const token of placeholders) {
        if (token.kind === 'stray' || token.start < position)
            continue;
        pieces.push(words(text.slice(position, token.start)));
        position = (0,tokens/* endOf */.pJ)(token);
        if (token.kind === 'argument')
            pieces.push(token);
        else if (token.kind === 'reference')
            pieces.push({ kind: 'part', name: token.name });
        else if (syntax === 'icu')
            pieces.push(token.text === "''" ? "'" : words(token.text.replace(/^'|'$/g, '')));
        else
            pieces.push(!isFormatted ? token.text : token.text === '%%' ? '%' : token.text === '%n' ? '\n' : token.text);
    }
    return joined([...pieces, words(text.slice(position))]);
}
function joined(pieces) {
    const result = [];
    for (const piece of pieces) {
        const last = result.at(-1);
        if (typeof piece === 'string' && typeof last === 'string')
            result[result.length - 1] = last + piece;
        else if (piece !== '')
            result.push(piece);
    }
    return result;
}

;// CONCATENATED MODULE: ./lib/exchange/convert/reshape.js





const WHOLE = 'count';
const NAMES = {
    device: 'a text for each device',
    plural: 'a plural',
    ordinal: 'ordinal forms',
    substitutions: 'a second plural in one text',
    item: 'a list',
    context: 'a text for each context',
    select: 'a choice by value',
    width: 'a text for each width',
};
function reshape(outline, room, hoists) {
    let result = withZero(outline, room);
    const holds = (axis) => axis === 'substitutions' ||
        room.platform.axes.includes(axis) ||
        (axis === 'plural' && room.hasParts) ||
        (room.isInline && (axis === 'ordinal' || axis === 'select'));
    for (const axis of new Set(result.branches.flatMap(({ variant }) => variant.steps.map((step) => step.axis)))) {
        if (!holds(axis))
            result = collapse(result, axis, room);
    }
    if (room.isInline)
        result = withOther(result, room);
    const parts = partsOf(result);
    if (!room.hasParts || (hoists && parts.length === 1)) {
        for (const [index, name] of parts.entries())
            result = inline(result, name, index === 0, room);
    }
    if (!room.hasParts || (room.platform.axes.includes('plural') && showsOneNumber(result)))
        return result;
    const isNested = ({ variant }) => variant.device !== undefined && variant.plural !== undefined;
    return asPart(result.branches.some(isNested) ? collapse(result, 'device', room) : result);
}
function partsOf({ branches }) {
    return [...new Set(branches.flatMap(({ variant }) => variant.substitutions ?? []))];
}
function withZero(outline, { platform, locale, isInline, hadSpecialZero, lose }) {
    const plurals = (0,model_plurals/* pluralsOf */.tQ)(locale);
    const branches = outline.branches.flatMap((own) => {
        const { variant } = own;
        if (variant.plural === 'zero' && hadSpecialZero && plurals?.all.includes('zero') === false) {
            if (isInline)
                return { ...own, variant: (0,model_variant/* branch */.tk)((0,model_variant/* stem */.WS)(variant), 'select', '=0') };
            if (platform.hasSpecialZero)
                return own;
            lose(`${platform.name} cannot hold a special text for 0, so it is left out.`);
            return [];
        }
        if (isInline || !variant.choice?.startsWith('='))
            return own;
        const isOne = variant.choice === '=1' && plurals?.counts.get('one')?.length === 1;
        const category = isOne ? 'one' : variant.choice === '=0' && platform.hasSpecialZero ? 'zero' : undefined;
        const siblings = outline.branches.filter((other) => (0,model_variant/* stem */.WS)(other.variant).path === (0,model_variant/* stem */.WS)(variant).path);
        const model = siblings.find((other) => (0,model_variant/* isCounted */.he)(other.variant))?.variant;
        if (category && model && !model.isOrdinal && !siblings.some((other) => other.variant.plural === category)) {
            return { ...own, variant: (0,model_variant/* inCategory */.gs)(model, category) };
        }
        lose(`${platform.name} cannot hold a text for one exact number, so it is left out.`);
        return [];
    });
    return { ...outline, branches };
}
function withOther(outline, { locale }) {
    if ((0,model_plurals/* pluralsOf */.tQ)(locale)?.counts.has('other') !== false)
        return outline;
    const has = (path) => outline.branches.some(({ variant }) => variant.path === path);
    const added = outline.branches
        .filter(({ variant }) => variant.plural === 'many' && !has((0,model_variant/* inCategory */.gs)(variant, 'other').path))
        .map((many) => ({ ...many, variant: (0,model_variant/* inCategory */.gs)(many.variant, 'other') }));
    return { ...outline, branches: [...outline.branches, ...added] };
}
function collapse(outline, axis, { platform, lose }) {
    const around = ({ variant }) => {
        const depth = variant.steps.findIndex((step) => step.axis === axis);
        return (0,model_variant/* variantOf */.Bp)(variant.steps.slice(0, depth < 0 ? Number(variant.substitutions !== undefined) : depth)).path;
    };
    const nameIn = ({ variant }) => variant.steps.find((step) => step.axis === axis)?.name;
    const branches = [...(0,collections/* groupBy */.$z)(outline.branches, around).values()].flatMap((group) => {
        const names = new Set(group.map(nameIn));
        const kept = names.has(undefined) ? undefined : names.has('other') ? 'other' : nameIn(group[0]);
        if (names.size > 1)
            lose(`${platform.name} cannot hold ${NAMES[axis]}, so only the general text is kept.`);
        return group
            .filter((own) => nameIn(own) === kept)
            .map((own) => ({ ...own, variant: (0,model_variant/* variantOf */.Bp)(own.variant.steps.filter((step) => step.axis !== axis)) }));
    });
    return { ...outline, branches };
}
function inline({ branches, counters }, name, varies, { platform, lose }) {
    const own = branches.filter(({ variant }) => variant.substitutions === name);
    const refers = (piece) => typeof piece !== 'string' && piece.kind === 'part' && piece.name === name;
    const filled = (outer, part) => ({
        ...outer,
        state: part.state === 'translated' ? outer.state : part.state,
        pieces: joined(outer.pieces.flatMap((piece) => (refers(piece) ? part.pieces : piece))),
    });
    const rest = branches.filter(({ variant }) => variant.substitutions !== name);
    const result = new Map(counters);
    const inlined = rest.flatMap((outer) => {
        if (own.length === 0 || !outer.pieces.some(refers))
            return outer;
        const isFree = outer.variant.plural === undefined && outer.variant.substitutions === undefined;
        if (varies && isFree && own.every(({ variant }) => variant.steps.length > 1)) {
            const counter = counters.get(name);
            if (counter !== undefined)
                result.set(undefined, counter);
            return own.map((part) => ({
                ...filled(outer, part),
                variant: (0,model_variant/* variantOf */.Bp)([...outer.variant.steps, ...part.variant.steps.slice(1)]),
            }));
        }
        if (own.length > 1)
            lose(`${platform.name} cannot hold ${NAMES.substitutions}, so only the general text is kept.`);
        return filled(outer, (0,model_message/* counterpart */.UA)((0,model_variant/* branch */.tk)((0,model_variant/* branch */.tk)(model_variant/* PLAIN */.tZ, 'substitutions', name), 'plural', 'other'), own));
    });
    return { branches: inlined, counters: result };
}
function showsOneNumber({ branches, counters }) {
    const counter = counters.get(undefined);
    const numbers = branches
        .filter(({ variant }) => variant.substitutions === undefined && variant.plural !== undefined)
        .flatMap(({ pieces }) => pieces)
        .flatMap((piece) => (typeof piece !== 'string' && piece.kind === 'argument' ? piece : []))
        .filter(({ id, type }) => id === counter || type === 'integer' || type === 'decimal');
    return new Set(numbers.map(({ id }) => id)).size === 1;
}
function asPart(outline) {
    const { branches, counters } = outline;
    const whole = branches.filter(({ variant }) => variant.substitutions === undefined);
    const isPlural = whole.some(({ variant }) => (0,model_variant/* isCounted */.he)(variant)) && whole.every(({ variant }) => variant.steps.length <= 1);
    if (!isPlural || partsOf(outline).includes(WHOLE))
        return outline;
    const part = (0,model_variant/* branch */.tk)(model_variant/* PLAIN */.tZ, 'substitutions', WHOLE);
    const has = (category) => whole.some(({ variant }) => variant.plural === category);
    const forms = whole.flatMap((own) => {
        if (own.variant.path !== '')
            return { ...own, variant: (0,model_variant/* variantOf */.Bp)([...part.steps, ...own.variant.steps]) };
        const category = ['other', 'one'].find((name) => !has(name));
        return category ? { ...own, variant: (0,model_variant/* branch */.tk)(part, 'plural', category) } : [];
    });
    const outer = { variant: model_variant/* PLAIN */.tZ, state: 'translated', pieces: [{ kind: 'part', name: WHOLE }] };
    const counter = counters.get(undefined) ?? WHOLE;
    return {
        branches: [outer, ...forms, ...branches.filter((own) => !whole.includes(own))],
        counters: new Map([...counters, [WHOLE, counter]]),
    };
}

;// CONCATENATED MODULE: ./lib/exchange/convert/respell.js



const PRINTF = /^%(?:\d+\$)?(?:\([^)]*\))?([-+0# ,]*\d*)(\.\d+)?(?:ll?|hh?|[qztjL])?([a-zA-Z@])$/;
function valuesOf({ supplies }, outlines, to) {
    const counters = outlines.flatMap((outline) => [...outline.counters.values()]);
    const main = outlines.find((outline) => outline.counters.has(undefined))?.counters.get(undefined) ?? counters[0];
    const shown = outlines.flatMap(({ branches }) => branches.flatMap(({ pieces }) => pieces.filter(isArgument)));
    const ids = [...new Set([...supplies.keys(), ...counters, ...shown.map(({ id }) => id)])];
    const isRepeated = outlines.some(({ branches }) => branches.some(({ pieces }) => pieces.filter((piece) => typeof piece !== 'string').length > 1));
    let last = Math.max(0, ...ids.filter(tokens/* isPosition */.E).map(Number));
    const isCount = (id) => id === main && ((0,tokens/* isPosition */.E)(id) || to.id === 'i18next');
    return new Map(ids.map((id) => {
        const position = (0,tokens/* isPosition */.E)(id) && !ids.includes('0')
            ? Number(id)
            : (0,tokens/* isPosition */.E)(id)
                ? Number(id) + 1
                : ++last + Number(ids.includes('0'));
        const known = supplies.get(id)?.type ?? shown.find((token) => token.id === id)?.type ?? 'any';
        const type = known !== 'any' ? known : counters.includes(id) ? 'integer' : 'text';
        const isTaken = id === 'count' && main !== undefined && main !== id && isCount(main);
        const name = isCount(id)
            ? 'count'
            : (0,tokens/* isPosition */.E)(id) || isTaken
                ? `arg${position}`
                : to.id === 'icu'
                    ? id.replace(/\W/g, '_')
                    : id;
        return [id, { position, name, type, isAlone: ids.length === 1 && position === 1 && !isRepeated }];
    }));
}
function respell({ branches, counters }, spelling) {
    const { to, values } = spelling;
    const syntax = (0,lib_syntax/* syntaxOf */.r)({ syntax: to });
    const substitutions = new Map();
    const spellPart = (name) => {
        const value = values.get(counters.get(name) ?? '');
        const [own, named] = [value && syntax.plural?.(value), value && syntax.plural?.({ ...value, name })];
        if (!own || !named)
            return '';
        const isOrdinal = branches.some(({ variant }) => variant.substitutions === name && variant.isOrdinal);
        const { specifier } = own.substitution;
        const stated = to.id === 'apple' && value?.type === 'decimal' ? 'f' : specifier;
        substitutions.set(name, {
            name,
            specifier: isOrdinal ? specifier.replace(', plural,', ', selectordinal,') : stated,
        });
        return named.reference;
    };
    const spell = ({ variant }, piece) => {
        const isIcuBranch = to.id === 'icu' && variant.substitutions !== undefined;
        if (typeof piece === 'string') {
            const escaped = syntax.escape(piece, values.size > 0);
            return isIcuBranch ? escaped.replace(/#+/g, "'$&'") : escaped;
        }
        if (piece.kind === 'part')
            return spellPart(piece.name);
        return isIcuBranch && counters.get(variant.substitutions) === piece.id ? '#' : spellArgument(piece, spelling);
    };
    const forms = branches.map((own) => ({
        variant: own.variant,
        state: own.state,
        text: own.pieces.map((piece) => spell(own, piece)).join(''),
    }));
    return syntax.fold({ file: '', forms, substitutions: [...substitutions.values()] });
}
function spellArgument(token, { from, to, values, lose }) {
    const value = values.get(token.id);
    const { spell } = (0,lib_syntax/* syntaxOf */.r)({ syntax: to });
    if (!value || !spell) {
        lose(`The ${to.id} syntax has no placeholders, so they become plain text.`);
        return token.text;
    }
    if (from.id === to.id && to.id !== 'i18next' && token.text !== '%arg')
        return value.isAlone ? token.text : token.numbered;
    if (/,\s*number\s*\}+$/.test(token.text) && (to.id === 'icu' || to.id === 'i18next')) {
        return spell({ ...value, name: `${value.name}, number` });
    }
    const [, padding = '', precision, conversion = 's'] = (token.text !== '%arg' && PRINTF.exec(token.text)) || [];
    const spelt = spell({ ...value, precision });
    const isPlain = /[sdiufDU@]/.test(conversion);
    const isPrintf = to.id === 'apple' || to.id === 'android';
    if (isPrintf && !padding.includes(',') && (isPlain || /[xXoeEgG]/.test(conversion))) {
        const padded = spelt.replace(/^%(?:\d+\$)?/, (start) => start + padding);
        return isPlain ? padded : padded.slice(0, -1) + conversion;
    }
    const hasFormat = padding !== '' || !isPlain || (precision ? !spelt.includes(precision) : token.text.includes(','));
    if (hasFormat)
        lose(`The ${to.id} syntax cannot hold the format of ${(0,prose/* quote */.hD)(anonymous(token.text))}, so the value is shown as it comes.`);
    return spelt;
}
function anonymous(placeholder) {
    return placeholder.replace(/^%\d+\$/, '%').replace(/[\w.]+(?=\s*,)/, '…');
}
function isArgument(piece) {
    return typeof piece !== 'string' && piece.kind === 'argument';
}

;// CONCATENATED MODULE: ./lib/exchange/convert/recast.js







function recast(stock, mould, lose) {
    const keepsLists = !mould.format || (mould.platform.lists && mould.platform.lists === (stock.platform ?? mould.platform).lists);
    return stock.items
        .flatMap((item) => (keepsLists ? item : itemsApart(item, mould, lose)))
        .map((item) => recastItem(item, stock, mould, lose))
        .map((item) => (mould.platform.isShapeFixed ? ofOneKind(item, mould, lose) : item));
}
function recastItem(item, stock, { format, platform, ...mould }, lose) {
    const to = mould.syntax ?? stock.syntax;
    const from = stock.syntax ?? to;
    if (!from || !to)
        return item;
    const messages = new Map([[stock.sourceLocale, item.source], ...item.translations]);
    const isAlike = from.id === to.id && String(from.delimiters) === String(to.delimiters);
    const fits = ({ forms, substitutions }) => forms.every(({ variant }) => variant.steps.slice(0, 1).every(({ axis }) => platform.axes.includes(axis))) &&
        (substitutions.length === 0 ||
            format !== 'strings' ||
            (forms.every(({ text }) => !text.includes('%arg')) &&
                substitutions.every(({ position }) => position === undefined)));
    if (isAlike && (!format || [...messages.values()].every(fits)))
        return item;
    const reader = (0,lib_syntax/* syntaxOf */.r)({ syntax: from });
    const [first] = item.translations.values();
    const model = item.sourceKind === 'none' && first ? first : item.source;
    const entry = { ...item, source: model, place: { file: '', offset: 0 }, problems: [] };
    const source = reader.parseSource(entry);
    const isInline = to.id === 'icu';
    const outlines = [...messages].map(([locale, message]) => {
        const report = (reason) => lose(reason, item.key, locale);
        for (const { text, isReference } of message.forms) {
            if (isReference || (from.id === 'i18next' && text.includes('$t(')))
                report('A reference to another string becomes plain text.');
            if (from.id === 'icu' && /,\s*offset:/.test(text))
                report('The `offset` of an ICU plural is left out.');
        }
        const hasParts = isInline || (to.id === 'apple' && platform.axes.includes('substitutions'));
        const room = {
            platform,
            locale,
            isInline,
            hasParts,
            hadSpecialZero: stock.platform?.hasSpecialZero ?? from.id !== 'icu',
            lose: report,
        };
        return {
            locale,
            report,
            outline: reshape(outlineOf(message, source, from.id), room, from.id === 'icu' && platform.axes.includes('plural')),
        };
    });
    const values = valuesOf(source, outlines.map(({ outline }) => outline), to);
    const [own, ...others] = outlines.map(({ locale, outline, report }) => [
        locale,
        { file: '', ...respell(outline, { from, to, values, lose: report }) },
    ]);
    const recastSource = item.sourceKind === 'none' ? item.source : (own?.[1] ?? item.source);
    const isKey = item.sourceKind !== 'text' && recastSource.forms[0]?.text === item.key;
    const result = {
        ...item,
        sourceKind: isKey ? item.sourceKind : 'text',
        source: recastSource,
        translations: new Map(others),
    };
    const { forms } = (0,lib_syntax/* syntaxOf */.r)({ syntax: to }).parseSource({ ...entry, ...result, sourceKind: 'key' });
    const shown = new Set(forms.flatMap((form) => (0,tokens/* argumentsOf */.aX)(form).map(({ id }) => id)));
    if (shown.size > values.size && item.sourceKind !== 'none')
        lose(`Plain text reads as a placeholder in the ${to.id} syntax.`, item.key);
    return result;
}
function itemsApart(item, { platform }, lose) {
    const messages = [item.source, ...item.translations.values()];
    const indices = new Set(item.source.forms.flatMap(({ variant }) => variant.item ?? []));
    if (indices.size === 0)
        return [item];
    lose(`${platform.name} cannot hold such a list, so each item becomes a key of its own, with its number at the end.`, item.key);
    if (messages.some(({ forms }) => forms.some(({ variant }) => !indices.has(variant.item ?? '')))) {
        lose("What a translation has beyond the source's list is left out.", item.key);
    }
    return [...indices].map((index) => {
        const pick = (message) => ({
            ...message,
            forms: message.forms
                .filter(({ variant }) => variant.item === index)
                .map((form) => ({ ...form, variant: (0,model_variant/* variantOf */.Bp)(form.variant.steps.filter(({ axis }) => axis !== 'item')) })),
        });
        const translations = [...item.translations].map(([locale, message]) => [locale, pick(message)]);
        return {
            ...item,
            key: `${item.key}_${index}`,
            source: pick(item.source),
            translations: new Map(translations.filter(([, { forms }]) => forms.length > 0)),
        };
    });
}
function ofOneKind(item, { platform }, lose) {
    const isPlural = ({ forms }) => forms.some(({ variant }) => (0,model_variant/* isCounted */.he)(variant));
    const asPlural = (message) => {
        const free = ['other', 'one'].find((name) => !message.forms.some(({ variant }) => variant.plural === name));
        const forms = message.forms.flatMap((form) => form.variant.path !== '' ? form : free ? { ...form, variant: (0,model_variant/* branch */.tk)(model_variant/* PLAIN */.tZ, 'plural', free) } : []);
        return { ...message, forms };
    };
    const translations = [...item.translations].map(([locale, message]) => {
        if (isPlural(item.source))
            return [locale, asPlural(message)];
        if (!isPlural(message))
            return [locale, message];
        lose(`${platform.name} cannot hold a plural whose source is plain, so only the general text is kept.`, item.key, locale);
        return [locale, { ...message, forms: [{ ...(0,model_message/* counterpart */.UA)(model_variant/* PLAIN */.tZ, message.forms), variant: model_variant/* PLAIN */.tZ }] }];
    });
    return {
        ...item,
        source: isPlural(item.source) ? asPlural(item.source) : item.source,
        translations: new Map(translations),
    };
}

// EXTERNAL MODULE: ./lib/formats/index.js + 8 modules
var formats = __webpack_require__(5813);
// EXTERNAL MODULE: ./lib/workspace/config.js + 1 modules
var config = __webpack_require__(8059);
;// CONCATENATED MODULE: ./lib/exchange/convert/shelf.js



function layoutExample(format, locale) {
    return {
        xcstrings: 'Localizable.xcstrings',
        strings: `${locale}.lproj/Localizable.strings`,
        android: 'res/values/strings.xml',
        i18next: `locales/${locale}.json`,
        testflight: `WhatToTest.${locale}.txt`,
    }[format];
}
function blankFiles({ format, path, sourceLocale }) {
    return new Map([[path, Buffer.from(formats/* FORMATS */.h.find(({ id }) => id === format)?.blank(path, sourceLocale) ?? '')]]);
}
async function openAt({ format, path, sourceLocale, syntax }, files) {
    const hints = { sourceLocale, syntax: syntax?.id, delimiters: syntax?.delimiters };
    const context = { hintsFor: () => hints, isNamed: () => true, isForced: () => true };
    const source = formats/* FORMATS */.h.find(({ id }) => id === format)
        ?.find([...files.keys()], context)
        .find((found) => found.files.includes(path));
    if (!source || source.translations?.some(({ file }) => file === path)) {
        const remedy = `Name the source locale's file, as in ${layoutExample(format, sourceLocale)}.`;
        throw new errors/* SetupError */.w3(`${path} is no place for strings whose source is ${sourceLocale}.`, remedy);
    }
    const settings = await (0,config/* loadSettings */.M5)({ read: async () => undefined }, {});
    return { catalog: await source.read(files), settings: settings.forCatalog([]), locales: [] };
}

// EXTERNAL MODULE: ./lib/check/judge.js + 3 modules
var judge = __webpack_require__(287);
// EXTERNAL MODULE: ./lib/model/catalog.js
var model_catalog = __webpack_require__(3006);
// EXTERNAL MODULE: ./lib/workspace/drafts.js
var drafts = __webpack_require__(1717);
;// CONCATENATED MODULE: ./lib/exchange/convert/stock.js



const NO_DRAFTS = new drafts/* Drafts */.$l([]);
function errorsIn(subject, entry) {
    const locales = [...entry.translations.keys()].map((code) => ({ code, spelling: code }));
    const settings = { ...subject.settings, level: () => undefined };
    return (0,judge/* judge */.S4)({ ...subject, settings, locales }, entry, NO_DRAFTS).issues.filter(({ severity }) => severity === 'error');
}
function stockOfCatalog(name, subject, lose) {
    const { catalog } = subject;
    const problems = [...catalog.problems];
    const items = [...(0,model_catalog/* entriesOf */.Mc)(catalog)].map((entry) => {
        problems.push(...entry.problems);
        const translations = [...entry.translations].flatMap(([locale, message]) => {
            const forms = message.forms.filter(({ state }) => state !== 'new');
            return forms.some(({ variant }) => variant.substitutions === undefined) ? [[locale, { ...message, forms }]] : [];
        });
        const flawed = new Set(errorsIn(subject, { ...entry, stale: false }).map(({ locale }) => locale));
        return { ...entry, catalog: catalog.path, translations: new Map(translations), flawed };
    });
    for (const { rule, severity, key, locale } of problems) {
        if (rule === 'extra')
            lose('A translation without a source key is left out.', key, locale);
        else if (severity === undefined && ['syntax', 'structure', 'duplicate-key'].includes(rule)) {
            lose(`Only what can be read is taken where \`stringward check\` reports \`${rule}\`.`, key, locale);
        }
    }
    const { sourceLocale, syntax, platform } = catalog;
    return { name, sourceLocale, syntax, platform, items };
}

;// CONCATENATED MODULE: ./lib/exchange/convert/to-catalog.js





async function toCatalog(all, location, base, lose) {
    const { catalog } = await openAt(location, base);
    for (const item of all)
        tellWhatHasNoField(item, catalog, lose);
    for (let items = all;;) {
        const files = await write(items, location, base);
        const subject = await openAt(location, files);
        if (!subject.catalog.readable)
            throw new Error(`${location.path} does not read back, so nothing was written.`);
        const kept = items.flatMap((item) => surviving(item, subject, lose) ?? []);
        if (kept.length === items.length && kept.every((item, index) => item === items[index]))
            return { files, items };
        items = kept;
    }
}
function tellWhatHasNoField(item, { platform, sourceLocale }, lose) {
    const { key, comment, translatable, stale, source, translations } = item;
    const lacks = (field) => !platform.fields.includes(field);
    if (comment && lacks('comment'))
        lose(`${platform.name} cannot hold a comment.`, key);
    if (!translatable && lacks('translatable'))
        lose(`${platform.name} cannot mark a string as not to be translated.`, key);
    if (stale && lacks('extractionState'))
        lose(`${platform.name} cannot mark a string as stale.`, key);
    for (const [locale, { forms }] of [[sourceLocale, source], ...translations]) {
        if (!platform.hasStates && locale !== sourceLocale && forms.some(model_message/* awaitsReview */.e7)) {
            lose(`${platform.name} cannot mark a text as awaiting review.`, key, locale);
        }
        if (!platform.isShapeFixed && forms.some(({ verbatim }) => verbatim?.length)) {
            lose(`${platform.name} cannot mark a part of a text as not to be translated.`, key, locale);
        }
    }
}
async function write(items, location, base) {
    const files = new Map(base);
    const step = async (change) => {
        for (const [path, bytes] of change((await openAt(location, files)).catalog))
            if (bytes)
                files.set(path, bytes);
    };
    const isKeyEnough = (item) => location.format === 'xcstrings' && item.sourceKind !== 'text';
    await step((catalog) => catalog.apply(items.flatMap((item) => isKeyEnough(item) ? [] : editsFor(catalog, item.key, [[catalog.sourceLocale, item.source]]))));
    await step((catalog) => {
        const descriptions = new Map(items.flatMap((item) => describe(catalog, item)));
        return descriptions.size === 0 ? new Map() : catalog.alter({ kind: 'describe', descriptions });
    });
    await step((catalog) => {
        const edits = items.flatMap(({ key, translations }) => editsFor(catalog, key, [...translations]));
        try {
            return catalog.apply(edits);
        }
        catch (error) {
            if (!(error instanceof errors/* SetupError */.w3) || !error.message.includes('no locale in its path'))
                throw error;
            const { path, format, sourceLocale } = location;
            const locales = (0,prose/* listed */.KE)([...new Set(edits.map(({ locale }) => locale))].slice(0, 3));
            const remedy = `Name it as in ${layoutExample(format, sourceLocale)}, or keep only the source with --locales ${sourceLocale}.`;
            throw new errors/* SetupError */.w3(`${path} leaves no place for the files of ${locales}.`, remedy);
        }
    });
    return files;
}
function editsFor(catalog, key, messages) {
    const entry = catalog.entry(key);
    return messages.flatMap(([locale, { forms: given, substitutions }]) => {
        const forms = catalog.platform.hasStates ? given : given.map((form) => ({ ...form, state: 'translated' }));
        if ((0,model_message/* imprint */.eN)(messageIn(catalog, entry, locale)) === (0,model_message/* imprint */.eN)({ forms }))
            return [];
        const stored = messageIn(catalog, entry, locale)?.forms.filter(({ state }) => state !== 'new');
        if (stored && (0,model_message/* imprint */.eN)({ forms: stored }) === (0,model_message/* imprint */.eN)({ forms }))
            return [];
        return {
            catalog: catalog.path,
            key,
            locale,
            spelling: locale,
            forms,
            substitutions,
            basis: { source: '', target: '' },
        };
    });
}
function describe(catalog, { key, comment, translatable, stale }) {
    const entry = catalog.entry(key);
    const has = (field) => catalog.platform.fields.includes(field);
    const description = {
        ...(has('comment') && comment && comment !== entry?.comment && { comment }),
        ...(has('translatable') && translatable !== (entry?.translatable ?? true) && { translatable }),
        ...(has('extractionState') && (!entry || stale !== entry.stale) && { extractionState: stale ? 'stale' : 'manual' }),
    };
    return Object.keys(description).length > 0 ? [[key, description]] : [];
}
function messageIn({ sourceLocale }, entry, locale) {
    return locale === sourceLocale ? entry?.source : entry?.translations.get(locale);
}
function surviving(item, subject, lose) {
    const { catalog } = subject;
    const entry = catalog.entry(item.key);
    const errors = entry ? errorsIn(subject, entry) : [];
    const objection = (locale, { forms }) => {
        const stored = messageIn(catalog, entry, locale);
        const isBlankInJson = (text) => text === '' && locale !== catalog.sourceLocale;
        if (forms.some(({ variant, text }) => (0,model_message/* formAt */.yL)(stored, variant)?.text !== text && !isBlankInJson(text))) {
            return `${catalog.platform.name} cannot hold the text as it is, so it is left out.`;
        }
        const error = errors.find((issue) => (issue.locale ?? catalog.sourceLocale) === locale);
        const wasFlawed = item.flawed.has(locale) || item.flawed.has(catalog.sourceLocale);
        return error && !wasFlawed ? `Left out, as it would break \`${error.rule}\`: ${error.message}` : undefined;
    };
    const fatal = objection(catalog.sourceLocale, item.source);
    if (fatal) {
        lose(fatal, item.key);
        return undefined;
    }
    const kept = [...item.translations].filter(([locale, message]) => {
        const reason = objection(locale, message);
        if (reason)
            lose(reason, item.key, locale);
        return !reason;
    });
    return kept.length === item.translations.size ? item : { ...item, translations: new Map(kept) };
}

// EXTERNAL MODULE: ./lib/exchange/rows.js
var rows = __webpack_require__(3192);
;// CONCATENATED MODULE: ./lib/exchange/convert/to-sheet.js

function toRows(items, format, sourceLocale, lose) {
    const locales = [...new Set(items.flatMap(({ translations }) => [...translations.keys()]))];
    const isXliff = format === 'xliff';
    return items.flatMap((item) => {
        const { key, catalog, translatable, stale, sourceKind, source, translations } = item;
        if (stale)
            lose('The file cannot mark a string as stale.', key);
        if (!translatable && !isXliff)
            lose('The file cannot mark a string as not to be translated.', key);
        if (!isXliff &&
            [source, ...translations.values()].some(({ forms }) => forms.some(({ verbatim }) => verbatim?.length))) {
            lose('The file cannot mark a part of a text as not to be translated.', key);
        }
        if (source.forms.some(({ isReference }) => isReference))
            lose('A reference to another string becomes plain text.', key);
        const lacking = source.forms.map(({ variant }) => variant);
        const wanted = new Map(locales.map((locale) => [locale, isXliff && !translations.has(locale) ? lacking : []]));
        return (0,rows/* rowsOf */.R)(item, { catalog, sourceLocale, wanted, spellsOut: true }).map((row) => {
            const isOwn = isXliff ||
                source.forms.some(({ variant, text }) => variant.path === row.variant && !(sourceKind === 'none' && text === key));
            const cells = row.cells.map((cell) => (cell.isSource && !isOwn ? { ...cell, text: '' } : cell));
            const [first] = locales;
            if (isXliff && first !== undefined && cells.length === 1)
                cells.push({ locale: first, text: '' });
            return { ...row, cells, ...(!translatable && { translatable }) };
        });
    });
}

;// CONCATENATED MODULE: ./lib/exchange/convert/index.js













const SHEET = {
    name: 'The file',
    hasStates: true,
    fallsBackByKey: false,
    absentCategory: 'other',
    hasSpecialZero: true,
    categories: 'usual',
    axes: model_variant/* AXES */.gR,
    fields: ['comment'],
};
async function convert(inputs, output, options) {
    const losses = new Map();
    const lose = (reason, key, locale) => {
        const loss = { key: key ?? null, locale: locale ?? null, reason };
        if (locale === undefined || locale === stocks[0]?.sourceLocale || (options.locales?.includes(locale) ?? true))
            losses.set(JSON.stringify(loss), loss);
    };
    const notes = [];
    const stocks = [];
    for (const input of inputs) {
        const known = { ...options, sourceLocale: stocks[0]?.sourceLocale ?? options.sourceLocale };
        stocks.push(withLocales(await stockOf(input, known, lose, notes), options.locales));
    }
    const sourceLocale = commonSource(stocks);
    const { format, path } = output;
    if (format !== 'xliff')
        for (const { items } of stocks)
            tellOfInlineElements(items, lose);
    const fitted = (mould, recasts) => stocks.map((stock) => {
        const items = recasts
            ? recast({ ...stock, syntax: stock.syntax ?? syntaxShownBy(stock) }, mould, lose)
            : stock.items;
        return { name: stock.name, items: mould.format ? withValidKeys(items, mould.format, lose) : items };
    });
    const joined = (mould, recasts = true) => {
        const all = fitted(mould, recasts);
        return all.length > 1
            ? (0,join/* join */.f)(all, options.strategy ?? 'error', sourceLocale)
            : { items: [...(all[0]?.items ?? [])], conflicts: [] };
    };
    const result = (files, items, conflicts) => {
        const locales = [...new Set([sourceLocale, ...items.flatMap(({ translations }) => [...translations.keys()])])];
        return { files, strings: items.length, locales, losses: [...losses.values()], conflicts, notes };
    };
    if ((0,sheet_formats/* isSheetFormat */.b4)(format)) {
        const syntax = output.syntax ?? (stocks.length > 1 ? stocks.find((stock) => stock.syntax)?.syntax : undefined);
        const { items, conflicts } = joined({ platform: syntax?.id === 'icu' ? { ...SHEET, axes: ['item'] } : SHEET, syntax }, syntax !== undefined);
        const { text, notes: leftOut } = (await (0,sheet_formats/* loadSheetFormat */.RB)(format)).write(toRows(items, format, sourceLocale, lose));
        for (const reason of leftOut)
            lose(reason);
        return result(new Map([[path, Buffer.from(text)]]), items, conflicts);
    }
    const wanted = { format, path, sourceLocale, syntax: output.syntax };
    const base = output.base ?? blankFiles(wanted);
    const { platform, syntax } = (await openAt(wanted, base)).catalog;
    const { items, conflicts } = joined({ format, platform, syntax });
    const written = await toCatalog(items, { ...wanted, syntax }, base, lose);
    return result(written.files, written.items, conflicts);
}
async function stockOf(input, options, lose, notes) {
    const { sourceLocale, fromSyntax: syntax, encoding, locales } = options;
    if ('subject' in input)
        return stockOfCatalog(input.name, input.subject, lose);
    const targetLocale = locales?.length === 1 ? locales[0] : undefined;
    const sheet = (await (0,sheet_formats/* loadSheetFormat */.RB)(input.format)).read(input.name, input.stored, {
        sourceLocale,
        encoding,
        locales,
        targetLocale,
    });
    notes.push(...sheet.notes);
    for (const omission of sheet.omissions)
        lose(omission);
    return stockOfRows(input.name, sheet.rows, { sourceLocale, syntax }, lose);
}
function withLocales(stock, locales) {
    if (!locales)
        return stock;
    const absent = locales.find((locale) => locale !== stock.sourceLocale && !stock.items.some(({ translations }) => translations.has(locale)));
    if (absent)
        throw new errors/* SetupError */.w3(`${stock.name} has no text in ${absent}.`, 'Correct --locales.');
    const narrowed = (item) => ({
        ...item,
        translations: new Map([...item.translations].filter(([locale]) => locales.includes(locale))),
    });
    return { ...stock, items: stock.items.map(narrowed) };
}
function commonSource([first, ...rest]) {
    const other = rest.find(({ sourceLocale }) => (0,model_locale/* languageOf */.eX)(sourceLocale) !== (0,model_locale/* languageOf */.eX)(first?.sourceLocale ?? ''));
    if (!first || !other)
        return first?.sourceLocale ?? 'en';
    const problem = `The source of ${first.name} is ${first.sourceLocale}, and that of ${other.name} is ${other.sourceLocale}.`;
    throw new errors/* SetupError */.w3(problem, 'Convert one to CSV first, where any locale can be the source.');
}
function tellOfInlineElements(items, lose) {
    for (const { key, source, translations } of items) {
        for (const form of [source, ...translations.values()].flatMap(({ forms }) => forms)) {
            for (const { name } of form.unwritten ?? [])
                lose(`The inline element ${(0,prose/* quote */.hD)(`<${name}>`)} has no text to stand for it.`, key);
        }
    }
}

// EXTERNAL MODULE: ./lib/report/log-safety.js
var log_safety = __webpack_require__(8835);
;// CONCATENATED MODULE: ./lib/report/conversion.js



const MOST_KEYS = 5;
function conversionLines(conversion, { strategy, acceptLoss }) {
    const { strings, locales, files, losses, conflicts, isRefused, dryRun } = conversion;
    const lost = [...(0,collections/* groupBy */.$z)(losses, ({ reason }) => reason)].flatMap(([reason, own]) => {
        const names = [...(0,collections/* groupBy */.$z)(own, ({ key }) => key)].flatMap(([key, all]) => {
            const codes = all.flatMap(({ locale }) => locale ?? []);
            return key === null
                ? []
                : `${(0,prose/* quote */.hD)(key, 40)}${codes.length > 0 && codes.length < 4 ? ` [${codes.join(', ')}]` : ''}`;
        });
        const more = names.length > MOST_KEYS ? ` and ${names.length - MOST_KEYS} more` : '';
        return [`loss  ${reason}`, ...(names.length > 0 ? [`  ${names.slice(0, MOST_KEYS).join(', ')}${more}`] : [])];
    });
    const isUnsettled = strategy === 'error' && conflicts.length > 0;
    const clashes = conflicts.map(({ key, locale, files: sides }) => `conflict  ${(0,prose/* quote */.hD)(key)} [${locale ?? 'comment'}] differs in ${(0,prose/* listed */.KE)(sides)}.`);
    const remedies = [
        isUnsettled && 'Choose a side with --strategy first or last.',
        losses.length > 0 && !acceptLoss && 'Use --accept-loss to do without these; --format json lists every one.',
    ];
    const amount = `${(0,prose/* counted */.hS)(strings, 'string')} in ${(0,prose/* counted */.hS)(locales.length, 'locale')}`;
    const place = files.length === 1 ? files[0] : `${files[0]} and ${(0,prose/* counted */.hS)(files.length - 1, 'more file')}`;
    const settled = conflicts.length > 0 ? ` The ${strategy} file won ${(0,prose/* counted */.hS)(conflicts.length, 'conflict')}.` : '';
    const closing = isRefused
        ? ['Nothing was written.', ...remedies].filter(Boolean).join(' ')
        : `${files.length === 0 ? `The output already holds these ${amount}` : `${dryRun ? 'Would write' : 'Wrote'} ${amount} to ${place}`}.${settled}`;
    const listedLines = [...lost, ...(isUnsettled ? clashes : [])];
    return [...listedLines, ...(listedLines.length > 0 ? [''] : []), closing].map(log_safety/* safeLine */.X);
}

// EXTERNAL MODULE: ./lib/workspace/defaults.js
var defaults = __webpack_require__(6191);
// EXTERNAL MODULE: ./lib/workspace/write.js
var workspace_write = __webpack_require__(434);
// EXTERNAL MODULE: ./lib/check/unreadable.js
var unreadable = __webpack_require__(9001);
// EXTERNAL MODULE: ./lib/workspace/project.js + 2 modules
var workspace_project = __webpack_require__(3147);
// EXTERNAL MODULE: ./lib/cli/input.js
var input = __webpack_require__(3374);
// EXTERNAL MODULE: ./lib/cli/output.js
var cli_output = __webpack_require__(1517);
// EXTERNAL MODULE: ./lib/cli/workspace.js
var cli_workspace = __webpack_require__(4507);
;// CONCATENATED MODULE: ./lib/cli/conversion-input.js











function absolute(...parts) {
    return external_node_path_.resolve(...parts).replaceAll(external_node_path_.sep, '/');
}
async function load(name, { from, fromSyntax }, options) {
    const stored = (0,input/* readInput */.R)(name);
    const alone = { path: absolute(name), files: new Map([[absolute(name), stored]]) };
    const format = from === 'icu' ? 'i18next' : (from ?? (0,formats/* formatFor */.B)(name)?.id ?? (0,sheet_formats/* sheetFormatByName */.J6)(name));
    if (!format)
        throw new errors/* SetupError */.w3(`The name ${name} tells no format.`, 'Name it with --from. A workbook must be saved as CSV.');
    if ((0,sheet_formats/* isSheetFormat */.b4)(format))
        return { input: { name, format, stored }, format, ...alone };
    const workspace = await (0,cli_workspace/* openWorkspace */.OH)(process.cwd(), [name], { ...options, locales: undefined });
    const { root, project } = workspace;
    const source = project.selected.find((found) => found.format === format);
    const found = source && (await project.subject(source));
    const isFamily = source && found && !found.catalog.lacksSource && !found.catalog.mistaken;
    if (!isFamily && format === 'i18next' && !from)
        return { input: { name, format: 'json', stored }, format: 'json', ...alone };
    if (found?.catalog.lacksSource)
        throw new errors/* SetupError */.w3(`${name} has no source file beside it.`, workspace_project/* ASK_FOR_SOURCE */.i);
    const id = from === 'icu' ? 'icu' : fromSyntax;
    const syntax = id && { id };
    if (!isFamily) {
        const sourceLocale = options['source-locale'] ?? defaults/* DEFAULTS */.zY['source-locale'];
        const subject = await openAt({ format, path: alone.path, sourceLocale, syntax }, alone.files);
        const { readable, problems, mistaken } = subject.catalog;
        if (readable && !mistaken)
            return { input: { name, subject }, format, ...alone };
        throw new errors/* SetupError */.w3(`${name} cannot be read as a catalog.`, mistaken ?? problems[0]?.message ?? '');
    }
    const broken = await (0,unreadable/* unreadableCatalogs */.c)(project);
    (0,cli_output/* failFor */.qC)(broken, workspace);
    if (broken.length > 0)
        return undefined;
    const files = new Map();
    for (const file of source.files) {
        const bytes = await project.snapshot.read(file);
        if (bytes)
            files.set(absolute(root, file), bytes);
    }
    const location = { format, path: absolute(root, source.path), sourceLocale: found.catalog.sourceLocale, syntax };
    return {
        input: { name, subject: syntax ? await openAt(location, files) : found },
        format,
        path: location.path,
        files,
    };
}

;// CONCATENATED MODULE: ./lib/cli/conversion.js













async function runConversion(names, flags, options) {
    const loaded = [];
    for (const name of names) {
        const one = await load(name, flags, options);
        if (!one)
            return;
        loaded.push(one);
    }
    const [first] = loaded;
    const sourceLocale = first && 'subject' in first.input
        ? first.input.subject.catalog.sourceLocale
        : (options['source-locale'] ?? defaults/* DEFAULTS */.zY['source-locale']);
    const inPlace = flags.strategy && loaded.find((one) => one.path === absolute(flags.output));
    const output = outputFor(flags, sourceLocale, inPlace, options.locales ? undefined : first);
    const { locales } = options;
    const fromSyntax = flags.fromSyntax && { id: flags.fromSyntax };
    const result = await convert(loaded.map(({ input }) => input), output, { ...flags, sourceLocale, fromSyntax, locales });
    const isRefused = (result.losses.length > 0 && !flags.acceptLoss) || (result.conflicts.length > 0 && flags.strategy === 'error');
    const dryRun = options['dry-run'] ?? false;
    const files = isRefused ? [] : await conversion_write(result, inPlace?.files ?? new Map(), flags, dryRun);
    for (const note of result.notes)
        (0,cli_output/* tell */.qz)(note);
    const report = { ...result, dryRun, isRefused, files };
    if (flags.format === 'json')
        (0,cli_output/* printJson */.Q2)({ version: 1, ...report });
    else
        (0,cli_output/* print */.yy)(conversionLines(report, flags));
    if (isRefused)
        process.exitCode = cli_output/* EXIT */.dc.findings;
}
function outputFor(flags, sourceLocale, inPlace, first) {
    const { output: name, to } = flags;
    const hasLocale = name.split(/[\\/.]/).some((part) => (0,model_locale/* languageOf */.eX)((0,model_locale/* canonicalLocale */.hn)(part)) === (0,model_locale/* languageOf */.eX)(sourceLocale));
    const byName = name.endsWith('.json') && !hasLocale ? 'json' : ((0,formats/* formatFor */.B)(name)?.id ?? (0,sheet_formats/* sheetFormatByName */.J6)(name));
    const format = to === 'icu' ? 'i18next' : (to ?? inPlace?.format ?? byName);
    if (!format)
        throw new errors/* SetupError */.w3(`The name ${name} tells no format.`, 'Name it with --to.');
    const id = to === 'icu' ? 'icu' : flags.syntax;
    const kept = inPlace && 'subject' in inPlace.input ? inPlace.input.subject.catalog.syntax : undefined;
    const [copy] = format === 'xcstrings' && first?.format === format ? first.files.values() : [];
    const base = inPlace?.format === format ? inPlace.files : copy && new Map([[absolute(name), copy]]);
    return { path: absolute(name), format, syntax: id ? { id } : kept, base };
}
async function conversion_write({ files }, read, { overwrite }, dryRun) {
    const shown = (file) => external_node_path_.relative(process.cwd(), file).split(external_node_path_.sep).join('/');
    const before = new Map(read);
    for (const file of files.keys())
        if (!before.has(file) && (0,external_node_fs_.existsSync)(file))
            before.set(file, (0,input/* readInput */.R)(file));
    const changed = new Map([...files].filter(([file, bytes]) => !before.get(file)?.equals(bytes)));
    const taken = [...changed.keys()].find((file) => before.has(file) && !read.has(file));
    if (taken && !overwrite) {
        throw new errors/* SetupError */.w3(`${shown(taken)} exists, so nothing was written.`, 'Use --overwrite to replace it, or `stringward merge` to add to it.');
    }
    const snapshot = {
        paths: [...before.keys()],
        read: async (file) => before.get(file),
        blobId: () => undefined,
    };
    if (!dryRun)
        await (0,workspace_write/* writeFiles */.hV)(external_node_path_.parse([...files.keys()][0] ?? '/').root, changed, snapshot);
    return [...changed.keys()].map(shown);
}


/***/ }),

/***/ 3192:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ rowsOf)
/* harmony export */ });
/* harmony import */ var _model_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9302);
/* harmony import */ var _model_variant_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(621);
/* harmony import */ var _xcode_spelling_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4287);



function rowsOf(entry, { catalog, sourceLocale, wanted, spellsOut }) {
    const { key, comment, source, translations } = entry;
    const cellOf = (locale, form, { substitutions }) => ({
        locale,
        text: spellsOut ? (0,_xcode_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .speltOut */ .T)(form, substitutions) : form.text,
        state: form.state,
        verbatim: form.verbatim,
        inline: form.inline,
    });
    const messages = [source, ...[...wanted.keys()].flatMap((locale) => translations.get(locale) ?? [])];
    const written = messages.flatMap(({ forms }) => forms.filter((form) => form.state !== 'new' || forms === source.forms));
    return (0,_model_variant_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .inReadingOrder */ .g)([...written.map(({ variant }) => variant), ...[...wanted.values()].flat()]).map((variant) => {
        const targets = [...wanted].flatMap(([locale, lacking]) => {
            const message = translations.get(locale);
            const form = (0,_model_message_js__WEBPACK_IMPORTED_MODULE_0__/* .formAt */ .yL)(message, variant);
            const isLacking = lacking.some(({ path }) => path === variant.path);
            if (!message || !form || form.state === 'new')
                return isLacking ? { locale, text: '', state: 'missing' } : [];
            return { ...cellOf(locale, form, message), ...(isLacking && { state: 'missing' }) };
        });
        const original = (0,_model_message_js__WEBPACK_IMPORTED_MODULE_0__/* .formAt */ .yL)(source, variant) ?? (0,_model_message_js__WEBPACK_IMPORTED_MODULE_0__/* .counterpart */ .UA)(variant, source.forms);
        const cells = [{ ...cellOf(sourceLocale, original, source), state: undefined, isSource: true }, ...targets];
        return { where: '', catalog, key, variant: variant.path, comment, cells };
    });
}


/***/ }),

/***/ 4287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ speltOut),
/* harmony export */   w: () => (/* binding */ asStored)
/* harmony export */ });
function speltOut({ text, variant }, parts) {
    return spellings(variant.substitutions, parts).reduce((spelt, [short, long]) => spelt.split(short).join(long), text);
}
function asStored({ text, variant }, parts) {
    return spellings(variant.substitutions, parts).reduce((spelt, [short, long]) => spelt.split(long).join(short), text);
}
function spellings(within, parts) {
    return parts.flatMap(({ name, position, specifier }) => {
        if (position === undefined)
            return [];
        const reference = [`%#@${name}@`, `%${position}$#@${name}@`];
        return name === within ? [reference, ['%arg', `%${position}$${specifier}`]] : [reference];
    });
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
