export const id = 485;
export const ids = [485];
export const modules = {

/***/ 7485:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mergeFile: () => (/* binding */ mergeFile)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./lib/formats/index.js + 8 modules
var formats = __webpack_require__(5813);
// EXTERNAL MODULE: ./lib/text/json-patch.js
var json_patch = __webpack_require__(3010);
// EXTERNAL MODULE: ./lib/text/json-reader.js
var json_reader = __webpack_require__(8697);
// EXTERNAL MODULE: ./lib/text/json-style.js
var json_style = __webpack_require__(2913);
// EXTERNAL MODULE: ./lib/text/json-tree.js
var json_tree = __webpack_require__(1454);
// EXTERNAL MODULE: ./lib/text/line-items.js
var line_items = __webpack_require__(3036);
// EXTERNAL MODULE: ./lib/text/ordering.js
var ordering = __webpack_require__(4943);
// EXTERNAL MODULE: ./lib/text/splice.js
var splice = __webpack_require__(8055);
// EXTERNAL MODULE: ./lib/text/syntax-error.js
var syntax_error = __webpack_require__(731);
// EXTERNAL MODULE: ./lib/formats/xcstrings/patcher.js
var patcher = __webpack_require__(2959);
;// CONCATENATED MODULE: ./lib/formats/merge/json.js









const SHAPES = ['stringUnit', 'stringSet', 'variations', 'plural', 'device'];
const XCSTRINGS = {
    keeps: 'first',
    orderOf: patcher/* xcodeOrder */.K,
    isWhole: (path, ours, theirs) => path.length > 3 &&
        (/^string(?:Unit|Set)$/.test(path.at(-1) ?? '') ||
            SHAPES.some((name) => ours.includes(name) !== theirs.includes(name))),
    isDrawer: (path) => path.length === 3 && path[2] === 'localizations',
};
const I18NEXT = { keeps: 'last', orderOf: ordering/* following */.C, isWhole: () => false, isDrawer: () => true };
const EMPTY = { bytes: Buffer.from('{}'), start: 0, end: 2 };
function mergeJson({ base, ours, theirs }, format, winner) {
    const quote = (0,json_style/* quoterFor */.G1)(ours);
    const splices = [];
    function mergeObject(was, own, other, path, outer) {
        const object = shallow(own);
        const layout = (0,json_style/* layoutOf */.aH)(ours, object, outer);
        const [before, mine, yours] = [membersOf(was, format), membersOf(own, format, object), membersOf(other, format)];
        const patch = new Map();
        const written = (value) => ({ json: (0,json_style/* render */.XX)(value, layout, quote) });
        for (const name of new Set([...mine.keys(), ...yours.keys()])) {
            const [b, o, t, inner] = [before.get(name), mine.get(name), yours.get(name), [...path, name]];
            if (hasSameBytes(b, t) || hasSameBytes(o, t))
                continue;
            if (isObject(o) &&
                isObject(t) &&
                !format.isWhole(inner, [...membersOf(o, format).keys()], [...membersOf(t, format).keys()])) {
                mergeObject(isObject(b) ? b : EMPTY, o, t, inner, layout);
            }
            else if (saysSame(b, t) || saysSame(o, t))
                continue;
            else if (saysSame(b, o))
                patch.set(name, t ? written(toWrite(nodeOf(t))) : null);
            else if (format.isDrawer(inner) && isObject(b) && isObject(o) && !t)
                mergeObject(b, o, EMPTY, inner, layout);
            else if (format.isDrawer(inner) && isObject(b) && isObject(t) && !o) {
                const kept = keptOfRemoved(b, t, format, winner);
                if (kept.size > 0)
                    patch.set(name, written(kept));
            }
            else if (winner === 'theirs')
                patch.set(name, t ? written(toWrite(nodeOf(t))) : null);
        }
        if (patch.size === 0)
            return;
        const context = { bytes: ours, quote, keeps: format.keeps, orderAt: () => format.orderOf([...yours.keys()]) };
        for (const splice of (0,json_patch/* splicesFor */.D)(object, patch, outer, context))
            splices.push(splice);
    }
    const newline = (0,line_items/* newlineOf */.q)(ours);
    const outermost = { lead: newline, gap: newline, tail: newline, unit: '  ', colon: ': ' };
    mergeObject(base.length === 0 ? EMPTY : rootOf(base), rootOf(ours), rootOf(theirs), [], outermost);
    return (0,splice/* applySplices */.U)(ours, splices);
}
function keptOfRemoved(was, theirs, format, winner) {
    const before = membersOf(was, format);
    const kept = [...membersOf(theirs, format)].filter(([name, value]) => !before.has(name) || (winner === 'theirs' && !saysSame(before.get(name), value)));
    return new Map(kept.map(([name, value]) => [name, toWrite(nodeOf(value))]));
}
function rootOf(bytes) {
    const reader = new json_reader/* JsonReader */.O(bytes);
    if (reader.peek() !== 'object')
        throw new syntax_error/* SyntaxFault */.ME('It is no JSON object.', reader.offset);
    const start = reader.offset;
    reader.skip();
    const end = reader.offset;
    reader.end();
    return { bytes, start, end };
}
function shallow({ bytes, start, end }) {
    const reader = new json_reader/* JsonReader */.O(bytes, start);
    const members = [];
    reader.open();
    for (let name = reader.nextMember(); name !== undefined; name = reader.nextMember()) {
        const { nameStart, nameEnd } = reader;
        reader.peek();
        const valueStart = reader.offset;
        reader.skip();
        members.push({
            name,
            start: nameStart,
            nameEnd,
            value: { type: 'literal', value: null, start: valueStart, end: reader.offset },
        });
    }
    return { type: 'object', start, end, members };
}
function membersOf(value, { keeps }, { members } = shallow(value)) {
    const values = new Map();
    for (const { name, value: { start, end }, } of members) {
        if (keeps === 'last' || !values.has(name))
            values.set(name, { bytes: value.bytes, start, end });
    }
    return values;
}
function isObject(value) {
    return value?.bytes[value.start] === 0x7b;
}
function hasSameBytes(a, b) {
    return a && b ? a.bytes.compare(b.bytes, b.start, b.end, a.start, a.end) === 0 : a === b;
}
function saysSame(a, b) {
    return hasSameBytes(a, b) || (a !== undefined && b !== undefined && canonical(nodeOf(a)) === canonical(nodeOf(b)));
}
function nodeOf({ bytes, start }) {
    return (0,json_tree/* readNode */.XH)(new json_reader/* JsonReader */.O(bytes, start));
}
function canonical(node) {
    if (node.type === 'array')
        return `[${node.items.map(canonical)}]`;
    if (node.type !== 'object')
        return JSON.stringify(node.value);
    return `{${node.members.map(({ name, value }) => `${JSON.stringify(name)}:${canonical(value)}`).sort()}}`;
}
function toWrite(node) {
    if (node.type === 'object')
        return new Map(node.members.map(({ name, value }) => [name, toWrite(value)]));
    if (node.type === 'array')
        return node.items.map(toWrite);
    return node.value ?? { json: 'null' };
}

// EXTERNAL MODULE: ./lib/model/collections.js
var collections = __webpack_require__(412);
// EXTERNAL MODULE: ./lib/model/message.js
var message = __webpack_require__(9302);
;// CONCATENATED MODULE: ./lib/formats/merge/parts.js




const NOTHING = { head: '', parts: [], tail: '' };
function mergeParts(sides, split, winner) {
    const newline = (0,line_items/* newlineOf */.q)(sides.ours);
    const isEnded = (bytes) => bytes.length === 0 || /[\r\n]/.test(String.fromCharCode(bytes.at(-1) ?? 0));
    const [base = NOTHING, ours = NOTHING, theirs = NOTHING] = [sides.base, sides.ours, sides.theirs].map((bytes) => bytes.length === 0 ? NOTHING : split(isEnded(bytes) ? bytes : Buffer.concat([bytes, Buffer.from(newline)])));
    const inOurStyle = (text) => text.replace(/\r\n?|\n/g, newline);
    const pick = (was, own, other) => isSame(was, other) || isSame(own, other) || (!isSame(was, own) && winner === 'ours') ? own : inOurStyle(other);
    function merge(was, own, other) {
        const [before, mine, yours] = [byName(was), byName(own), byName(other)];
        const merged = (name) => {
            const [b, o, t] = [before.get(name), mine.get(name), yours.get(name)];
            if (o && t) {
                const isSplit = o.inner && t.inner && !isSame(b?.body, t.body);
                return (pick(b?.lead ?? ((0,message/* isBlank */.z3)(o.lead) ? o.lead : t.lead), o.lead, t.lead) +
                    (isSplit ? merge(b?.inner ?? NOTHING, o.inner, t.inner) : pick(b?.body, o.body, t.body)));
            }
            const survivor = o ?? t;
            const isTouched = !b || !isSame(b.body, survivor?.body) || !isSame(b.lead, survivor?.lead);
            if (!survivor || !isTouched || (b && winner !== (o ? 'ours' : 'theirs')))
                return undefined;
            return o ? o.lead + o.body : inOurStyle(survivor.lead + survivor.body);
        };
        const names = [...mine.keys()];
        const added = (0,collections/* groupBy */.$z)((0,ordering/* following */.C)(yours.keys())(names, [...yours.keys()].filter((name) => !mine.has(name))), (place) => place.before);
        const pieces = [...names, undefined].flatMap((name, index) => [
            ...(added.get(index) ?? []).map((place) => place.name),
            ...(name === undefined ? [] : [name]),
        ]);
        const isNew = was === NOTHING;
        return (pick(isNew ? undefined : was.head, own.head, other.head) +
            pieces.map(merged).join('') +
            pick(isNew ? undefined : was.tail, own.tail, other.tail));
    }
    const text = merge(base, ours, theirs);
    return Buffer.from(isEnded(sides.ours) || !text.endsWith(newline) ? text : text.slice(0, -newline.length));
}
function byName({ parts }) {
    const counts = new Map();
    return new Map(parts.map((part) => [
        `${counts.set(part.name, (counts.get(part.name) ?? 0) + 1).get(part.name)} ${part.name}`,
        part,
    ]));
}
function isSame(a, b) {
    const bare = (text) => text
        .split(/\r\n?|\n/)
        .map((line) => line.trim())
        .join('\n')
        .trim();
    return a === b || (a !== undefined && b !== undefined && bare(a) === bare(b));
}

// EXTERNAL MODULE: ./lib/text/xml-reader.js
var xml_reader = __webpack_require__(1180);
// EXTERNAL MODULE: ./lib/formats/strings/plist.js
var plist = __webpack_require__(2029);
// EXTERNAL MODULE: ./lib/formats/strings/scanner.js
var strings_scanner = __webpack_require__(2311);
;// CONCATENATED MODULE: ./lib/formats/merge/splitting.js



const REST_OF_LINE = /^[ \t]*(?:(?:<!--[^\r\n]*?-->|\/\*[^\r\n]*?\*\/|\/\/[^\r\n]*)[ \t]*)?(?:\r\n?|\n)/;
function stringsParts(bytes) {
    const scanner = new strings_scanner/* Scanner */.L(bytes);
    const statements = [...scanner.statements()];
    const [first] = statements;
    const items = statements.map(({ key, start, end }) => ({ name: scanner.text(key), start, end }));
    return cut(bytes, { start: 0, end: bytes.length }, first ? lineStart(bytes, (first.comment ?? first).start, 0) : bytes.length, items);
}
function xmlParts(bytes) {
    const root = new xml_reader/* XmlReader */.Fs(bytes).document();
    return inside(bytes, { start: 0, end: bytes.length }, (root.name === 'plist' && (0,xml_reader/* elementsIn */.px)(root)[0]) || root);
}
function inside(bytes, span, container) {
    const withForms = (element) => ['dict', 'plurals'].includes(element.name) && element.contentEnd < element.end ? element : undefined;
    const identity = (element) => ['type', 'name', 'product', 'quantity'].map((name) => (0,xml_reader/* attribute */.lt)(element, name)).join();
    const items = container.name === 'dict'
        ? (0,plist/* pairsIn */.jR)(container).map(({ name, start, end, value }) => ({ name, start, end, container: withForms(value) }))
        : (0,xml_reader/* elementsIn */.px)(container).map((element) => ({
            ...element,
            name: `${element.name} ${identity(element)}`,
            container: withForms(element),
        }));
    return cut(bytes, span, lineEnd(bytes, container.contentStart, container.contentEnd), items);
}
function cut(bytes, { start, end }, headEnd, items) {
    const text = (from, to) => bytes.toString('utf8', from, to);
    let position = headEnd;
    const parts = items.map((item) => {
        const body = { start: lineStart(bytes, item.start, position), end: lineEnd(bytes, item.end, end) };
        const lead = text(position, body.start);
        position = body.end;
        return {
            name: item.name,
            lead,
            body: text(body.start, body.end),
            inner: item.container && inside(bytes, body, item.container),
        };
    });
    return { head: text(start, headEnd), parts, tail: text(position, end) };
}
function lineStart(bytes, offset, floor) {
    let start = offset;
    while (start > floor && (bytes[start - 1] === 0x20 || bytes[start - 1] === 0x09))
        start--;
    return start;
}
function lineEnd(bytes, offset, ceiling) {
    return (offset + (REST_OF_LINE.exec(bytes.toString('latin1', offset, Math.min(ceiling, offset + 2000)))?.[0].length ?? 0));
}

;// CONCATENATED MODULE: ./lib/formats/merge/index.js



function mergeSides(format, sides, winner) {
    if (format === 'testflight')
        return undefined;
    if (format === 'xcstrings' || format === 'i18next')
        return mergeJson(sides, format === 'xcstrings' ? XCSTRINGS : I18NEXT, winner);
    const isXml = format === 'android' || /^\s*</.test(sides.ours.toString('latin1', 0, 20));
    return mergeParts(sides, isXml ? xmlParts : stringsParts, winner);
}

// EXTERNAL MODULE: ./lib/model/errors.js
var errors = __webpack_require__(3434);
// EXTERNAL MODULE: ./lib/text/encoding.js
var encoding = __webpack_require__(806);
// EXTERNAL MODULE: ./lib/workspace/git.js
var git = __webpack_require__(297);
;// CONCATENATED MODULE: ./lib/edit/merge-driver.js









async function mergeFile(name, stored) {
    const format = (0,formats/* formatFor */.B)(name)?.id;
    try {
        const ours = (0,encoding/* decode */.D4)(stored.ours);
        const sides = { base: (0,encoding/* decode */.D4)(stored.base).bytes, ours: ours.bytes, theirs: (0,encoding/* decode */.D4)(stored.theirs).bytes };
        const [ifOurs, ifTheirs] = ['ours', 'theirs'].map((winner) => format && mergeSides(format, sides, winner));
        if (!ifOurs || !ifTheirs)
            return await byLines(stored);
        const merged = ifOurs.equals(ifTheirs)
            ? { bytes: ifOurs, hasConflicts: false }
            : await byLines({ base: Buffer.alloc(0), ours: ifOurs, theirs: ifTheirs });
        return { ...merged, bytes: (0,encoding/* encode */.lF)({ ...ours, bytes: merged.bytes }) };
    }
    catch (error) {
        if (!(error instanceof syntax_error/* SyntaxFault */.ME || error instanceof errors/* UnreadableFile */.ie))
            throw error;
        return { ...(await byLines(stored)), fallback: error.message };
    }
}
async function byLines(sides) {
    const folder = external_node_fs_.mkdtempSync(external_node_path_.join(external_node_os_.tmpdir(), 'stringward-'));
    try {
        const names = ['ours', 'base', 'theirs'];
        for (const name of names)
            external_node_fs_.writeFileSync(external_node_path_.join(folder, name), sides[name]);
        const accept = Array.from({ length: 128 }, (_, count) => count);
        const bytes = await (0,git/* git */.$Y)(folder, ['-c', 'merge.conflictStyle=merge', 'merge-file', '--stdout', ...names], {
            accept,
        });
        return { bytes, hasConflicts: /(?:^|[\r\n])<{7} ours/.test(bytes.toString('latin1')) };
    }
    finally {
        external_node_fs_.rmSync(folder, { recursive: true, force: true });
    }
}


/***/ })

};
