import { binaryName, packageOf } from '../classfile/names';
import { NotNullError } from '../errors';
import type { DeclaredClass } from '../model/declared-class';
import type { SourceFile } from '../model/source-file';
import type { PositionNode } from './inference/graph';
import type { UnmarkedPackage } from './packages';
import { editSource, type Placement, type Spelling } from './source/edit-source';
import { markPackageInfo, newPackageInfo } from './source/package-info';
import { type JavaParser, UnusableSource } from './source/parse';
import { type Insertion, SourceText } from './source/source-text';
import type { SourceFiles } from './source-files';

/** A file or a package that was left alone. */
export interface Omission {
  readonly file: SourceFile;
  readonly line: number | undefined;
  readonly message: string;
  /** `refused`: by the file system. `unusable`: its text cannot be relied on. */
  readonly kind: 'refused' | 'unusable' | 'choice';
}

/** Edits one file after another, and remembers what came of it. */
export class SourceWriter {
  readonly placements = new Map<PositionNode, Placement>();
  readonly omissions: Omission[] = [];
  readonly changed: SourceFile[] = [];
  readonly marked: string[] = [];
  /** For each file, the lines that each inserted line end comes before. */
  private readonly newLines = new Map<string, number[]>();
  /** The packages that lack annotations, and would throw if they were marked. */
  private readonly incomplete = new Set<string>();

  constructor(
    private readonly parser: JavaParser,
    private readonly files: SourceFiles,
    private readonly spelling: Spelling,
  ) {}

  annotate(file: SourceFile, nodes: readonly PositionNode[]): void {
    const isDone = this.attempt(file, () => {
      const source = new SourceText(this.files.read(file.path));
      const targets = nodes.map(({ owner, member, position, path }) => ({
        owner,
        member,
        index: position.index,
        path,
      }));
      const { insertions, placements } = editSource(this.parser, source, targets, this.spelling);
      this.save(file, source, insertions);
      nodes.forEach((node, i) => this.placements.set(node, placements[i]));
    });
    if (!isDone) this.passOver(nodes[0].owner);
  }

  /** For a class whose annotations cannot be written. */
  passOver({ file }: DeclaredClass): void {
    this.incomplete.add(packageOf(file.name));
  }

  /** Call this after all annotations are written. */
  mark({ name, compilation, sibling, obstacle }: UnmarkedPackage): void {
    const existing = compilation.findSource(`${name}/package-info.java`);
    let message = obstacle;
    if (this.incomplete.has(name)) message ??= 'its package is not marked, since a file in it was left alone';
    if (existing?.generated)
      message ??= 'its package is not marked, since a tool writes the package-info.java';
    if (message !== undefined)
      return void this.omissions.push({ file: sibling, line: undefined, message, kind: 'choice' });

    const beside = (path: string): string => path.replace(/[^/\\]*$/, 'package-info.java');
    const file = existing ?? { path: beside(sibling.path), shown: beside(sibling.shown), generated: false };
    this.attempt(file, () => {
      const source = new SourceText(this.files.read((existing ?? sibling).path));
      if (existing) {
        this.save(file, source, markPackageInfo(this.parser, source));
      } else {
        this.files.save(file.path, undefined, [
          source.newFile(newPackageInfo(binaryName(name), source.lineEnd)),
        ]);
        this.changed.push(file);
      }
      if (this.changed.at(-1) === file) this.marked.push(binaryName(name));
    });
  }

  /** Where a line of the file as it was is now. */
  lineNow({ path }: SourceFile, line: number): number {
    return line + (this.newLines.get(path)?.filter((before) => before <= line).length ?? 0);
  }

  private save(file: SourceFile, source: SourceText, insertions: readonly Insertion[]): void {
    if (insertions.length === 0) return;
    this.files.save(file.path, source.bytes, source.inBytes(insertions));
    this.changed.push(file);
    this.newLines.set(file.path, source.linesPushedDown(insertions));
  }

  private attempt(file: SourceFile, work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      if (error instanceof UnusableSource)
        this.omissions.push({ file, line: error.line, message: error.message, kind: 'unusable' });
      else if (error instanceof NotNullError)
        this.omissions.push({ file, line: undefined, message: error.message, kind: 'refused' });
      else throw error;
      return false;
    }
  }
}
