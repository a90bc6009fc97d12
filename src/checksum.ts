import * as zlib from 'node:zlib';

/** CRC-32. Before 20.15 Node exposes it only in the trailer of a gzip stream. */
export function crc32(bytes: Uint8Array): number {
  if (typeof zlib.crc32 === 'function') return zlib.crc32(bytes);
  const stream = zlib.gzipSync(bytes, { level: 0 });
  return stream.readUInt32LE(stream.length - 8);
}

/** Tells whether a file has changed. It is no defence against someone who wants it to look the same. */
export function fingerprint(bytes: Uint8Array): string {
  return `${bytes.length}:${crc32(bytes)}`;
}
