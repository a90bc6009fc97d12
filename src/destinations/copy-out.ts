import { mkdirSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, parse, posix } from 'node:path';
import { badSettings } from '../errors';
import { isArchiveName } from '../files/inputs';
import { ioError } from '../files/io-errors';
import { absolute, ignoresCase, isWithin, realPath, shown } from '../files/paths';
import { ownershipOf } from '../files/volume';
import { leftoversIn } from '../files/walk';
import type { OpenInput, Workspace } from '../workspace/workspace';
import { type Fill, removeQuietly } from '../writing/atomic-write';
import { LEDGER_NAME, OutputFolder, putFile, readResource, type Resource } from '../writing/output-folder';
import type { Destination } from './destination';

/** `--out`: a folder that gets every input's files, or a single jar's new name. */
export function copyOut(workspace: Workspace, out: string): Destination {
  const target = realPath(absolute(out));
  if (statIfReachable(parse(target).root) === undefined)
    throw badSettings(`--out ${out}: there is no such drive or share`);
  refuseOverlap(workspace.inputs, target);
  const existing = statIfReachable(target);
  const [first, ...others] = workspace.inputs;
  const namesJar =
    first?.kind === 'archive' &&
    others.length === 0 &&
    (existing ? existing.isFile() : isArchiveName(target));
  if (namesJar) return singleJar(workspace, target);
  if (existing?.isFile())
    throw badSettings(`--out ${out} is a file; only a single jar can be written to one`);
  return folderCopy(workspace, target);
}

function statIfReachable(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function refuseOverlap(inputs: readonly OpenInput[], target: string): void {
  for (const { path, real } of inputs.flatMap((input) => [input, ...(input.listing?.linkTargets ?? [])])) {
    if (isWithin(real, target) || isWithin(target, real)) {
      throw badSettings(
        `--out ${shown(target)} overlaps the input ${shown(path)}; leave --out off to work in place`,
      );
    }
  }
}

/** A rewritten jar is collected in memory, to be compared with the copy that is there already. */
async function archiveCopy(input: OpenInput, fill: Fill | undefined): Promise<Resource> {
  if (fill === undefined || input.archive === undefined) return readResource(input.real);
  const chunks: Uint8Array[] = [];
  await fill((chunk) => chunks.push(chunk));
  return { bytes: Buffer.concat(chunks), ownership: input.archive.open().stats };
}

function singleJar(workspace: Workspace, target: string): Destination {
  const { dryRun } = workspace.settings;
  return {
    putClass: () => false,
    async putArchive(input, fill) {
      if (input.archive === undefined) return false;
      const { bytes, ownership } = await archiveCopy(input, fill);
      if (dryRun) return putFile(target, bytes, ownership, true);
      try {
        mkdirSync(dirname(target), { recursive: true });
      } catch (error) {
        throw ioError(`create ${shown(dirname(target))}`, error);
      }
      leftoversIn(dirname(target)).forEach(removeQuietly);
      workspace.release(target);
      return putFile(target, bytes, ownership, false);
    },
    finish() {},
  };
}

function placeOf(input: OpenInput, path: string): string {
  return input.kind === 'folder'
    ? posix.join(input.placement, path.slice(input.path.length + 1))
    : input.placement;
}

function folderCopy(workspace: Workspace, target: string): Destination {
  const { inputs, settings } = workspace;
  const sources = new Map<string, string>();
  const byLowerCase = new Map<string, string>();
  const folders = new Set<string>();
  const resources = new Map<string, string>();
  for (const input of inputs) {
    for (const folder of input.listing?.folders ?? []) folders.add(placeOf(input, folder));
    for (let folder = posix.dirname(input.placement); folder !== '.'; folder = posix.dirname(folder))
      folders.add(folder);
    for (const { path } of input.listing?.files ?? [input]) {
      if (basename(path) === LEDGER_NAME) continue;
      const name = placeOf(input, path);
      const namesake = byLowerCase.get(name.toLowerCase());
      const rival =
        sources.get(name) ?? (namesake !== undefined && ignoresCase(target) ? namesake : undefined);
      if (rival !== undefined)
        throw badSettings(
          `${shown(rival)} and ${shown(path)} would both be written to ${shown(`${target}/${name}`)}`,
        );
      sources.set(name, path);
      byLowerCase.set(name.toLowerCase(), path);
      if (input.listing && !path.endsWith('.class')) resources.set(name, path);
    }
  }
  folders.delete('.');

  const output = new OutputFolder(target, settings.dryRun);
  // A module without tests gets no folder, unless an earlier run left files to clear away.
  if (inputs.length === 0 && statIfReachable(target) === undefined)
    return { putClass: () => false, putArchive: () => Promise.resolve(false), finish() {} };
  output.prepare(new Set(sources.keys()), folders, workspace.warnings);
  const copy = (name: string, path: string): boolean => {
    const { bytes, ownership } = readResource(path);
    workspace.release(`${target}/${name}`);
    return output.put(name, bytes, ownership);
  };
  const attempt = (path: string, work: () => unknown): void => {
    try {
      work();
    } catch (error) {
      workspace.fail(shown(path), error);
    }
  };

  return {
    putClass(input, { path }, result) {
      const name = placeOf(input, path);
      if (result) return output.put(name, result.bytes, ownershipOf(path));
      try {
        return copy(name, path);
      } catch {
        return false; // its first failure is reported already
      }
    },
    async putArchive(input, fill) {
      const { bytes, ownership } = await archiveCopy(input, fill);
      workspace.release(`${target}/${input.placement}`);
      return output.put(input.placement, bytes, ownership);
    },
    finish() {
      for (const folder of folders) attempt(`${target}/${folder}`, () => output.enter(folder));
      if (!settings.dryRun) for (const [name, path] of resources) attempt(path, () => copy(name, path));
      attempt(`${target}/${LEDGER_NAME}`, () => output.save());
    },
  };
}
