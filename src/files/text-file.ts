import { readFileSync } from 'node:fs';
import { badSettings } from '../errors';
import { ioError } from './io-errors';

/** A file that a person may have saved: UTF-8 or UTF-16, with or without a byte-order mark. */
export function readText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw badSettings(`${path}: ${(ioError('read it', error) as Error).message}`);
  }
  // JSON starts with an ASCII character, so a zero byte gives UTF-16 away even with no mark.
  const [first, second] = bytes;
  const littleEndian = (first === 0xff && second === 0xfe) || second === 0;
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const encoding = littleEndian ? 'utf-16le' : bigEndian ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split('\ufffd')[0].split('\n').length;
    throw badSettings(
      `${path}:${line}: the text is not valid ${encoding.toUpperCase()}; save the file as UTF-8`,
    );
  }
}
