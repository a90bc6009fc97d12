import { isStatic } from '../../classfile/class-file';
import { factoryOf, LAMBDA_FACTORY } from '../../classfile/lambdas';
import { methodType } from '../../classfile/signature';
import { bootstrapOf } from '../../classfile/structure';
import type { CodePlace, PositionNode } from './graph';
import type { Program } from './references';
import { UNSEEN } from './values';

/**
 * A lambda or a method reference overrides its interface's method, and is passed what it captures.
 * @param capture is told which parameter gets the nth captured value
 */
export function connectLambda(
  program: Program,
  at: CodePlace,
  callSite: number,
  captured: number,
  capture: (n: number, to: PositionNode | undefined) => void,
): void {
  const { graph } = program;
  const { file } = at.owner;
  if (factoryOf(file, callSite) !== LAMBDA_FACTORY) return;
  const references = program.references(at.owner);
  const { name, descriptor } = file.pool.dynamic(callSite);
  const [erasedType, handle] = bootstrapOf(file, callSite).arguments;
  const implemented = references.calleeOf({
    owner: methodType(descriptor).result.slice(1, -1),
    name,
    descriptor: file.pool.methodType(erasedType),
  });
  const target = references.calleeOf(file.pool.methodHandle(handle));

  // What a type variable stands for is the business of each use of the interface.
  const nodesAt = (n: number): PositionNode[] =>
    implemented.declarations
      .flatMap((one) => graph.node(one, n) ?? [])
      .filter(({ position }) => n >= 0 || position.type[0] !== 'T');
  for (const source of target.result)
    if (source !== UNSEEN) for (const result of nodesAt(-1)) graph.connect('up', source, result, at);
  for (const method of implemented.declarations) program.implementedByLambda(method.member);
  for (const body of target.declarations) {
    const receivers = isStatic(body.member) || target.reference.name === '<init>' ? 0 : 1;
    methodType(target.reference.descriptor).parameters.forEach((_, n) => {
      const [given, to] = [n + receivers, graph.node(body, n)];
      if (given < captured) capture(given, to);
      else for (const from of nodesAt(given - captured)) graph.connect('down', from, to, at);
    });
  }
}
