import type { DeclaredClass } from '../../model/declared-class';
import type { ProgressListener } from '../../results';
import { type Overriders, readDeclarations } from './declarations';
import { elementsBeside } from './elements';
import { ProgramFollower } from './follow-program';
import { type Cause, Graph } from './graph';

/** The graph of a program's positions, with all that its code shows. No null has been followed in it yet. */
export function graphOf(classes: readonly DeclaredClass[], onProgress?: ProgressListener): Graph {
  const graph = new Graph(classes);
  const overriders: Overriders = new Map();
  for (const owner of classes) {
    try {
      readDeclarations(graph, owner, overriders);
    } catch (error) {
      owner.warnOf(error, `${owner.name} was not read in full`);
    }
  }
  const follower = new ProgramFollower(graph, overriders);
  classes.forEach((owner, done) => {
    onProgress?.(done, classes.length);
    for (const member of owner.file.methods) follower.follow({ owner, member });
  });
  follower.judgeAbstractMethods();
  return graph;
}

/** Gives a cause to every position that a null reaches. What the code does is a better reason than what it tests. */
export function spreadNulls(graph: Graph, recorded: readonly Cause[]): void {
  spread(graph, [...graph.origins, ...recorded]);
  spread(
    graph,
    graph.tests.filter(({ to }) => !to.stopsNull && (to.n >= 0 || to.isField)),
  );
}

/** Breadth first, so that each position gets the shortest way to it. */
function spread(graph: Graph, pending: Cause[]): void {
  for (const cause of pending) {
    const node = cause.to;
    if (node.cause) continue;
    node.cause = cause;
    if (node.standing === 'non-null') continue;
    if (node.path !== '') pending.push(...elementsBeside(graph, node));
    // An override may cope with the null on which the overridden method fails.
    for (const flow of node.outflows)
      if (!node.stopsNull || (flow.kind === 'down' && !flow.to.stopsNull)) pending.push(flow);
  }
}
