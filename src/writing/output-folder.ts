import {
  closeSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmdirSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { crc32 } from '../checksum';
import type { Diagnostic } from '../diagnostics';
import { badSettings, NotNullError } from '../errors';
import { ioError, isAbsence } from '../files/io-errors';
import { isWithin, realPath, shown } from '../files/paths';
import type { Ownership } from '../files/volume';
import { leftoversIn } from '../files/walk';
import { removeQuietly, writeAtomically } from './atomic-write';
import { retryWhileLocked } from './retry';

/** Lists what we wrote into an `--out` folder, so that a later run deletes those files and no others. */
export const LEDGER_NAME = '.notnull-out.json';
const LEDGER_VERSION = 1;

interface Ledger {
  readonly version: number;
  /** The CRC-32 of each file; null for one that a run was about to write. */
  readonly files: Record<string, number | null>;
  readonly folders: string[];
}

function contentsIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (isAbsence(error)) return undefined;
    throw ioError(`read ${shown(path)}`, error);
  }
}

function readLedger(path: string): Ledger {
  const text = contentsIfPresent(path)?.toString();
  if (text === undefined) return { version: LEDGER_VERSION, files: {}, folders: [] };
  let ledger: Partial<Ledger> | null = null;
  try {
    ledger = JSON.parse(text) as Partial<Ledger> | null;
  } catch {
    // Reported below, like any other damage.
  }
  if (ledger?.version === LEDGER_VERSION && ledger.files instanceof Object && Array.isArray(ledger.folders))
    return ledger as Ledger;
  throw badSettings(
    `${shown(path)}: this list of earlier outputs is damaged or from a newer release; delete it, or the folder`,
  );
}

/** The folder that `--out` names. Paths given to it are relative to it. */
export class OutputFolder {
  private readonly files: Map<string, number | null>;
  private readonly folders: Set<string>;
  private readonly ready = new Set<string>();

  /** @param root a real path */
  constructor(
    readonly root: string,
    private readonly dryRun: boolean,
  ) {
    const ledger = readLedger(`${root}/${LEDGER_NAME}`);
    this.files = new Map(Object.entries(ledger.files));
    this.folders = new Set(ledger.folders.map(String));
  }

  /** Drops the outputs that are no longer wanted, and claims the new ones before they are written. */
  prepare(files: ReadonlySet<string>, folders: ReadonlySet<string>, warnings: Diagnostic[]): void {
    if (this.dryRun) return;
    this.enter('');
    for (const [name, checksum] of this.files) if (!files.has(name)) this.drop(name, checksum, warnings);
    for (const name of [...this.folders].sort().reverse()) if (!folders.has(name)) this.dropFolder(name);
    for (const name of files) if (!this.exists(name)) this.files.set(name, null);
    for (const name of folders) if (!this.exists(name)) this.folders.add(name);
    this.save();
  }

  /** Makes sure of a folder, and returns its path. */
  enter(name: string): string {
    const path = name === '' || name === '.' ? this.root : `${this.root}/${name}`;
    if (this.dryRun || this.ready.has(path)) return path;
    if (!isWithin(realPath(path), this.root))
      throw new NotNullError('io', `cannot write it: ${shown(path)} is a link out of --out`);
    try {
      mkdirSync(path, { recursive: true });
    } catch (error) {
      throw ioError(`create ${shown(path)}`, error);
    }
    leftoversIn(path).forEach(removeQuietly);
    this.ready.add(path);
    return path;
  }

  /** Writes a file unless it is there already. Returns whether it differed. */
  put(name: string, bytes: Buffer, source: Ownership | undefined): boolean {
    this.enter(dirname(name));
    const differs = putFile(`${this.root}/${name}`, bytes, source, this.dryRun);
    this.files.set(name, crc32(bytes));
    return differs;
  }

  save(): void {
    if (this.dryRun) return;
    const files = Object.fromEntries([...this.files].sort(([a], [b]) => (a < b ? -1 : 1)));
    const ledger: Ledger = { version: LEDGER_VERSION, files, folders: [...this.folders].sort() };
    putFile(
      `${this.root}/${LEDGER_NAME}`,
      Buffer.from(`${JSON.stringify(ledger, null, 1)}\n`),
      undefined,
      false,
    );
  }

  private exists(name: string): boolean {
    try {
      return lstatSync(`${this.root}/${name}`, { throwIfNoEntry: false }) !== undefined;
    } catch {
      return false;
    }
  }

  private drop(name: string, checksum: number | null, warnings: Diagnostic[]): void {
    const path = `${this.root}/${name}`;
    if (this.exists(name) && isWithin(realPath(path), this.root) && lstatSync(path).isFile()) {
      try {
        if (checksum === null || checksum === crc32(readFileSync(path))) retryWhileLocked(() => rmSync(path));
        else
          warnings.push({
            file: shown(path),
            message: 'its input is gone, but it was changed since it was written, so it is kept',
          });
      } catch (error) {
        throw ioError(`remove ${shown(path)}`, error);
      }
    }
    this.files.delete(name);
  }

  private dropFolder(name: string): void {
    const path = `${this.root}/${name}`;
    this.folders.delete(name);
    if (!isWithin(realPath(path), this.root)) return;
    leftoversIn(path).forEach(removeQuietly);
    try {
      rmdirSync(path);
    } catch {
      // It holds something that is not ours.
    }
  }
}

/** Gives a copy its source's mode. Returns whether the contents differed. */
export function putFile(
  path: string,
  bytes: Buffer,
  source: Ownership | undefined,
  dryRun: boolean,
): boolean {
  const differs = !contentsIfPresent(path)?.equals(bytes);
  const modeDiffers =
    !differs && source !== undefined && (statSync(path).mode & 0o7777) !== (source.mode & 0o7777);
  if ((differs || modeDiffers) && !dryRun) writeAtomically(path, bytes, source);
  return differs;
}

export interface Resource {
  readonly bytes: Buffer;
  readonly ownership: Ownership;
}

/** A file of any kind. */
export function readResource(path: string): Resource {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const ownership = fstatSync(descriptor);
    if (ownership.size >= 2 ** 31) throw new NotNullError('io', 'cannot copy it: it is larger than 2 GB');
    return { bytes: readFileSync(descriptor), ownership };
  } catch (error) {
    throw ioError('read it', error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
