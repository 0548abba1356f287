export const id = 333;
export const ids = [333];
export const modules = {

/***/ 4333:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  improve: () => (/* binding */ improve)
});

// EXTERNAL MODULE: ./lib/check/check-catalog.js + 2 modules
var check_catalog = __webpack_require__(2291);
// EXTERNAL MODULE: ./lib/check/issue.js
var check_issue = __webpack_require__(3887);
// EXTERNAL MODULE: ./lib/check/judge.js + 2 modules
var judge = __webpack_require__(5156);
// EXTERNAL MODULE: ./lib/check/outdated.js
var check_outdated = __webpack_require__(1534);
// EXTERNAL MODULE: ./lib/model/collections.js
var collections = __webpack_require__(412);
// EXTERNAL MODULE: ./lib/model/message.js
var model_message = __webpack_require__(9302);
// EXTERNAL MODULE: ./lib/syntax/index.js + 9 modules
var syntax = __webpack_require__(9647);
// EXTERNAL MODULE: ./lib/edit/apply.js
var apply = __webpack_require__(9684);
;// CONCATENATED MODULE: ./lib/edit/fix.js








const ROUNDS = 5;
async function fix(comparison) {
    const drafts = await comparison.scope.head.drafts();
    return comparison.catalogs.flatMap((compared) => {
        const { head: subject } = compared;
        const { catalog } = subject;
        const issues = (0,check_catalog/* checkCatalog */.k)(compared, comparison, drafts).issues.filter(({ remedy, rule, severity }) => remedy !== undefined || (rule === 'outdated' && severity !== 'notice'));
        return [...(0,collections/* groupBy */.$z)(issues, ({ key, locale }) => `${locale} ${key}`).values()].flatMap((own) => {
            const [{ key = '', locale = '' }] = own;
            const entry = catalog.entry(key);
            const stored = locale === catalog.sourceLocale ? entry?.source : entry?.translations.get(locale);
            if (!entry || !stored || !(0,apply/* isWritable */.nH)(catalog, entry, locale))
                return [];
            const origin = own.some(({ rule }) => rule === 'outdated')
                ? comparison.lineage?.originOf(compared, key)
                : undefined;
            const outdated = (0,check_outdated/* outdatedForms */.c)(subject, entry, origin?.subject.catalog.entry(origin.key), drafts)(locale);
            const flagged = stored.forms.map((form) => {
                const isDue = form.state === 'translated' && outdated.some((stale) => stale.form === form && !stale.isSlight);
                return isDue ? { ...form, state: 'needs_review', stateAsWritten: undefined } : form;
            });
            const message = mended(subject, entry, locale, { ...stored, forms: flagged });
            const rewrites = own.some(({ remedy }) => remedy === 'rewrite');
            if (!rewrites && (0,model_message/* imprint */.eN)(message) === (0,model_message/* imprint */.eN)(stored))
                return [];
            const edit = (0,apply/* editFor */.S)(catalog, entry, { code: locale, spelling: locale }, message);
            return { edit: { ...edit, rewrites }, facts: [], rules: [...new Set(own.map(({ rule }) => rule))] };
        });
    });
}
function mended(subject, entry, locale, original) {
    if (locale === subject.catalog.sourceLocale)
        return original;
    const { parseSource, unfold, fold } = (0,syntax/* syntaxOf */.r)(subject.catalog);
    const source = parseSource(entry);
    const issuesIn = (message) => (0,check_issue/* withoutEchoes */.Kx)((0,judge/* judgeForms */.Tk)(subject, entry, source, locale, message));
    let [best, message, issues] = [original, original, issuesIn(original)];
    const known = new Set(issues.map(check_issue/* slotOf */.SW));
    for (let round = 0; round < ROUNDS && issues.some(({ remedy }) => remedy); round++) {
        const branches = unfold(message);
        const forms = branches.forms.map((form) => {
            const remedy = issues.find((issue) => issue.variant === form.variant.path && issue.remedy)?.remedy;
            return typeof remedy === 'object' ? { ...form, text: remedy.text } : form;
        });
        message = fold({ ...branches, forms });
        issues = issuesIn(message);
        if (issues.every((issue) => known.has((0,check_issue/* slotOf */.SW)(issue))))
            best = message;
    }
    return best;
}

// EXTERNAL MODULE: ./lib/github/deliver-files.js + 2 modules
var deliver_files = __webpack_require__(5561);
// EXTERNAL MODULE: ./lib/github/delivery.js
var github_delivery = __webpack_require__(8079);
// EXTERNAL MODULE: ./lib/model/prose.js
var prose = __webpack_require__(2702);
// EXTERNAL MODULE: ./lib/action/route.js + 6 modules
var route = __webpack_require__(9900);
;// CONCATENATED MODULE: ./lib/action/improve.js





async function improve(run, view, checked) {
    const { options } = run.inputs;
    const delivery = (0,route/* deliveryFor */.sT)(run, view);
    let comparison = checked;
    try {
        if (typeof delivery !== 'string')
            comparison = await delivery.prepare(checked);
    }
    catch (error) {
        return { notes: [], troubles: [(0,route/* explain */.WE)(error, 'The refresh branch could not be read.')] };
    }
    const translation = run.translates
        ? await (await __webpack_require__.e(/* import() */ 549).then(__webpack_require__.bind(__webpack_require__, 8549))).translateFor(run, comparison, delivery)
        : {};
    const { changes = [], rejections, summary } = translation;
    const translated = new Set(changes.map(addressOf));
    const fixes = (options.fix ? await fix(comparison) : []).filter((change) => !translated.has(addressOf(change)));
    const isDelivering = typeof delivery !== 'string' && !options['dry-run'];
    const goods = { changes: [...changes, ...fixes], facts: rejections ?? [] };
    const { changes: arrived, notes = [], trouble, ...delivered } = isDelivering ? await handOver(goods, delivery, run, view) : { changes: [] };
    const fixed = arrived.filter(github_delivery/* isFix */.cz);
    const aboutFixes = isDelivering
        ? fixed.length > 0 && `Fixed ${describe(fixed)}.`
        : fixes.length > 0 &&
            (typeof delivery === 'string'
                ? `Could not fix ${describe(fixes)}: ${delivery}`
                : `Dry run: would fix ${describe(fixes)}.`);
    return {
        ...delivered,
        summary: summary && { ...summary, translated: arrived.length - fixed.length },
        notes: [aboutFixes, ...(translation.notes ?? []), ...notes].filter((note) => typeof note === 'string'),
        troubles: [translation.trouble, trouble].filter((text) => text !== undefined),
        unrecorded: delivered.commit && rejections ? [] : rejections,
    };
}
async function handOver(goods, delivery, run, view) {
    try {
        return await delivery.deliver(goods);
    }
    catch (error) {
        const trouble = (0,route/* explain */.WE)(error, 'The changes could not be committed.');
        const patch = await (0,deliver_files/* patchOf */.g)(goods, view, run.event, run.history);
        return { changes: [], patch, trouble: patch ? `${trouble} The \`patch\` output holds them.` : trouble };
    }
}
function addressOf({ edit: { catalog, key, locale } }) {
    return `${catalog}\0${key}\0${locale}`;
}
function describe(fixes) {
    const rules = [...new Set(fixes.flatMap((one) => one.rules))].sort();
    return `${(0,prose/* counted */.hS)(fixes.length, 'text')} (${(0,prose/* listed */.KE)(rules.map((rule) => `\`${rule}\``))})`;
}


/***/ }),

/***/ 9900:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sT: () => (/* binding */ deliveryFor),
  WE: () => (/* binding */ explain),
  B0: () => (/* binding */ isFork),
  hP: () => (/* binding */ whyNoSecrets)
});

// EXTERNAL MODULE: ./lib/github/deliver-commit.js
var deliver_commit = __webpack_require__(9322);
// EXTERNAL MODULE: ./lib/github/deliver-files.js + 2 modules
var deliver_files = __webpack_require__(5561);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./lib/check/check.js
var check = __webpack_require__(1356);
// EXTERNAL MODULE: ./lib/check/comparison.js
var check_comparison = __webpack_require__(1299);
// EXTERNAL MODULE: ./lib/edit/apply.js
var apply = __webpack_require__(9684);
// EXTERNAL MODULE: ./lib/model/catalog.js
var model_catalog = __webpack_require__(3006);
// EXTERNAL MODULE: ./lib/model/collections.js
var collections = __webpack_require__(412);
// EXTERNAL MODULE: ./lib/model/message.js
var model_message = __webpack_require__(9302);
// EXTERNAL MODULE: ./lib/syntax/wording.js
var wording = __webpack_require__(1123);
// EXTERNAL MODULE: ./lib/workspace/discovery.js + 15 modules
var discovery = __webpack_require__(3385);
// EXTERNAL MODULE: ./lib/workspace/drafts.js
var drafts = __webpack_require__(1717);
;// CONCATENATED MODULE: ./lib/edit/prune.js






async function prune(project, pending = new Map()) {
    const after = project.with(pending);
    const isOwn = ownership(after);
    const record = [...(await (0,drafts/* readRecord */.aE)(after.snapshot))].filter(([, facts]) => facts.every(isOwn));
    const facts = [...new Map(record.flatMap(([, own]) => own).map((fact) => [JSON.stringify(fact), fact])).values()];
    const needed = await neededAmong(facts, after);
    const counts = { dropped: facts.length - needed.length, kept: needed.length };
    if (counts.dropped === 0 && record.length < 2)
        return { files: pending, removed: [], ...counts };
    const joined = (0,drafts/* recordFile */.mR)(needed);
    const replaced = new Set(record.map(([file]) => file).filter((file) => !joined.has(file)));
    const stored = new Set(project.snapshot.paths);
    return {
        files: new Map([
            ...[...pending].filter(([file]) => !replaced.has(file)),
            ...[...joined].filter(([file]) => !stored.has(file)),
        ]),
        removed: [...replaced].filter((file) => stored.has(file)),
        ...counts,
    };
}
function ownership({ discovered, selected, settings, named }) {
    const catalogs = new Map(discovered.map((source) => [source.path, selected.includes(source)]));
    const wouldTake = (path) => [settings.paths, named].every((patterns) => (0,discovery/* isSelected */.sp)({ files: [path] }, patterns));
    return ({ catalog, locale }) => (0,collections/* cached */.PO)(catalogs, catalog, () => wouldTake(catalog)) && settings.options.locales?.includes(locale) !== false;
}
async function neededAmong(facts, project) {
    if (facts.length === 0)
        return [];
    const needs = new Needs(facts, project);
    const catalogs = new Map();
    for (const source of project.discovered) {
        const catalog = await project.open(source);
        catalogs.set(source.path, catalog);
        needs.search(catalog);
    }
    const isUnread = ({ catalog, locale }) => {
        const { readable = true, unreadableLocales } = catalogs.get(catalog) ?? {};
        return !readable || unreadableLocales?.has(locale) === true;
    };
    const isNeeded = (fact) => isUnread(fact) || needs.include(fact);
    const kinOf = (fact) => ('text' in fact ? `${fact.locale} ${fact.text}` : fact);
    const kept = new Set(facts.filter(isNeeded).map(kinOf));
    return facts.filter((fact) => kept.has(kinOf(fact)));
}
class Needs {
    project;
    drafts;
    sources;
    drafted;
    standing = new Set();
    unreviewed = new Set();
    byAddress = new Set();
    constructor(facts, project) {
        this.project = project;
        this.drafts = new drafts/* Drafts */.$l(facts);
        this.sources = new Set(facts.map(({ source }) => source));
        this.drafted = new Set(facts.flatMap((fact) => (fact.kind === 'draft' ? textId(fact) : [])));
    }
    search(catalog) {
        const locales = new Set(this.drafts.facts.map(({ locale }) => locale));
        for (const entry of (0,model_catalog/* entriesOf */.Mc)(catalog)) {
            const source = (0,drafts/* digest */.br)((0,wording/* wordingOf */.O3)(catalog, entry));
            for (const locale of locales) {
                const own = this.drafts.about({ catalog: catalog.path, key: entry.key, locale });
                if (entry.problems.length > 0)
                    for (const fact of own)
                        this.byAddress.add(fact);
                if (own.length === 0 && !this.sources.has(source))
                    continue;
                const isDrafted = own.some((fact) => fact.kind === 'draft' && fact.source === source);
                for (const fact of own) {
                    if (fact.kind === 'rejected' && fact.source === source && !isDrafted)
                        this.byAddress.add(fact);
                }
                for (const form of entry.translations.get(locale)?.forms ?? [])
                    this.note(form, locale, source, own);
            }
        }
    }
    include(fact) {
        if (this.byAddress.has(fact))
            return true;
        if (fact.kind === 'rejected')
            return false;
        const id = textId(fact);
        if (fact.unchanged || (fact.kind === 'approved' && !this.drafted.has(id)))
            return this.standing.has(id);
        return this.unreviewed.has(id);
    }
    note(form, locale, source, own) {
        const text = (0,drafts/* digest */.br)(form.text);
        const id = textId({ locale, source, text });
        this.standing.add(id);
        if (!(0,model_message/* awaitsReview */.e7)(form) && form.state !== this.project.settings.state)
            return;
        this.unreviewed.add(id);
        for (const fact of own) {
            if (fact.kind === 'rejected' || fact.kind === 'approved')
                continue;
            const isEdited = fact.variant === form.variant.path && fact.source === source && !this.drafted.has(id);
            if (fact.text === text || (isEdited && (0,model_message/* awaitsReview */.e7)(form)))
                this.byAddress.add(fact);
        }
    }
}
function textId({ locale, source, text }) {
    return `${locale} ${source} ${text}`;
}

// EXTERNAL MODULE: ./lib/model/prose.js
var prose = __webpack_require__(2702);
// EXTERNAL MODULE: ./lib/report/markdown-coverage.js
var markdown_coverage = __webpack_require__(9083);
// EXTERNAL MODULE: ./lib/report/markdown-tables.js
var markdown_tables = __webpack_require__(3987);
// EXTERNAL MODULE: ./lib/report/markdown-text.js
var markdown_text = __webpack_require__(5265);
// EXTERNAL MODULE: ./lib/report/summaries.js
var summaries = __webpack_require__(4798);
;// CONCATENATED MODULE: ./lib/report/markdown-review.js





const ADVICE = 'A machine wrote them. Correct any on this branch: your commits are kept, and later runs add to it. To start over, delete the branch.';
function toReviewMarkdown(report, limit) {
    const changes = report.changes?.translations ?? [];
    const locales = [...new Set(changes.map(({ locale }) => locale))].sort();
    const sections = {
        Changed: changes.filter(({ previousText }) => previousText !== null),
        New: changes.filter(({ previousText }) => previousText === null),
    };
    const news = `${(0,prose/* counted */.hS)(new Set(changes.map(markdown_tables/* translationId */.nr)).size, 'translation')} to review${locales.length > 0 ? `, in ${(0,summaries/* localeList */.d3)(locales)}` : ''}.`;
    const coverage = (0,markdown_coverage/* coverageInBrief */.S)(report);
    return (0,markdown_tables/* fitted */.$5)(limit, 'The diff has them all.', (tables) => {
        const blocks = [
            `**${(0,markdown_text/* plain */.pj)(news)}** ${ADVICE}`,
            report.verdict === 'fail' &&
                `❌ The branch fails the check, with ${(0,summaries/* tally */.N4)(report)}. \`stringward check --base\` lists them.`,
            coverage && (0,markdown_text/* plain */.pj)(coverage),
            report.notes.length > 0 && tables.of(['Before merging'], report.notes, (note) => [(0,markdown_text/* prose */.CS)(note)]),
            ...Object.entries(sections).map(([title, rows]) => rows.length > 0 && `### ${title}\n\n${tables.translations(rows)}`),
        ];
        return `${blocks.filter(Boolean).join('\n\n')}\n`;
    });
}

// EXTERNAL MODULE: ./lib/workspace/config.js + 2 modules
var config = __webpack_require__(7123);
// EXTERNAL MODULE: ./lib/workspace/project.js + 3 modules
var project = __webpack_require__(74);
// EXTERNAL MODULE: ./lib/github/client.js
var client = __webpack_require__(636);
// EXTERNAL MODULE: ./lib/github/commit.js + 1 modules
var github_commit = __webpack_require__(5114);
// EXTERNAL MODULE: ./lib/github/commit-message.js
var commit_message = __webpack_require__(1484);
// EXTERNAL MODULE: ./lib/github/delivery.js
var delivery = __webpack_require__(8079);
// EXTERNAL MODULE: ./lib/github/errors.js
var errors = __webpack_require__(9452);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./lib/workspace/git.js
var git = __webpack_require__(297);
;// CONCATENATED MODULE: ./lib/github/carry.js








async function carry(sides) {
    const { ancestor, branch, base } = sides;
    const [onBranch, onBase] = [differences(ancestor, branch), differences(ancestor, base)];
    const edits = new Map();
    const overruled = [];
    const changes = [];
    let overlaps = false;
    const take = async (file) => {
        const entry = onBranch.get(file);
        if (entry === undefined || (onBase.has(file) && onBase.get(file)?.id === entry?.id))
            return true;
        overlaps ||= onBase.has(file);
        const merged = onBase.has(file) ? await mergeLines(file, sides) : entry;
        if (merged !== undefined)
            edits.set(file, merged);
        return merged !== undefined;
    };
    const open = new Set(onBranch.keys());
    for (const source of branch.project.discovered) {
        const files = source.files.filter((file) => onBranch.has(file));
        const inBase = base.project.discovered.find((candidate) => candidate.path === source.path);
        if (files.length === 0 || ![...source.files, ...(inBase?.files ?? [])].some((file) => onBase.has(file)))
            continue;
        overlaps = true;
        for (const file of files)
            open.delete(file);
        const made = await translationsMade(source.path, sides);
        if (!(await explainAll(made, files, sides))) {
            const conflicts = [];
            for (const file of files)
                if (!(await take(file)))
                    conflicts.push(file);
            if (conflicts.length === 0)
                continue;
            for (const file of files)
                edits.delete(file);
            overruled.push(...conflicts);
        }
        changes.push(made);
    }
    for (const file of open)
        if (!(await take(file)))
            overruled.push(file);
    for (const [file, bytes] of (await (0,apply/* applyChanges */.YF)(base.project, changes.flat())).files) {
        if (!file.startsWith(`${drafts/* RECORD_FOLDER */.jB}/`))
            edits.set(file, bytes);
    }
    for (const [file, edit] of edits) {
        if (Buffer.isBuffer(edit) && (await base.project.snapshot.read(file))?.equals(edit))
            edits.delete(file);
    }
    return { edits, overlaps, overruled };
}
function differences(from, to) {
    const before = new Map(from.tree.map((entry) => [entry.path, entry]));
    const changed = new Map();
    for (const entry of to.tree) {
        const was = before.get(entry.path);
        before.delete(entry.path);
        if (was?.id !== entry.id || was.mode !== entry.mode)
            changed.set(entry.path, entry);
    }
    for (const gone of before.keys())
        changed.set(gone, null);
    return changed;
}
async function translationsMade(catalogPath, { ancestor, branch }) {
    const [before, after] = [await ancestor.project.find(catalogPath), await branch.project.find(catalogPath)];
    if (!before || !after)
        return [];
    const changes = [];
    for (const entry of (0,model_catalog/* entriesOf */.Mc)(after)) {
        const previous = before.entry(entry.key);
        for (const [code, message] of entry.translations) {
            if (!previous || (0,model_message/* imprint */.eN)(message) === (0,model_message/* imprint */.eN)(previous.translations.get(code)))
                continue;
            const locale = { code, spelling: after.locales.get(code) ?? code };
            changes.push({ edit: (0,apply/* editFor */.S)(before, previous, locale, message), facts: [] });
        }
    }
    return changes;
}
async function explainAll(made, files, { ancestor, branch }) {
    const replayed = (await (0,apply/* applyChanges */.YF)(ancestor.project, made)).files;
    for (const file of files) {
        const [expected, actual] = [replayed.get(file), await branch.project.snapshot.read(file)];
        if (!expected || !actual?.equals(expected))
            return false;
    }
    return true;
}
async function mergeLines(file, sides) {
    const folder = external_node_fs_.mkdtempSync(external_node_path_.join(external_node_os_.tmpdir(), 'stringward-'));
    try {
        for (const [name, { project }] of Object.entries(sides)) {
            const bytes = await project.snapshot.read(file);
            if (!bytes)
                return undefined;
            external_node_fs_.writeFileSync(external_node_path_.join(folder, name), bytes);
        }
        return await (0,git/* git */.$Y)(folder, ['merge-file', '--stdout', 'base', 'ancestor', 'branch']);
    }
    catch (error) {
        if (error instanceof git/* GitError */.XS)
            return undefined;
        throw error;
    }
    finally {
        external_node_fs_.rmSync(folder, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./lib/github/refresh-branch.js


function refreshBranchName(step, target) {
    return `${step.replace(/[ .]+/g, '-')}/refresh${target && !target.isDefault ? `-${target.branch}` : ''}`;
}
async function pendingAt(tip, { sha, scope }, history, pull) {
    const side = async (commit) => ({
        project: scope.head.at(await history.snapshot(commit)),
        tree: await history.tree(commit),
    });
    const base = await side(sha);
    const nothing = {
        tip,
        start: sha,
        base: base.project,
        merged: base.project,
        edits: new Map(),
        overlaps: false,
        overruled: [],
    };
    const ancestor = tip && (await history.mergeBase({ sha }, tip));
    if (!tip || ancestor === tip)
        return { ...nothing, parents: [sha] };
    if (ancestor === sha)
        return { ...nothing, start: tip, parents: [tip], merged: (await side(tip)).project };
    if (!ancestor || (await pull.wasMergedAt(tip)))
        return { ...nothing, parents: [tip, sha] };
    const carried = await carry({ ancestor: await side(ancestor), branch: await side(tip), base });
    return {
        ...nothing,
        ...carried,
        parents: [tip, sha],
        merged: scope.head.at(await history.snapshot(sha, carried.edits)),
    };
}
function awaitsMerge({ base, merged }) {
    return [...base.snapshot.paths, ...merged.snapshot.paths].some((file) => !file.startsWith(`${drafts/* RECORD_FOLDER */.jB}/`) && (merged.snapshot.blobId(file) ?? '') !== base.snapshot.blobId(file));
}

// EXTERNAL MODULE: ./lib/github/comment.js
var comment = __webpack_require__(4510);
;// CONCATENATED MODULE: ./lib/github/refresh-pull.js




class RefreshPull {
    github;
    head;
    base;
    constructor(github, head, base) {
        this.github = github;
        this.head = head;
        this.base = base;
    }
    async isOpen() {
        return (await this.newest())?.state === 'open';
    }
    async wasMergedAt(tip) {
        const pull = await this.newest();
        return Boolean(pull?.merged_at) && pull?.head.sha === tip;
    }
    async propose(tip, render) {
        const text = render(comment/* BODY_LIMIT */.T - 100);
        const marker = `<!-- stringward:${(0,drafts/* digest */.br)(text)} -->`;
        const body = `${text}\n${marker}\n`;
        const { rest, repo } = await this.github.api();
        for (let attempt = 1;; attempt++) {
            const pull = await this.newest();
            const isCurrent = pull?.body?.includes(marker);
            if (pull?.state === 'open') {
                if (!isCurrent)
                    await rest.pulls.update({ ...repo, pull_number: pull.number, body });
                return pull.html_url;
            }
            if (pull && (pull.head.sha === tip || (isCurrent && !pull.merged_at)))
                return undefined;
            try {
                const { head, base } = this;
                return (await rest.pulls.create({ ...repo, title: 'Update translations', head, base, body, ...client/* ONCE */.ET })).data
                    .html_url;
            }
            catch (error) {
                const isWorthALook = error instanceof errors/* GitHubError */.y_ && (error.isUncertain || error.status === 422);
                if (!isWorthALook || attempt === client/* ATTEMPTS */.PY)
                    throw error;
                await (0,client/* pauseBefore */.GB)(attempt);
            }
        }
    }
    async withdraw() {
        const pull = await this.newest();
        if (pull?.state !== 'open')
            return;
        const { rest, repo } = await this.github.api();
        const body = 'Nothing is left to merge: these strings have since been translated, changed or removed.';
        await rest.pulls.update({ ...repo, pull_number: pull.number, state: 'closed', body });
    }
    async newest() {
        const { rest, repo } = await this.github.api();
        const request = { ...repo, head: `${repo.owner}:${this.head}`, base: this.base, state: 'all' };
        const pulls = (await (0,errors/* unlessRefused */.J0)(rest.pulls.list(request)))?.data ?? [];
        return pulls.find(({ state }) => state === 'open') ?? pulls[0];
    }
}

// EXTERNAL MODULE: ./lib/github/status.js
var github_status = __webpack_require__(573);
;// CONCATENATED MODULE: ./lib/github/deliver-pull-request.js

















const NOT_PERMITTED = 'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General, and give the job `pull-requests: write`.';
class PullRequestDelivery {
    view;
    target;
    history;
    name;
    branch;
    pull;
    constructor(view, target, history, name) {
        this.view = view;
        this.target = target;
        this.history = history;
        this.name = name;
        this.branch = refreshBranchName(name, target);
        this.pull = new RefreshPull(history.github, this.branch, target.branch);
    }
    async prepare({ scope }) {
        return (0,check_comparison/* compare */.U)({ ...scope, head: (await this.read()).merged });
    }
    async deliverable(jobs) {
        await (0,github_commit/* assertWriteAccess */.sr)(this.history.github);
        return jobs;
    }
    async deliver(goods) {
        const { tip, ...committed } = await this.commit(goods);
        if (!tip)
            return committed;
        try {
            return { ...committed, pullRequestUrl: await this.present(tip) };
        }
        catch (error) {
            if (!(error instanceof errors/* GitHubError */.y_))
                throw error;
            const problem = `The translations are on ${this.branch}, but its pull request could not be opened or updated.`;
            return { ...committed, trouble: `${problem} ${error.withRemedy(NOT_PERMITTED)}` };
        }
    }
    async commit({ changes, facts }) {
        let unconfirmed;
        let pending = await this.read();
        for (let attempt = 1;; attempt++) {
            const { tip, start, parents, merged, overlaps, overruled } = pending;
            const drafts = await merged.drafts();
            const unrecorded = facts.filter((fact) => !drafts.about(fact).some((known) => (0,external_node_util_.isDeepStrictEqual)(known, fact)));
            const applied = await (0,delivery/* effectOf */.$x)({ changes, facts: unrecorded }, merged);
            const hasNews = applied.files.size > 0;
            if (!hasNews && !(overlaps && awaitsMerge(pending) && (await this.pull.isOpen())))
                return { changes: unconfirmed ?? [], commit: unconfirmed === undefined ? undefined : tip, tip };
            try {
                const edits = new Map([...pending.edits, ...(await this.withPruning(merged, applied))]);
                const message = (0,commit_message/* messageFor */.XW)(applied.changes, this.name);
                const commit = await (0,github_commit/* commitTree */.SC)(this.history, { branch: this.branch, start, parents, edits, message }, !tip);
                const note = `Both the base and ${this.branch} changed the same lines of ${(0,prose/* listed */.KE)(overruled)}. Translations were kept, and for the rest the base's lines were taken.`;
                return { changes: applied.changes, commit, tip: commit, notes: overruled.length > 0 ? [note] : [] };
            }
            catch (error) {
                if (!(error instanceof errors/* GitHubError */.y_))
                    throw error;
                if (error.isUncertain)
                    unconfirmed = applied.changes;
                await (0,client/* pauseBefore */.GB)(attempt);
                pending = await this.read();
                if (!(0,delivery/* mayTryAgain */.$R)(error, attempt, pending.tip !== tip))
                    throw error;
            }
        }
    }
    async withPruning(project, { changes, files }) {
        if (changes.length === 0 || !this.target.isDefault)
            return files;
        const pruned = await prune(project, files);
        return new Map([...pruned.files, ...pruned.removed.map((file) => [file, null])]);
    }
    async present(first) {
        const { github } = this.history;
        for (let attempt = 1, tip = first;; attempt++) {
            const pending = await pendingAt(tip, this.view, this.history, this.pull);
            let url;
            if (awaitsMerge(pending)) {
                const report = await this.judge(pending);
                url = await this.pull.propose(tip, (limit) => toReviewMarkdown(report, limit));
                if (url && (0,commit_message/* isOurs */.MU)(await this.history.messageOf(tip), this.name) && !(await (0,github_status/* hasStatus */.R)(github, tip, this.name)))
                    await (0,errors/* unlessRefused */.J0)((0,github_status/* postStatus */.j)(github, tip, this.name, report, url));
            }
            else {
                await this.pull.withdraw();
            }
            const now = await this.history.tipOf(this.branch);
            if (now === undefined || now === tip || attempt === delivery/* PUSH_ATTEMPTS */.Ut)
                return url;
            tip = now;
        }
    }
    async judge({ base, merged }) {
        const { options } = base.settings;
        const settings = await (0,config/* loadSettings */.M5)(this.view.scope.head.snapshot, {
            config: options.config,
            glossary: options.glossary,
            'source-locale': options['source-locale'],
        });
        const head = new project/* Project */.M(merged.snapshot, settings);
        const comparison = await (0,check_comparison/* compare */.U)({ head, base: { snapshot: base.snapshot, settings }, extent: 'changed' });
        const filesOf = (path) => head.discovered.find((source) => source.path === path)?.files ?? [];
        const notes = comparison.catalogs.flatMap(({ head: { catalog } }) => (0,apply/* notesOnNew */.t5)(filesOf(catalog.path), catalog, base));
        return { ...(await (0,check/* check */.z)(comparison)), notes };
    }
    async read() {
        return pendingAt(await this.history.tipOf(this.branch), this.view, this.history, this.pull);
    }
}

// EXTERNAL MODULE: ./lib/model/errors.js
var model_errors = __webpack_require__(3434);
;// CONCATENATED MODULE: ./lib/action/route.js






const MAY_NOT_PUSH = 'Give the job `contents: write`, and check that no rule of the branch keeps the token from pushing.';
function deliveryFor(run, view) {
    const { event, history, name, inputs } = run;
    const way = inputs.options.deliver ?? (event.kind === 'pull-request' ? 'commit' : 'pull-request');
    if (event.kind === 'merge-group')
        return 'nothing can be added to a merge queue.';
    if (way === 'files')
        return (0,deliver_files/* filesDelivery */.E)(view, event, history);
    const noSecrets = whyNoSecrets(run);
    if (noSecrets && isFork(run))
        return noSecrets;
    const { branch } = event;
    if (branch === undefined)
        return 'a tag has no branch to deliver to.';
    if (event.kind === 'whole' && view.sha !== event.head)
        return `the checkout is not of ${branch}, so it is not known where the changes should go. Use \`deliver: files\`.`;
    if (way === 'commit')
        return new deliver_commit/* CommitDelivery */.A(view, event, branch, history, name);
    if (event.kind === 'pull-request')
        throw new model_errors/* SetupError */.w3('`deliver: pull-request` is for runs outside a pull request.', 'Use `commit` or `files` here.');
    if (branch.startsWith(refreshBranchName(name)))
        return 'this is the refresh branch itself.';
    return new PullRequestDelivery(view, { branch, isDefault: (event.defaultBranch ?? branch) === branch }, history, name);
}
function isFork({ event }) {
    return event.kind === 'pull-request' && event.isFork;
}
function whyNoSecrets(run) {
    const rest = 'no key and no write access. A refresh after the merge can catch up.';
    if (isFork(run))
        return `a pull request from a fork gets ${rest}`;
    return run.actor === 'dependabot[bot]' ? `Dependabot's runs get ${rest}` : undefined;
}
function explain(error, outcome) {
    if (error instanceof errors/* GitHubError */.y_)
        return `${outcome} ${error.withRemedy(MAY_NOT_PUSH)}`;
    if (error instanceof model_errors/* SetupError */.w3)
        return error.message;
    throw error;
}


/***/ }),

/***/ 5114:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sr: () => (/* binding */ assertWriteAccess),
  $h: () => (/* binding */ commitOnBranch),
  SC: () => (/* binding */ commitTree)
});

// EXTERNAL MODULE: ./lib/model/errors.js
var errors = __webpack_require__(3434);
// EXTERNAL MODULE: ./lib/github/client.js
var client = __webpack_require__(636);
// EXTERNAL MODULE: ./lib/github/commit-message.js
var commit_message = __webpack_require__(1484);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./lib/workspace/git.js
var git = __webpack_require__(297);
// EXTERNAL MODULE: ./lib/github/errors.js
var github_errors = __webpack_require__(9452);
// EXTERNAL MODULE: ./lib/github/tree-edits.js
var tree_edits = __webpack_require__(4615);
;// CONCATENATED MODULE: ./lib/github/commit-with-git.js







const AUTHOR = 'github-actions[bot]';
async function commitWithGit(history, { branch, start, parents, edits, message }) {
    const { checkout, github } = history;
    for (const parent of parents) {
        if (!(await checkout.fetch(parent)))
            throw new github_errors/* GitHubError */.y_('The files are too large for the API, and there is no checkout to push from', 413);
    }
    const folder = external_node_fs_.mkdtempSync(external_node_path_.join(external_node_os_.tmpdir(), 'stringward-'));
    const email = `${AUTHOR}@users.noreply.${new URL(github.site.serverUrl).hostname}`;
    const env = {
        GIT_INDEX_FILE: external_node_path_.join(folder, 'index'),
        GIT_AUTHOR_NAME: AUTHOR,
        GIT_AUTHOR_EMAIL: email,
        GIT_COMMITTER_NAME: AUTHOR,
        GIT_COMMITTER_EMAIL: email,
    };
    const run = async (args, input) => String(await (0,git/* git */.$Y)(checkout.root, args, { env, input: Buffer.from(input ?? '') })).trim();
    try {
        const entries = await (0,tree_edits/* entriesFor */.a)(edits, await history.tree(start), (bytes) => run(['hash-object', '-w', '--stdin'], bytes));
        const removal = `0 ${'0'.repeat(start.length)}`;
        const lines = entries.map(({ path: file, mode, id }) => `${id ? `${mode} ${id}` : removal}\t${file}\0`);
        await run(['read-tree', start]);
        await run(['update-index', '-z', '--index-info'], lines.join(''));
        const tree = await run(['write-tree', '--missing-ok']);
        const sha = await run(['commit-tree', tree, ...parents.flatMap((parent) => ['-p', parent])], `${(0,commit_message/* textOf */.b6)(message)}\n`);
        const complaint = await checkout.push(sha, branch);
        if (complaint !== undefined)
            throw github_errors/* GitHubError */.y_.quoting(github.site, 'git could not push', complaint);
        return sha;
    }
    finally {
        external_node_fs_.rmSync(folder, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./lib/github/commit.js






const API_LIMIT_BYTES = 25_000_000;
const CREATE_COMMIT = `mutation ($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;
async function assertWriteAccess(github) {
    const { rest, repo } = await github.api();
    if (await (0,github_errors/* unlessRefused */.J0)(rest.git.createBlob({ ...repo, content: '', encoding: 'utf-8' })))
        return;
    throw new errors/* SetupError */.w3('The token may not push, so nothing was sent for translation.', 'Give the job `contents: write` and `statuses: write`.');
}
async function commitOnBranch(history, { branch, parent, files, message }) {
    if (isTooLargeForApi(files))
        return commitWithGit(history, { branch, start: parent, parents: [parent], edits: files, message });
    const { github } = history;
    const input = {
        branch: { repositoryNameWithOwner: `${github.site.owner}/${github.site.repo}`, branchName: branch },
        expectedHeadOid: parent,
        message,
        fileChanges: { additions: [...files].map(([path, bytes]) => ({ path, contents: bytes.toString('base64') })) },
    };
    const result = await github.graphql(CREATE_COMMIT, { input });
    return result.createCommitOnBranch.commit.oid;
}
async function commitTree(history, commit, isNewBranch) {
    const { branch, start, parents, edits, message } = commit;
    if (isTooLargeForApi((0,tree_edits/* newFilesIn */.t)(edits)))
        return commitWithGit(history, commit);
    const { rest, repo } = await history.github.api();
    const store = async (bytes) => (await rest.git.createBlob({ ...repo, content: bytes.toString('base64'), encoding: 'base64' })).data.sha;
    const entries = (await (0,tree_edits/* entriesFor */.a)(edits, await history.tree(start), store)).map(({ path, mode, id }) => ({
        path,
        mode: mode,
        type: mode === '160000' ? 'commit' : 'blob',
        sha: id,
    }));
    const before = (await rest.git.getCommit({ ...repo, commit_sha: start })).data.tree.sha;
    const tree = entries.length === 0 ? before : (await rest.git.createTree({ ...repo, base_tree: before, tree: entries })).data.sha;
    const { sha } = (await rest.git.createCommit({ ...repo, message: (0,commit_message/* textOf */.b6)(message), tree, parents: [...parents] }))
        .data;
    if (isNewBranch)
        await rest.git.createRef({ ...repo, ref: `refs/heads/${branch}`, sha, ...client/* ONCE */.ET });
    else
        await rest.git.updateRef({ ...repo, ref: `heads/${branch}`, sha, force: false, ...client/* ONCE */.ET });
    return sha;
}
function isTooLargeForApi(files) {
    return [...files.values()].reduce((sum, bytes) => sum + bytes.length, 0) > API_LIMIT_BYTES;
}


/***/ }),

/***/ 9322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ CommitDelivery)
/* harmony export */ });
/* harmony import */ var _edit_apply_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9684);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3434);
/* harmony import */ var _model_prose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2702);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(636);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5114);
/* harmony import */ var _commit_message_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1484);
/* harmony import */ var _delivery_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8079);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9452);
/* harmony import */ var _revisions_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1416);









class CommitDelivery {
    view;
    event;
    branch;
    history;
    name;
    tip;
    notes = [];
    constructor(view, event, branch, history, name) {
        this.view = view;
        this.event = event;
        this.branch = branch;
        this.history = history;
        this.name = name;
    }
    prepare = async (comparison) => comparison;
    async deliverable(jobs) {
        const project = await this.projectAt(await this.readTip());
        const holding = [];
        for (const job of jobs) {
            const { subject, entry, locale } = job;
            const catalog = await project.find(subject.catalog.path);
            const edit = { locale: locale.code, basis: (0,_edit_apply_js__WEBPACK_IMPORTED_MODULE_0__/* .basisOf */ .gp)(subject.catalog, entry, locale.code) };
            if (catalog && (0,_edit_apply_js__WEBPACK_IMPORTED_MODULE_0__/* .stillHolds */ .JE)(catalog, catalog.entry(entry.key), edit))
                holding.push(job);
        }
        if (holding.length < jobs.length && this.tip === this.event.head) {
            const cause = this.view.source === 'merge' ? 'the base, or an earlier step of the job,' : 'an earlier step of the job';
            this.notes = [
                `${(0,_model_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(jobs.length - holding.length, 'translation')} cannot go on the branch, which lacks what ${cause} did to the string. Bring the branch up to date.`,
            ];
        }
        if (holding.length > 0)
            await (0,_commit_js__WEBPACK_IMPORTED_MODULE_4__/* .assertWriteAccess */ .sr)(this.history.github);
        return holding;
    }
    async deliver(goods) {
        const delivered = await this.commit(goods);
        return { ...delivered, notes: [...this.notes, ...(delivered.notes ?? [])] };
    }
    async commit(goods) {
        if (goods.changes.length > 0 && this.tip === undefined)
            await this.readTip();
        let unconfirmed;
        for (let attempt = 1; this.tip !== undefined; attempt++) {
            const { tip: parent, branch } = this;
            const project = await this.projectAt(parent);
            const applied = await (0,_delivery_js__WEBPACK_IMPORTED_MODULE_6__/* .effectOf */ .$x)(goods, project);
            if (applied.changes.length === 0)
                return this.alreadyThere(parent, project, unconfirmed);
            const scope = await this.scopeAfter(parent, project, applied);
            try {
                const message = (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_5__/* .messageFor */ .XW)(applied.changes, this.name);
                const commit = await (0,_commit_js__WEBPACK_IMPORTED_MODULE_4__/* .commitOnBranch */ .$h)(this.history, { branch, parent, files: applied.files, message });
                return { changes: applied.changes, commit, head: commit, scope, notes: applied.notes };
            }
            catch (error) {
                if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .GitHubError */ .y_))
                    throw error;
                if (error.isUncertain)
                    unconfirmed = applied;
                await (0,_client_js__WEBPACK_IMPORTED_MODULE_3__/* .pauseBefore */ .GB)(attempt);
                if (!(0,_delivery_js__WEBPACK_IMPORTED_MODULE_6__/* .mayTryAgain */ .$R)(error, attempt, (await this.readTip()) !== parent))
                    throw error;
            }
        }
        return { changes: [] };
    }
    async alreadyThere(tip, project, unconfirmed) {
        if (tip === this.event.head || !(0,_commit_message_js__WEBPACK_IMPORTED_MODULE_5__/* .isOurs */ .MU)(await this.history.messageOf(tip), this.name))
            return { changes: [] };
        const scope = await (0,_revisions_js__WEBPACK_IMPORTED_MODULE_8__/* .scopeAt */ .c)(tip, project.snapshot, this.view, this.event, this.history);
        return { changes: unconfirmed?.changes ?? [], commit: unconfirmed && tip, head: tip, scope };
    }
    async scopeAfter(parent, project, applied) {
        const { view, event, history } = this;
        if (parent !== event.head)
            return (0,_revisions_js__WEBPACK_IMPORTED_MODULE_8__/* .scopeAt */ .c)(parent, project.with(applied.files).snapshot, view, event, history);
        const { files } = await (0,_edit_apply_js__WEBPACK_IMPORTED_MODULE_0__/* .applyChanges */ .YF)(view.scope.head, applied.changes);
        return { ...view.scope, head: view.scope.head.with(files) };
    }
    async readTip() {
        this.tip = await this.history.tipOf(this.branch);
        if (this.tip !== undefined)
            return this.tip;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SetupError */ .w3(`The branch ${this.branch} is gone, so no translation can go there.`, 'Restore it, or ignore this run.');
    }
    async projectAt(sha) {
        return this.view.scope.head.at(await this.history.snapshot(sha));
    }
}


/***/ }),

/***/ 5561:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ filesDelivery),
  g: () => (/* binding */ patchOf)
});

// EXTERNAL MODULE: ./lib/edit/apply.js
var apply = __webpack_require__(9684);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./lib/workspace/git.js
var git = __webpack_require__(297);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./lib/model/errors.js
var errors = __webpack_require__(3434);
// EXTERNAL MODULE: ./lib/workspace/work-tree.js
var work_tree = __webpack_require__(5385);
;// CONCATENATED MODULE: ./lib/workspace/write.js





async function writeFiles(root, files, before) {
    const home = external_node_fs_.realpathSync(root);
    const known = new Set(before.paths);
    const replacements = [];
    for (const [name, bytes] of files) {
        const file = external_node_path_.resolve(home, name);
        const target = attempt(name, () => bytes ? realPlace(file) : external_node_path_.join(realPlace(external_node_path_.dirname(file)), external_node_path_.basename(file)));
        if (!(0,work_tree/* isInWorkspace */.P_)(home, target)) {
            const remedy = 'Use a real folder or file inside it.';
            throw new errors/* SetupError */.w3(`${name} leads outside the workspace, so nothing was written.`, remedy);
        }
        const read = known.has(name) ? await before.read(name) : undefined;
        const mayBeAbsent = !read || before.blobId(name) !== undefined;
        const assertAsRead = () => {
            const now = attempt(name, () => (external_node_fs_.existsSync(file) ? external_node_fs_.readFileSync(file) : undefined));
            if (now ? read?.equals(now) || bytes?.equals(now) : mayBeAbsent)
                return;
            throw read
                ? new errors/* SetupError */.w3(`${name} has changed since it was read, so nothing was written.`, 'Run this again.')
                : new errors/* SetupError */.w3(`${name} exists but was not read, so nothing was written.`, 'If git ignores it, name it or move it away. Run this again.');
        };
        replacements.push({ name, target, bytes, assertAsRead });
    }
    replaceAll(replacements);
    for (const { target, bytes } of replacements)
        if (!bytes)
            removeEmptyFolders(home, external_node_path_.dirname(target));
}
function assertWritable(folders) {
    for (const folder of folders) {
        attempt(folder, () => {
            let existing = folder;
            while (!fs.existsSync(existing))
                existing = path.dirname(existing);
            if (!fs.statSync(existing).isDirectory())
                throw new Error('a file is in its way');
            fs.accessSync(existing, fs.constants.W_OK);
        });
    }
}
function writeOutput(file, bytes) {
    const target = attempt(file, () => realPlace(path.resolve(file)));
    replaceAll([{ name: file, target, bytes }]);
}
function replaceAll(replacements) {
    const staged = replacements.map((replacement) => ({
        ...replacement,
        temporary: external_node_path_.join(external_node_path_.dirname(replacement.target), `.stringward-${(0,external_node_crypto_.randomBytes)(6).toString('hex')}.tmp`),
    }));
    try {
        for (const { name, target, bytes, temporary } of staged)
            attempt(name, () => stage(temporary, bytes, target));
        for (const { assertAsRead } of staged)
            assertAsRead?.();
        for (const { name, target, bytes, temporary } of staged) {
            attempt(name, () => (bytes ? external_node_fs_.renameSync(temporary, target) : external_node_fs_.rmSync(target, { force: true })));
        }
    }
    finally {
        for (const { temporary } of staged)
            if (external_node_fs_.existsSync(temporary))
                external_node_fs_.rmSync(temporary);
    }
}
function stage(temporary, bytes, target) {
    const old = external_node_fs_.lstatSync(target, { throwIfNoEntry: false });
    if (old && !old.isFile() && !old.isSymbolicLink())
        throw new Error('it is no ordinary file');
    if (!bytes)
        return;
    external_node_fs_.mkdirSync(external_node_path_.dirname(target), { recursive: true });
    external_node_fs_.writeFileSync(temporary, bytes, { flag: 'wx', flush: true, mode: old?.mode });
    if (!old)
        return;
    if (process.getuid?.() === 0)
        keepOwner(temporary, old);
    external_node_fs_.chmodSync(temporary, old.mode);
}
function keepOwner(file, { uid, gid }) {
    try {
        external_node_fs_.chownSync(file, uid, gid);
    }
    catch {
    }
}
function realPlace(file) {
    let existing = file;
    while (!external_node_fs_.lstatSync(existing, { throwIfNoEntry: false }))
        existing = external_node_path_.dirname(existing);
    return external_node_path_.join(external_node_fs_.realpathSync(existing), external_node_path_.relative(existing, file));
}
function removeEmptyFolders(root, folder) {
    if (folder === root || folder === process.cwd() || !external_node_fs_.existsSync(folder) || external_node_fs_.readdirSync(folder).length > 0)
        return;
    external_node_fs_.rmdirSync(folder);
    removeEmptyFolders(root, external_node_path_.dirname(folder));
}
function attempt(name, step) {
    try {
        return step();
    }
    catch (error) {
        throw new errors/* SetupError */.w3(`${name} could not be written (${(0,errors/* messageOf */.bD)(error)}).`, 'Check the path, its permissions and the disk.');
    }
}

;// CONCATENATED MODULE: ./lib/workspace/patch.js





const NOTHING = { paths: [], read: async () => undefined, blobId: () => undefined };
async function patchFor(before, files) {
    const folder = external_node_fs_.mkdtempSync(external_node_path_.join(external_node_os_.tmpdir(), 'stringward-'));
    try {
        const sides = new Map();
        for (const [file, bytes] of files) {
            const old = await before.read(file);
            if (old)
                sides.set(`a/${file}`, old);
            if (bytes)
                sides.set(`b/${file}`, bytes);
        }
        for (const side of ['a', 'b'])
            external_node_fs_.mkdirSync(external_node_path_.join(folder, side));
        await writeFiles(folder, sides, NOTHING);
        const flags = ['--no-index', '--no-prefix', '--no-color', '--no-ext-diff', '--no-renames', '--binary'];
        return await (0,git/* git */.$Y)(folder, ['-c', 'core.autocrlf=false', 'diff', ...flags, 'a', 'b'], { accept: [1] });
    }
    finally {
        external_node_fs_.rmSync(folder, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: ./lib/github/errors.js
var github_errors = __webpack_require__(9452);
;// CONCATENATED MODULE: ./lib/github/deliver-files.js




function filesDelivery(view, event, history) {
    const { scope, source } = view;
    return {
        prepare: async (comparison) => comparison,
        deliverable: async (jobs) => jobs,
        async deliver(goods) {
            const { files, changes, notes } = await (0,apply/* applyChanges */.YF)(scope.head, goods.changes, goods.facts);
            if (files.size === 0)
                return { changes: [] };
            const patch = await patchOf(goods, view, event, history);
            if (source === 'commit') {
                return {
                    changes,
                    patch,
                    notes: [
                        'The translations are only in the `patch` output, since the work tree is not the commit that was checked.',
                        ...notes,
                    ],
                };
            }
            await writeFiles(history.checkout.root, files, scope.head.snapshot);
            return { changes, patch, notes, scope: { ...scope, head: scope.head.with(files) } };
        },
    };
}
async function patchOf({ changes, facts }, { scope, source, sha }, event, history) {
    const here = await (0,apply/* applyChanges */.YF)(scope.head, changes, facts);
    if (here.files.size === 0)
        return undefined;
    try {
        const branch = scope.head.at(await history.snapshot(source === 'merge' ? event.head : sha));
        const there = await (0,apply/* applyChanges */.YF)(branch, changes, facts);
        if (there.changes.length >= here.changes.length)
            return await patchFor(branch.snapshot, there.files);
    }
    catch (error) {
        if (!(error instanceof github_errors/* GitHubError */.y_))
            throw error;
    }
    return patchFor(scope.head.snapshot, here.files);
}


/***/ })

};
