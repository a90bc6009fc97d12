import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { diffOf } from '../annotate/source/diff';
import { type ByteInsertion, inserted } from '../annotate/source/source-text';
import type { SourceFiles } from '../annotate/source-files';
import type { Diagnostic } from '../diagnostics';
import { NotNullError } from '../errors';
import { ioError } from '../files/io-errors';
import { absolute, isWithin, realPath } from '../files/paths';
import { ownershipOf } from '../files/volume';
import { writeAtomically } from '../writing/atomic-write';

interface Edit {
  /** With links followed, which are to stay links. */
  readonly real: string;
  readonly before: Buffer | undefined;
  readonly insertions: readonly ByteInsertion[];
}

/** Replaces source files, or for a dry run collects what would change. */
export class SourceEdits implements SourceFiles {
  private readonly planned: Edit[] = [];

  constructor(private readonly isDryRun: boolean) {}

  read(path: string): Buffer {
    try {
      return readFileSync(path);
    } catch (error) {
      throw ioError('read it', error);
    }
  }

  save(path: string, before: Buffer | undefined, insertions: readonly ByteInsertion[]): void {
    const real = realPath(path);
    if (this.isDryRun) return void this.planned.push({ real, before, insertions });
    if (before ? !this.read(real).equals(before) : existsSync(real))
      throw new NotNullError('io', 'something else wrote it during this run, so it is left alone');
    const after = Buffer.from(inserted(before?.toString('latin1') ?? '', insertions), 'latin1');
    writeAtomically(real, after, before && ownershipOf(real));
  }

  /** Its paths start at the working folder, or at the nearest one above that holds all the files. */
  diff(warn: (warning: Diagnostic) => void): Buffer {
    const here = realPath(absolute('.'));
    let base = here;
    while (base !== posix.dirname(base) && !this.planned.every(({ real }) => isWithin(real, base)))
      base = posix.dirname(base);
    if (base !== here)
      warn({ message: `the sources lie outside the working folder, so apply the patch in ${base}` });
    const start = base.replace(/\/?$/, '/').length;
    return Buffer.concat(
      this.planned.map(({ real, before, insertions }) => diffOf(real.slice(start), before, insertions)),
    );
  }
}
