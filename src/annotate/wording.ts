import { simpleName } from '../classfile/names';
import { isSynthetic } from '../classfile/class-file';
import { positionName } from '../model/position-name';
import { rememberedMethod } from '../verdicts/methods';
import { parameterName } from '../verdicts/parameter-names';
import type { Cause, PositionNode } from './inference/graph';

// Positions and reasons in words.

export function nameOfNode({ owner, member, position, path }: PositionNode): string {
  return positionName(owner, member, position.index, path !== '');
}

/** As in `parameter note of Order.setNote`. */
export function describeNode(node: PositionNode): string {
  const { owner, member, n, position, path } = node;
  const { file } = owner;
  const isNumbered = owner.nesting !== undefined && owner.nesting.kind !== 'member';
  const type = isNumbered ? file.name.replace(/^.*\//, '') : simpleName(file.name);
  const name = file.nameOf(member);
  const holder = path === '' ? '' : 'an element of ';
  if (node.isField) return `${holder}the field ${type}.${name}`;
  const isLambda = isSynthetic(member) && name.startsWith('lambda$');
  const method = isLambda
    ? `a lambda in ${type}`
    : name === '<init>'
      ? `the constructor of ${type}`
      : `${type}.${name}`;
  if (n < 0) return `${holder}the result of ${method}`;
  const own =
    parameterName(owner, rememberedMethod(owner, member), n) ?? (position.index < 0 ? n : position.index);
  return `${holder}parameter ${own} of ${method}`;
}

export function describeCause(cause: Cause): string {
  const to = describeNode(cause.to);
  if (cause.from === undefined) {
    switch (cause.kind) {
      case 'tested':
        return `the code tests ${to} for null, and goes on`;
      case 'unset':
        return `${to} is left unset`;
      case 'declared':
        return `${to} is declared nullable`;
      case 'recorded':
        return `${to} was null ${cause.detail}`;
      case 'contract':
        return `${to} can be null: ${cause.detail}`;
    }
  }
  const from = typeof cause.from === 'string' ? cause.from : describeNode(cause.from);
  switch (cause.kind) {
    case 'returned':
      return `${from} is returned as ${to}`;
    case 'passed':
      return `${from} is passed as ${to}`;
    case 'stored':
      return `${from} is stored in ${to}`;
    case 'up':
      return `${from} is also ${to}, which it overrides`;
    case 'down':
      return `${from} is also ${to}, which overrides it`;
    case 'component':
      return `${from} and ${to} are one component of the record`;
    case 'same-elements':
      return `${from} is also ${to}`;
    case 'copes':
      return `${to} is only handed on, as to ${from}, which copes with null`;
  }
}
