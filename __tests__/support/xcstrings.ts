/** A text, or a localization as it is stored. */
type Localization = string | object;

const ENTRY_FIELDS = ['comment', 'extractionState', 'shouldTranslate'];

export function unit(value: string, state = 'translated') {
  return { stringUnit: { state, value } };
}

export function plural(forms: Record<string, Localization>) {
  return { variations: { plural: stored(forms) } };
}

export function device(forms: Record<string, Localization>) {
  return { variations: { device: stored(forms) } };
}

/** A text with substitutions, each given as its argument's number and its plural forms. */
export function substituted(value: string, parts: Record<string, [number, Record<string, Localization>]>) {
  const substitutions = Object.entries(parts).map(([name, [argNum, forms]]) => [
    name,
    { argNum, formatSpecifier: 'lld', ...plural(forms) },
  ]);
  return { ...unit(value), substitutions: Object.fromEntries(substitutions) };
}

/** A String Catalog as Xcode writes it. An entry maps locales to localizations, and may hold its own fields beside them. */
export function xcstrings(entries: Record<string, Record<string, Localization | boolean>>, sourceLanguage = 'en') {
  const strings = Object.entries(entries).map(([key, entry]) => {
    const all = Object.entries(entry);
    const locales = Object.fromEntries(all.filter(([name]) => !ENTRY_FIELDS.includes(name))) as Record<
      string,
      Localization
    >;
    const fields = Object.fromEntries(all.filter(([name]) => ENTRY_FIELDS.includes(name)));
    return [key, Object.keys(locales).length > 0 ? { ...fields, localizations: stored(locales) } : fields];
  });
  return inXcodeStyle({ sourceLanguage, strings: Object.fromEntries(strings), version: '1.0' }, '');
}

function stored(localizations: Record<string, Localization>) {
  return Object.fromEntries(
    Object.entries(localizations).map(([name, value]) => [name, typeof value === 'string' ? unit(value) : value]),
  );
}

const { compare } = new Intl.Collator('en', { numeric: true });

function inXcodeStyle(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  if (Array.isArray(value))
    return `[\n${value.map((item) => inner + inXcodeStyle(item, inner)).join(',\n')}\n${indent}]`;
  const members = Object.entries(value)
    .sort(([a], [b]) => compare(a, b))
    .map(([name, member]) => `${inner}${JSON.stringify(name)} : ${inXcodeStyle(member, inner)}`);
  return `{\n${members.join(',\n')}\n${indent}}`;
}
