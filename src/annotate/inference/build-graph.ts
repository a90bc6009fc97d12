import type { DeclaredClass } from '../../model/declared-class';
import type { ProgressListener } from '../../results';
import { type Overriders, readDeclarations } from './declarations';
import { ProgramFollower } from './follow-program';
import { Graph } from './graph';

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
