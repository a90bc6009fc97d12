import { expect, test } from 'vitest';
import { mainAttributes, withoutDigests } from '../../src/zip/manifest';
import { centralRecordFor } from '../../src/zip/zip-records';

test.each(['\r\n', '\n', '\r'])("only the entries' digests leave a manifest whose lines end in %j", (end) => {
  const text = (...lines) => Buffer.from(lines.map((line) => line + end).join(''));
  const main = ['Manifest-Version: 1.0', 'Source-Digest: mine', 'SHA-256-Digest: mine too', ''];
  const manifest = text(
    ...main,
    ...['Name: a/very/long', ' /Name.class', 'SHA-512-Digest: abc', ' def', 'sha1-digest-fr: abc', ''],
    ...['Name: p/', 'Sealed: true', 'SM3-Digest: abc', 'Source-Digest: größe', ''],
    ...['Name: only/a/name', ''],
    ...['Name: last', 'MD5-Digest: abc'],
  );
  expect(withoutDigests(manifest, [text('SM3-Digest-Manifest: abc')]).toString()).toBe(
    text(...main, 'Name: p/', 'Sealed: true', 'Source-Digest: größe', '', 'Name: only/a/name', '').toString(),
  );
});

test('main attributes are joined before they are decoded, and end at the first empty line', () => {
  const manifest = Buffer.from(
    'CLASS-path: gr\xc3\r\n \xb6\xc3\x9fe.jar\r\n  b.jar\r\n\r\nName: a\r\n',
    'latin1',
  );
  expect([...mainAttributes(manifest)]).toEqual([['class-path', 'größe.jar b.jar']]);
});

const FIVE_GB = '0000004001000000';

test.each([
  ['no Zip64 field', '00000000', 'feca0000', `01000800${FIVE_GB}feca0000`],
  [
    'a Zip64 field for its size',
    'ffffffff',
    '010008000700000000000000',
    `010010000700000000000000${FIVE_GB}`,
  ],
])('an entry with %s can move past 4 GB', (_, size, extra, newExtra) => {
  const record = (offset, fields) => {
    const length = (fields.length / 2).toString(16).padStart(2, '0');
    return `504b0102${'00'.repeat(20)}${size}0100${length}000100${'00'.repeat(8)}${offset}61${fields}63`;
  };
  const moved = centralRecordFor(Buffer.from(record('00000000', extra), 'hex'), 5 * 1024 ** 3, undefined);
  expect(moved.toString('hex')).toBe(record('ffffffff', newExtra));
});
