import { existsSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { absolute, shown } from '../files/paths';
import { RepositoryPaths } from '../files/repository';
import type { FoundSource } from '../report/merge-notes';
import type { Settings } from '../settings/settings';
import { sourceRootsNear } from '../settings/source-layouts';
import { SourceRoots } from './source-roots';

const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'];
const CLASS_FOLDERS = [
  'target/classes',
  'target/test-classes',
  'build/classes/java/main',
  'build/classes/java/test',
];
/** Where an IDE or a script may put them, in a module that has none of those. */
const OTHER_CLASS_FOLDERS = ['classes', 'out', 'bin', 'build/classes'];
const HOLDS_NO_MODULE = /^(\..*|src|target|build|out|node_modules)$/;
/** How far a module may lie below its project, and notes below their module. */
const MOST_LEVELS = 4;
/** Keeps the search short when the command is run in a home folder. */
const MOST_FOLDERS = 5000;

/** Finds the source files that notes name. A note does not say which module its classes came from. */
export class NearbySources {
  private readonly configured: SourceRoots;
  private readonly repository = new RepositoryPaths();
  private readonly byNoteFolder = new Map<string, SourceRoots[]>();
  private readonly byProject = new Map<string, SourceRoots>();

  constructor({ sources = [], generated = [] }: Settings) {
    this.configured = new SourceRoots({ written: sources, generated });
  }

  /** Under the configured roots, then in the note's own module, then in the projects of the note and of the working folder. */
  find(source: string, noteFolder: string): FoundSource | undefined {
    const path = this.configured.find(source)?.path ?? this.search(source, noteFolder);
    if (path === undefined) return undefined;
    return {
      path: shown(path),
      repositoryPath: this.repository.of(path),
      root: path.slice(0, -source.length - 1),
    };
  }

  private search(source: string, noteFolder: string): string | undefined {
    let places = this.byNoteFolder.get(noteFolder);
    if (places === undefined) {
      const around = [noteFolder, ...foldersAbove(noteFolder)];
      const starts = [...around.filter(hasBuildFile).slice(0, 1), absolute('.')];
      places = [rootsOf(around), ...starts.map((start) => this.project(start))];
      this.byNoteFolder.set(noteFolder, places);
    }
    for (const roots of places) {
      const found = roots.find(source);
      if (found) return found.path;
    }
    return undefined;
  }

  private project(start: string): SourceRoots {
    const top = topOf(start);
    let roots = this.byProject.get(top);
    if (roots === undefined) {
      const modules = projectFolders(top).filter((folder) => existsSync(`${folder}/src`));
      this.byProject.set(top, (roots = rootsOf([top, ...modules])));
    }
    return roots;
  }
}

/** The folders of a module's classes that exist. */
export function classFoldersOf(module: string): string[] {
  const existing = (names: readonly string[]): string[] =>
    names.map((name) => `${module}/${name}`).filter((folder) => existsSync(folder));
  const usual = existing(CLASS_FOLDERS);
  return usual.length > 0 || !existsSync(`${module}/src`) ? usual : existing(OTHER_CLASS_FOLDERS);
}

/** Those of the modules around some notes and the working folder, and of the projects that these belong to. */
export function classFoldersNear(noteFolders: readonly string[]): string[] {
  const around = new Set([...new Set(noteFolders)].flatMap((folder) => [folder, ...foldersAbove(folder)]));
  const starts = [...around.add(absolute('.'))].filter(hasBuildFile);
  const tops = new Set(starts.map(topOf));
  return [...new Set([...around, ...[...tops].flatMap(projectFolders)])].flatMap(classFoldersOf);
}

function topOf(module: string): string {
  return foldersAbove(module).findLast(hasBuildFile) ?? module;
}

function hasBuildFile(folder: string): boolean {
  return BUILD_FILES.some((name) => existsSync(`${folder}/${name}`));
}

/** The nearest first, without the file system's root. */
function foldersAbove(folder: string): string[] {
  const folders: string[] = [];
  for (let at = dirname(folder); at !== dirname(at) && folders.length < MOST_LEVELS; at = dirname(at))
    folders.push(at);
  return folders;
}

/** A folder and those below it that could be modules, the shallowest first. */
export function projectFolders(top: string): string[] {
  const folders = [top];
  for (let level = 0, from = 0; level < MOST_LEVELS; level++) {
    for (const end = folders.length; from < end && folders.length < MOST_FOLDERS; from++)
      folders.push(...subfolders(folders[from]));
  }
  return folders;
}

function subfolders(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !HOLDS_NO_MODULE.test(entry.name))
      .map(({ name }) => `${folder}/${name}`)
      .sort()
      .slice(0, MOST_FOLDERS);
  } catch {
    return [];
  }
}

function rootsOf(modules: readonly string[]): SourceRoots {
  const layouts = modules.flatMap((module) =>
    CLASS_FOLDERS.map((classes) => sourceRootsNear(`${module}/${classes}`)),
  );
  const others = modules.flatMap((module) => ['/src', '/src/*/*', '/test', ''].map((path) => module + path));
  return new SourceRoots({
    written: [...layouts.flatMap(({ written }) => written), ...others],
    generated: layouts.flatMap(({ generated }) => generated),
  });
}
