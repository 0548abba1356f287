/** What Windows-1252 has for the bytes 0x80 to 0x9F. Node 20's own decoder gets them wrong. */
export const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

export function fromWindows1252(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\u0080-\u009f]/g, (sign) => WINDOWS_1252.charAt(sign.charCodeAt(0) - 0x80));
}

/** The text must hold only what the code page has. */
export function toWindows1252(text: string): Buffer {
  const byteOf = (sign: string): string => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(sign));
  return Buffer.from(text.replace(/[\u0100-\uffff]/g, byteOf), 'latin1');
}
