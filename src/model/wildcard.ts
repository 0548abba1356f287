/** Matches a key or a text: `*` stands for any characters and `?` for one. Unlike in a path, nothing else is special. */
export function matchesWildcard(text: string, pattern: string): boolean {
  let [inText, inPattern] = [0, 0];
  let star: { inText: number; inPattern: number } | undefined;
  while (inText < text.length) {
    const sign = pattern[inPattern];
    if (sign === '*') star = { inText, inPattern: ++inPattern };
    else if (sign === '?' || sign === text[inText]) [inText, inPattern] = [inText + 1, inPattern + 1];
    else if (star) [inText, inPattern] = [++star.inText, star.inPattern];
    else return false;
  }
  return /^\**$/.test(pattern.slice(inPattern));
}
