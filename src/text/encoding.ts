import { isUtf8 } from 'node:buffer';
import { UnreadableFile } from '../model/errors.js';
import { refuseIfTooLarge } from '../model/limits.js';

export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

/** A file's text as UTF-8 without a byte-order mark, and what it takes to store it as it was. */
export interface Decoded {
  readonly bytes: Buffer;
  readonly encoding: Encoding;
  readonly bom: Buffer;
}

const MARKS: readonly (readonly [Encoding, Buffer])[] = [
  ['UTF-8', Buffer.of(0xef, 0xbb, 0xbf)],
  ['UTF-16LE', Buffer.of(0xff, 0xfe)],
  ['UTF-16BE', Buffer.of(0xfe, 0xff)],
];

/** The one way in which a stored file becomes text. It goes by what the file marks, and never guesses a code page. */
export function decode(stored: Buffer): Decoded {
  refuseIfTooLarge(stored.length);
  const [encoding, bom] = MARKS.find(([, mark]) => stored.subarray(0, mark.length).equals(mark)) ?? [
    unmarkedEncoding(stored),
    Buffer.alloc(0),
  ];
  const body = stored.subarray(bom.length);
  const bytes = encoding === 'UTF-8' ? validUtf8(body) : fromUtf16(body, encoding);
  if (bytes.toString('latin1', 0, 64).startsWith('version https://git-lfs.')) {
    throw new UnreadableFile('The file is a Git LFS pointer. Check it out with LFS, or store it in git itself.');
  }
  return { bytes, encoding, bom };
}

export function encode({ bytes, encoding, bom }: Decoded): Buffer {
  if (encoding === 'UTF-8') return bom.length === 0 ? bytes : Buffer.concat([bom, bytes]);
  const units = Buffer.from(bytes.toString(), 'utf16le');
  return Buffer.concat([bom, encoding === 'UTF-16BE' ? units.swap16() : units]);
}

/** Every file that we read starts with an ASCII character, which UTF-16 pairs with a zero. */
function unmarkedEncoding([first, second]: Buffer): Encoding {
  if (first === 0 && second) return 'UTF-16BE';
  return first && second === 0 ? 'UTF-16LE' : 'UTF-8';
}

function validUtf8(bytes: Buffer): Buffer {
  if (isUtf8(bytes)) return bytes;
  let line = 1;
  for (let start = 0; ; line++) {
    const end = bytes.indexOf(0x0a, start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) break;
    start = end + 1;
  }
  throw new UnreadableFile('The text is not UTF-8; it may be in a legacy code page. Save the file as UTF-8.', line);
}

function fromUtf16(bytes: Buffer, encoding: Encoding): Buffer {
  try {
    return Buffer.from(new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes));
  } catch {
    throw new UnreadableFile(`The file starts as ${encoding} but does not go on as such. Save it as UTF-8.`);
  }
}
