import { isSetFromOutside } from '../../audit/field-setters';
import { Initialisation } from '../../audit/unset-fields';
import { fieldOfGetter } from '../../verdicts/evidence/property-links';
import { isEquals } from '../../verdicts/method-declaration';
import type { Position } from '../../verdicts/positions';
import { isSynthetic, type Member } from '../../classfile/class-file';
import { instructionsOf } from '../../classfile/decoded';
import { returnedField } from '../../model/accessors';
import { recordComponents } from '../../classfile/structure';
import { Access } from '../../classfile/tables';
import type { Declaration, DeclaredClass } from '../../model/declared-class';
import { overriddenBy, supertypesOf } from '../../model/overrides';
import { onlyDeclaration, resolveMethod } from '../../model/resolution';
import { originOf } from '../../origin/origin';
import { provesNull } from '../../verdicts/evidence/give-way';
import { type Graph, type PositionNode, positionsOf, type Sign } from './graph';

// What declarations show without their code: annotations, contracts, overriding and records.

export type Overriders = Map<Member, Declaration[]>;

export function readDeclarations(graph: Graph, owner: DeclaredClass, overriders: Overriders): void {
  const { file } = owner;
  const initialisation = new Initialisation(owner);
  for (const member of [...file.fields, ...file.methods]) {
    const at = { owner, member };
    positionsOf(at).forEach((position, i) => {
      const to = graph.node(at, i - 1);
      if (to?.member !== member) return;
      const gap = to.isField && isWrittenField(to) ? initialisation.gapFor(member) : undefined;
      const sign = signOn(to, position, gap !== undefined);
      if (sign) graph.origins.push(sign);
      if (gap && !isSetFromOutside(position.annotations))
        graph.unset.push({ kind: 'unset', to, at: gap.method ? { owner, member: gap.method, pc: 0 } : at });
    });
  }
  for (const member of file.methods)
    for (const above of overriddenBy(owner, member)) override(graph, { owner, member }, above, overriders);
  for (const [method, above] of inheritedImplementations(owner)) override(graph, method, above, overriders);
  connectComponents(graph, owner);
}

/** A generated builder has every field unset, also those that its user must set. */
function isWrittenField({ owner, member, standing }: PositionNode): boolean {
  return standing !== 'non-null' && !isSynthetic(member) && originOf(owner, member) === undefined;
}

function signOn(to: PositionNode, { evidence }: Position, isUnset: boolean): Sign | undefined {
  const { owner, member, n } = to;
  if (to.standing === 'nullable') return { kind: 'declared', to, at: to };
  if (n === 0 && owner.file.nameOf(member) === 'equals' && isEquals(owner.file, member))
    return { kind: 'contract', to, at: to, detail: 'equals(null) must return false' };
  const proof = evidence?.find(provesNull);
  if (proof === undefined) return undefined;
  // Where an optional value is absent, a field keeps what it was given first, and its getter follows it.
  const keepsItsValue = to.isField ? !isUnset : n < 0 && fieldOfGetter(owner, member)?.owner === owner;
  return proof.kind === 'optional' && keepsItsValue
    ? undefined
    : { kind: 'contract', to, at: to, detail: proof.reason };
}

/** A result goes up, and a parameter down. */
function override(graph: Graph, method: Declaration, above: Declaration, overriders: Overriders): void {
  if (!graph.has(method.owner)) return;
  if (graph.has(above.owner)) {
    const known = overriders.get(above.member);
    if (known) known.push(method);
    else overriders.set(above.member, [method]);
  }
  graph.connect('up', graph.node(method, -1), graph.node(above, -1), method);
  positionsOf(above)
    .slice(1)
    .forEach(({ verdict }, n) => {
      const [from, to] = [graph.node(above, n), graph.node(method, n)];
      if (from) graph.connect('down', from, to, method);
      else if (to && verdict.nullness === 'nullable')
        graph.origins.push({
          kind: 'contract',
          to,
          at: method,
          detail: `it is nullable in ${above.owner.name}`,
        });
    });
}

/** A class can implement an interface's method with one that it inherits from a class that knows nothing of it. */
function inheritedImplementations(owner: DeclaredClass): [Declaration, Declaration][] {
  const { file } = owner;
  if (file.interfaces.length === 0 || file.superName === undefined || file.superName === 'java/lang/Object')
    return [];
  const superclass = owner.root.finder.find(file.superName);
  const known = superclass ? [superclass, ...supertypesOf(superclass)] : supertypesOf(owner);
  return supertypesOf(owner)
    .filter((type) => !known.includes(type))
    .flatMap((type) =>
      type.file.methods.flatMap((member): [Declaration, Declaration][] => {
        if ((member.access & (Access.STATIC | Access.PRIVATE)) !== 0) return [];
        const reference = {
          owner: file.name,
          name: type.file.nameOf(member),
          descriptor: type.file.descriptorOf(member),
        };
        const found = onlyDeclaration(resolveMethod(owner, reference));
        return found && known.includes(found.owner) ? [[found, { owner: type, member }]] : [];
      }),
    );
}

/** An annotation on a record's component stands on its field, and on the members that the compiler writes. */
function connectComponents(graph: Graph, owner: DeclaredClass): void {
  const { file } = owner;
  const components = recordComponents(file);
  const nodeOf = (name: string, descriptor: string, n: number): PositionNode | undefined => {
    const member = file.findMember(name, descriptor);
    return member && graph.node({ owner, member }, n);
  };
  const canonical = `(${components.map((one) => file.descriptorOf(one)).join('')})V`;
  components.forEach((component, n) => {
    const [name, type] = [file.nameOf(component), file.descriptorOf(component)];
    const [field, accessor] = [nodeOf(name, type, -1), nodeOf(name, `()${type}`, -1)];
    if (field === undefined) return;
    graph.connect('component', field, nodeOf('<init>', canonical, n), field);
    if (accessor && returnedField(instructionsOf(file, accessor.member))?.name === name)
      graph.connect('component', accessor, field, field);
  });
}
