import { describe, expect, test } from 'vitest';
import { decode, encode } from '../../src/text/encoding.js';
import { Lines } from '../../src/text/lines.js';
import { applySplices } from '../../src/text/splice.js';

describe('encoding', () => {
  const text = '{"a":"Säen 🌱"}\r\n';
  const little = (content: string) => Buffer.from(content, 'utf16le');

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', little(`\ufeff${text}`)],
    ['UTF-16LE', little(text)],
    ['UTF-16BE', little(`\ufeff${text}`).swap16()],
    ['UTF-16BE', little(text).swap16()],
  ])('%s is read, and stored again as it was (%#)', (encoding, stored) => {
    const decoded = decode(stored);
    expect([decoded.encoding, String(decoded.bytes)]).toEqual([encoding, text]);
    expect(encode(decoded)).toEqual(stored);
  });

  test('a legacy code page is refused with its line, and not guessed', () => {
    expect(() => decode(Buffer.from('a\nb\nSäen', 'latin1'))).toThrow(expect.objectContaining({ line: 3 }));
  });

  test('UTF-16 that is cut off is refused', () => {
    expect(() => decode(little(`\ufeff${text}`).subarray(0, -1))).toThrow('UTF-16LE');
  });
});

describe('lines', () => {
  test.each(['\n', '\r\n', '\r'])('end in %j', (end) => {
    const bytes = Buffer.from(['a', '', 'é🌱x'].join(end));
    expect(new Lines(bytes).locate(bytes.indexOf('x'))).toEqual({ line: 3, column: 4 });
  });

  test('can be asked in any order', () => {
    const lines = new Lines(Buffer.from('abc\ndef'));
    const places = [6, 4, 1, 2, 7, 0].map((offset) => Object.values(lines.locate(offset)).join(':'));
    expect(places).toEqual(['2:3', '2:1', '1:2', '1:3', '2:4', '1:1']);
  });
});

describe('splices', () => {
  const spliced = (...splices: [number, number, string][]) =>
    String(
      applySplices(
        Buffer.from('abcdef'),
        splices.map(([start, end, text]) => ({ start, end, text })),
      ),
    );

  test('go by the original offsets, in whatever order they come', () => {
    expect(spliced([4, 6, ''], [0, 1, 'ÄÄ'], [2, 2, '1'], [2, 2, '2'])).toBe('ÄÄb12cd');
  });

  test('may not overlap', () => {
    expect(() => spliced([0, 3, ''], [2, 4, ''])).toThrow('overlap');
  });
});
