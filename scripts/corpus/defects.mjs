// Each defect turns a sound translation's forms into faulty ones, or gives nothing where it does not apply. The patterns
// are this file's own, so that what the product's tokenizers overlook is planted all the same.
const SPECIFIER = /%(?:\d\$)?(?:@|l{0,2}d|s)(?![a-z])/g;
const VARIABLE = /\{\{ ?\w+ ?\}\}|(?<!\{|\b(?:zero|one|two|few|many|other|=\d) )\{\w+\}(?!\})/g;
const PLACEHOLDER = new RegExp(`${SPECIFIER.source}|${VARIABLE.source}`, 'g');
const TAG_PAIR = /<(\w+)(?: [^<>]*)?>([^<>]*)<\/\1>/;

/** A change to a plain text. */
const inText =
  (change) =>
  ({ forms, source }) => {
    if (forms.length !== 1 || source.length !== 1 || forms[0].variant.path !== '') return undefined;
    const text = change(forms[0].text, source[0].text);
    return typeof text === 'string' && text !== forms[0].text ? [{ ...forms[0], text }] : undefined;
  };

/** A change to the first match, where the source has one too. */
const atFirst = (pattern, change) =>
  inText((text, source) => {
    const [first] = text.match(pattern) ?? [];
    return first && source.match(pattern) ? change(text, first, source) : undefined;
  });

export const DEFECTS = {
  'placeholder dropped': atFirst(PLACEHOLDER, (text, first) => text.replaceAll(first, '')),
  'argument added': atFirst(SPECIFIER, (text, first) => `${text} %19$${first.replace(/^%(\d\$)?/, '')}`),
  // Compose fills in `%1$d` and `%1$s` alike.
  'type changed': (translation) =>
    translation.syntax === 'compose'
      ? undefined
      : atFirst(SPECIFIER, (text, first) => text.replace(first, () => first.replace(/[@s]$/, 'd')))(translation),
  'arguments swapped': inText((text) => {
    const [first, second] = text.match(SPECIFIER) ?? [];
    if (!second || text.includes('$') || first.at(-1) === second.at(-1)) return undefined;
    const swapped = [second, first];
    return text.replace(SPECIFIER, (found) => swapped.shift() ?? found);
  }),
  'full-width percent sign': atFirst(SPECIFIER, (text, first) => text.replace(first, () => `％${first.slice(1)}`)),
  'conversion letter lost': atFirst(SPECIFIER, (text, first) => text.replace(first, () => `${first.slice(0, -1)}δ`)),
  'variable translated': atFirst(VARIABLE, (text, first) => text.replace(first, first.replace(/\w+/, 'nombre2'))),
  'brace lost': atFirst(VARIABLE, (text, first) => text.replace(first, first.slice(0, -1))),
  'closing tag lost': atFirst(/<\/\w+>/, (text, first) => text.replace(first, '')),
  'tag pair lost': atFirst(TAG_PAIR, (text) => text.replace(new RegExp(TAG_PAIR, 'g'), '$2')),
  'link broken': atFirst(/\]\(http/, (text, first) => text.replace(first, '] (http')),
  blank: inText((_, source) => (/\p{L}{3}/u.test(source) ? '' : undefined)),
  'control character': inText((text) => `${text}\b`),
  'wrong encoding': inText((text) => (/[äöüéñ]/.test(text) ? Buffer.from(text).toString('latin1') : undefined)),
  'plural form dropped': ({ forms, locale }) =>
    /^(?:ru|uk|pl|cs|ar)\b/.test(locale) && forms.some(({ variant }) => variant.path === 'plural.few')
      ? forms.filter(({ variant }) => variant.path !== 'plural.few')
      : undefined,
  'count dropped': ({ forms, source, locale }) => {
    const isGeneral = ({ variant, text }) => variant.path === 'plural.other' && text.match(PLACEHOLDER)?.length === 1;
    // In the Slavic languages, `other` serves only fractions.
    if (/^(?:ru|uk|pl|be)\b/.test(locale) || !forms.some(isGeneral) || !source.some(isGeneral)) return undefined;
    return forms.map((form) => (isGeneral(form) ? { ...form, text: form.text.replace(PLACEHOLDER, 'n') } : form));
  },
};
