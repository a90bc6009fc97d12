import { NotNullError } from '../../errors';
import { Archive, type OpenJar } from '../../zip/archive';
import { unreadableJar, ZipDirectory } from '../../zip/zip-directory';
import { findEnd } from '../../zip/zip-end';
import { STORED } from '../../zip/zip-format';

/**
 * A jar within a jar. Spring Boot stores those uncompressed, so it is read where it lies: what comes
 * before it in the file counts as a launch script would.
 */
export class NestedArchive extends Archive {
  private inner: OpenJar | undefined = undefined;

  constructor(
    private readonly outer: Archive,
    private readonly name: string,
  ) {
    super(`${outer.path}!/${name}`, outer.open().stats);
  }

  override open(): OpenJar {
    if (this.inner) return this.inner;
    const { descriptor, stats, directory } = this.outer.open();
    const entry = this.outer.find(this.name);
    if (entry === undefined) throw new NotNullError('archive', 'there is no such entry');
    const { method, position, size } = directory.entry(entry);
    if (method !== STORED) throw unreadableJar('it is compressed within another jar');
    const end = findEnd(descriptor, position + this.outer.localHeaderLength(entry) + size);
    if (end === undefined || end.directoryStart < position) throw unreadableJar('it has no zip directory');
    return (this.inner = { descriptor, stats, directory: new ZipDirectory(descriptor, end) });
  }
}
