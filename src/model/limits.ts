import { UnreadableFile } from './errors.js';

const MIB = 1024 * 1024;

export const MAX_FILE_BYTES = 256 * MIB;
export const MAX_STRING_BYTES = MIB;
export const MAX_NESTING = 64;

export function refuseIfTooLarge(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new UnreadableFile('The file is over the limit of 256 MiB. Split it into tables.');
}
