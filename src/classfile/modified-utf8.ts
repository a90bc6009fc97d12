import { malformed } from '../errors';

// JVMS 4.4.7: each UTF-16 unit is encoded by itself, and NUL takes two bytes.

export function isAscii(bytes: Uint8Array, start: number, end: number): boolean {
  let bits = 0;
  for (let at = start; at < end; at++) bits |= bytes[at];
  return bits < 0x80;
}

export function decodeModifiedUtf8(bytes: Buffer, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end;) {
    const first = bytes[at];
    const length = first < 0x80 ? 1 : first >> 5 === 0b110 ? 2 : first >> 4 === 0b1110 ? 3 : 0;
    if (length === 0 || at + length > end) throw malformed('invalid modified UTF-8', at);
    let unit = length === 1 ? first : first & (0xff >> (length + 1));
    for (let i = 1; i < length; i++) {
      if (bytes[at + i] >> 6 !== 0b10) throw malformed('invalid modified UTF-8', at);
      unit = (unit << 6) | (bytes[at + i] & 0x3f);
    }
    text += String.fromCharCode(unit);
    at += length;
  }
  return text;
}

const DIFFERS_FROM_UTF8 = /[\0\ud800-\udfff]/;

export function encodeModifiedUtf8(text: string): Uint8Array {
  if (!DIFFERS_FROM_UTF8.test(text)) return Buffer.from(text);

  const bytes: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 0 && unit < 0x80) bytes.push(unit);
    else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f));
    else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
  }
  return Uint8Array.from(bytes);
}
