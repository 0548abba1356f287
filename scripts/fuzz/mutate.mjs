/** What means something to one of the parsers. */
const TOKENS = [
  ...'{}[]<>"\'\\%$@#&;:,=/*?_.-01 \n\r\t\0é😀％\ufeff\u202e',
  ...'{{ }} </ /> <b> </b> <!-- --> <![CDATA[ ]]> &amp; &#0; &#x110000; \\u \\uD83D \\U \\" /* */ // null [] {} ""'.split(
    ' ',
  ),
  ...'%@ %d %1$ %#@n@ %arg ${a} $t( ]( ** _one _other _plural _0 __proto__ other <<<<<<< {#n}'.split(' '),
  ', plural, ',
];

/** Gives whole numbers below a limit, the same ones for the same seed (SplitMix32). */
export function randomFor(seed) {
  let state = Math.imul(seed + 1, 0x2c1b3c6d);
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    const once = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
    return ((twice ^ (twice >>> 15)) >>> 0) % limit;
  };
}

export function pick(items, random) {
  return items[random(items.length)];
}

/** One to three changes, each to a few bytes or to whole lines, which more often leaves a file that parses. */
export function mutate(original, random) {
  let bytes = original;
  for (let rounds = 1 + random(3); rounds > 0; rounds--) {
    const spanOf = (isLine) => {
      const at = random(bytes.length + 1);
      if (!isLine) return [at, Math.min(bytes.length, at + random(6))];
      return [bytes.lastIndexOf('\n', Math.max(at - 1, 0)) + 1, bytes.indexOf('\n', at) + 1 || bytes.length];
    };
    const isLine = random(3) === 0;
    const [[start, end], copy] = [spanOf(isLine), bytes.subarray(...spanOf(isLine))];
    const token = pick(TOKENS, random);
    const [piece, rest] = pick(
      isLine
        ? [
            ['', end],
            [copy, start],
            [copy, end],
          ]
        : [
            ['', end],
            [copy, start],
            [token, start],
            [token, end],
            [token.repeat(random(100)), start],
            [[random(256)], end],
            ['', bytes.length],
          ],
      random,
    );
    bytes = Buffer.concat([bytes.subarray(0, start), Buffer.from(piece), bytes.subarray(Math.max(start, rest))]);
  }
  return bytes;
}
