import type { Member } from '../classfile/class-file';
import { codeOf, lineAt } from '../classfile/code';
import type { DeclaredClass } from '../model/declared-class';
import { type SourceFile, sourcePathOf } from '../model/source-file';
import type { Cause, CodePlace, PositionNode } from './inference/graph';
import type { FoundNull } from './inference/recorded';
import type { ReasonStep, Remark, SourceLine, WrittenAnnotation } from './result';
import type { Omission, SourceWriter } from './source-writer';
import { describeCause, describeNode, nameOfNode } from './wording';

/** Tells what a run has written and what it has left, each with its place and its reason. */
export class Account {
  private readonly declaredAt = new Map<Member, number>();
  private readonly steps = new Map<Cause, ReasonStep>();

  /** @param isWritten false for a dry run, whose lines stay where they are */
  constructor(
    private readonly writer: SourceWriter,
    private readonly sourceOf: (owner: DeclaredClass) => SourceFile | undefined,
    private readonly isWritten: boolean,
  ) {
    for (const [{ member }, { line }] of writer.placements)
      if (line !== undefined)
        this.declaredAt.set(member, Math.min(line, this.declaredAt.get(member) ?? line));
  }

  annotations(): WrittenAnnotation[] {
    return [...this.writer.placements]
      .filter(([, { kind }]) => kind === 'written')
      .map(([node, { line }]) => ({
        position: nameOfNode(node),
        ...this.place(node, line),
        reason: this.reason(node.cause),
      }))
      .sort(byPlace);
  }

  /** Each is listed where the null is handed over. */
  suspectedBugs(nodes: readonly PositionNode[]): Remark[] {
    return nodes
      .flatMap((node) => {
        const { failsAt, reliedOnAt, standing } = node;
        const cause = failsAt ? node.cause : node.cause ? undefined : node.turnedAway;
        if (cause === undefined || standing !== 'open' || cause.kind === 'component') return [];
        const end = failsAt ?? reliedOnAt;
        const reason = this.reason(cause);
        if (end) reason.push({ ...this.place(end), message: 'here it is rejected or dereferenced' });
        const message = `${describeCause(cause)}; that method ${failsAt ? 'always fails' : 'can fail'} on null`;
        return { position: nameOfNode(node), ...this.place(cause.at), message, reason };
      })
      .sort(byPlace);
  }

  /** @param trusted why some fields can be null that are taken to be set whenever they are used */
  left(nodes: readonly PositionNode[], recorded: readonly FoundNull[], trusted: readonly Cause[]): Remark[] {
    const remark = (node: PositionNode, place: SourceLine, message: string): Remark => ({
      position: nameOfNode(node),
      ...place,
      message,
      reason: this.reason(node.cause),
    });
    const unplaced = [...this.writer.placements].flatMap(([node, placement]) =>
      placement.kind === 'left'
        ? remark(
            node,
            this.place(node, placement.line),
            `${describeNode(node)} can be null, but ${placement.why}`,
          )
        : [],
    );
    const conflicts = nodes.flatMap((node) => {
      const { cause, standing, position, path } = node;
      if (!cause || standing !== 'non-null') return [];
      const declared = path === '' ? `@${position.verdict.mark?.simpleName}` : 'non-null';
      return remark(node, this.place(cause.at), `${describeCause(cause)}, but that is declared ${declared}`);
    });
    const unclear = recorded
      .filter(({ nodes: meant }) => meant.length > 1 && !meant.some(({ isNullable }) => isNullable))
      .map(({ nodes: [node] }) =>
        remark(
          node,
          this.place(node),
          `${describeNode(node)} was null, but the record does not say in which part of its type`,
        ),
      );
    const late = trusted
      .filter(({ to }) => to.standing === 'open')
      .map((cause) =>
        remark(
          cause.to,
          this.place(cause.at),
          `${describeCause(cause)}, but it is used as if it were always set, so it stays non-null`,
        ),
      );
    const omitted = this.writer.omissions.map((one) => this.omitted(one));
    return [...omitted, ...unplaced, ...conflicts, ...unclear, ...late].sort(byPlace);
  }

  /** Whether the source now says that the position can be null. */
  isSettled({ nodes }: FoundNull): boolean {
    const says = (node: PositionNode): boolean =>
      node.standing === 'nullable' || (this.writer.placements.get(node)?.kind ?? 'left') !== 'left';
    return nodes.length > 0 && nodes.every(says);
  }

  private omitted({ file, line, message }: Omission): Remark {
    return { position: null, path: file.shown, line: line ?? null, message, reason: [] };
  }

  private reason(last: Cause | undefined): ReasonStep[] {
    const steps: ReasonStep[] = [];
    for (let cause = last; cause; cause = typeof cause.from === 'object' ? cause.from.cause : undefined) {
      const step = this.steps.get(cause) ?? { ...this.place(cause.at), message: describeCause(cause) };
      this.steps.set(cause, step);
      steps.push(step);
    }
    return steps.reverse();
  }

  private place({ owner, member, pc }: CodePlace, known?: number): SourceLine {
    const code = codeOf(owner.file, member);
    const line =
      known ??
      (pc === undefined ? this.declaredAt.get(member) : undefined) ??
      (code && lineAt(code, pc ?? 0));
    const file = this.sourceOf(owner);
    return {
      path: file?.shown ?? sourcePathOf(owner.file),
      line: line !== undefined && file && this.isWritten ? this.writer.lineNow(file, line) : (line ?? null),
    };
  }
}

function byPlace(a: SourceLine, b: SourceLine): number {
  return a.path === b.path ? (a.line ?? 0) - (b.line ?? 0) : a.path < b.path ? -1 : 1;
}
