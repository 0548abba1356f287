import { posix } from 'node:path';
import type { CatalogSource } from '../formats/format.js';
import type { Catalog, Files } from '../model/catalog.js';
import { cached, groupBy } from '../model/collections.js';
import { SetupError, UnreadableFile } from '../model/errors.js';
import { canonicalLocale, parentsOf } from '../model/locale.js';
import { discover, isGlob, isSelected } from './discovery.js';
import { type Drafts, readDrafts } from './drafts.js';
import type { CatalogSettings, Settings } from './settings.js';
import { type Snapshot, withFiles } from './snapshot.js';
import { XcodeProjects } from './xcode-project.js';

export interface TargetLocale {
  readonly code: string;
  readonly spelling: string;
  /** The locale whose text this one shows where it has none. Absent if it must have its own. */
  readonly parent?: string;
  /** What asks for the locale besides the catalog itself, and where, in words. */
  readonly wantedBy?: { readonly kind: 'declaration' | 'sibling'; readonly where: string };
}

/** A catalog with all that is needed to judge it. */
export interface Subject {
  readonly catalog: Catalog;
  readonly settings: CatalogSettings;
  readonly locales: readonly TargetLocale[];
}

/** The catalogs of one snapshot, under one set of settings. Nothing is read before it is needed. */
export class Project {
  /** Every catalog, whatever the settings select. */
  readonly discovered: readonly CatalogSource[];
  readonly selected: readonly CatalogSource[];
  readonly xcode: XcodeProjects;
  private readonly byFolder: ReadonlyMap<string, readonly CatalogSource[]>;
  private readonly catalogs = new Map<string, Promise<Catalog>>();
  private record: Promise<Drafts> | undefined;

  /** `named` narrows the selection further, as the command's arguments do. A file named there is always taken. */
  constructor(
    readonly snapshot: Snapshot,
    readonly settings: Settings,
    readonly named: readonly string[] = [],
  ) {
    this.discovered = discover(snapshot.paths, [...settings.paths, ...named]);
    this.selected = this.discovered.filter(
      (source) =>
        source.files.some((file) => named.includes(file)) ||
        (isSelected(source, settings.paths) && isSelected(source, named)),
    );
    this.byFolder = groupBy(this.discovered, siblingKey);
    this.xcode = new XcodeProjects(snapshot);
  }

  /** The same selection and settings in another snapshot. */
  at(snapshot: Snapshot): Project {
    return new Project(snapshot, this.settings, this.named);
  }

  with(files: Files): Project {
    return files.size === 0 ? this : this.at(withFiles(this.snapshot, files));
  }

  /** Refuses to go on where there is nothing to look at, or where a path that was spelled out is no catalog. */
  assertCatalogs(): void {
    for (const path of [...this.settings.paths, ...this.named]) {
      if (path.startsWith('!') || isGlob(path) || !this.snapshot.paths.includes(path)) continue;
      if (this.discovered.some(({ files }) => files.includes(path))) continue;
      throw new SetupError(`${path} is not a catalog.`, 'A String Catalog ends in .xcstrings.');
    }
    if (this.selected.length > 0) return;
    const patterns = [...this.settings.paths, ...this.named].filter((pattern) => pattern !== '');
    if (patterns.length > 0 && this.discovered.length > 0) {
      throw new SetupError(
        `No catalog matches ${patterns.join(', ')}.`,
        `Correct the paths. One that exists is ${this.discovered[0]?.path}.`,
      );
    }
    throw new SetupError('No catalog was found.', 'Stringward looks for .xcstrings files that git does not ignore.');
  }

  open(source: CatalogSource): Promise<Catalog> {
    return cached(this.catalogs, source.path, async () => {
      const stored = new Map<string, Buffer | UnreadableFile>();
      for (const file of source.files) {
        const bytes = await this.snapshot.read(file).catch((error: unknown) => {
          if (error instanceof UnreadableFile) return error;
          throw error;
        });
        if (bytes) stored.set(file, bytes);
      }
      return source.format.read(source, stored, this.settings.forCatalog(source.files));
    });
  }

  async find(path: string): Promise<Catalog | undefined> {
    const source = this.discovered.find((candidate) => candidate.path === path);
    return source && this.open(source);
  }

  async subject(source: CatalogSource, settings = this.settings.forCatalog(source.files)): Promise<Subject> {
    const catalog = await this.open(source);
    return { catalog, settings, locales: catalog.readable ? await this.localesOf(source, catalog, settings) : [] };
  }

  drafts(): Promise<Drafts> {
    this.record ??= readDrafts(this.snapshot);
    return this.record;
  }

  /** Those configured; otherwise those of the catalog, of its Xcode project and of the catalogs beside it. */
  private async localesOf(source: CatalogSource, catalog: Catalog, settings: CatalogSettings): Promise<TargetLocale[]> {
    const found = new Map<string, TargetLocale>();
    const add = (spelling: string, wantedBy?: TargetLocale['wantedBy']): void => {
      const code = canonicalLocale(spelling);
      if (code === catalog.sourceLocale || found.has(code)) return;
      found.set(code, { code, spelling: catalog.locales.get(code) ?? spelling, wantedBy });
    };
    if (settings.locales) {
      for (const code of settings.locales) add(code, { kind: 'declaration', where: settings.localesOrigin });
      return [...found.values()];
    }
    for (const { spelling, project } of await this.xcode.knownRegionsFor(source.path)) {
      add(spelling, { kind: 'declaration', where: `\`knownRegions\` in ${project}` });
    }
    for (const sibling of this.byFolder.get(siblingKey(source)) ?? []) {
      if (sibling === source || !isSelected(sibling, this.settings.paths)) continue;
      for (const spelling of (await this.open(sibling)).locales.values())
        add(spelling, { kind: 'sibling', where: sibling.path });
    }
    for (const spelling of catalog.locales.values()) add(spelling);
    const isPresent = (code: string): boolean => code === catalog.sourceLocale || found.has(code);
    return [...found.values()]
      .map((locale) => ({ ...locale, parent: parentsOf(locale.code).find(isPresent) }))
      .sort((a, b) => (a.code < b.code ? -1 : 1));
  }
}

function siblingKey({ format, path }: CatalogSource): string {
  return `${format.id} ${posix.dirname(path)}`;
}
