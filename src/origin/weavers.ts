import type { ClassFile, Member } from '../classfile/class-file';
import { instructionsOf } from '../classfile/decoded';
import { mayMention } from '../classfile/pool-search';

// The names that weavers give to what they add. To add a weaver, add a row.

interface Weaver {
  readonly name: string;
  readonly members: RegExp;
  /** Classes that it writes beside the woven ones. */
  readonly classes?: RegExp;
  /** For names that a person might choose too: the interface that it adds to each woven class. */
  readonly marker?: string;
  /** For one that also adds methods with everyday names, and puts them on line 1: text in each class that it has woven. */
  readonly trace?: string;
}

const WEAVERS: readonly Weaver[] = [
  {
    name: 'Hibernate',
    members: /^\$\$_hibernate_/,
    classes: /\$Hibernate(Proxy|BasicProxy|Instantiator|AccessOptimizer)/,
  },
  { name: 'EclipseLink', members: /^_persistence_/ },
  { name: 'Ebean', members: /^_ebean_/, trace: '_ebean_' },
  { name: 'OpenJPA', members: /^pc[A-Z]/, marker: 'org/apache/openjpa/enhance/PersistenceCapable' },
  { name: 'DataNucleus', members: /^dn[A-Z]/, marker: 'org/datanucleus/enhancement/Persistable' },
  {
    name: 'AspectJ',
    members: /^ajc\$|_aroundBody\d+(\$advice)?$/,
    classes: /\$AjcClosure\d+$/,
    trace: 'ajc$',
  },
  { name: 'Byte Buddy', members: /\$(original|accessor)\$\w{8}/, classes: /\$(ByteBuddy|auxiliary)\$\w+$/ },
  { name: 'cglib', members: /^CGLIB\$/, classes: /\$\$\w*CGLIB\w*\$\$/ },
  { name: 'JaCoCo', members: /^\$jacoco/ },
];

function anyOf(patterns: readonly (RegExp | undefined)[]): RegExp {
  return new RegExp(patterns.flatMap((pattern) => pattern?.source ?? []).join('|'));
}

// Every name of every class is asked about, and nearly none matches.
const ANY_MEMBER = anyOf(WEAVERS.map(({ members }) => members));
const ANY_CLASS = anyOf(WEAVERS.map(({ classes }) => classes));

export function weaverOfMember(file: ClassFile, name: string): string | undefined {
  if (!ANY_MEMBER.test(name)) return undefined;
  return WEAVERS.find(
    ({ members, marker }) => members.test(name) && (marker === undefined || file.interfaces.includes(marker)),
  )?.name;
}

export function weaverOfClass({ name }: ClassFile): string | undefined {
  return ANY_CLASS.test(name) ? WEAVERS.find(({ classes }) => classes?.test(name))?.name : undefined;
}

/** The weaver that has worked on a class, if it is one that puts the methods that it adds on line 1. */
export function weaverOfLineOne(file: ClassFile): string | undefined {
  return WEAVERS.find(({ trace }) => trace !== undefined && mayMention(file, trace))?.name;
}

/** Around advice leaves a written method on line 1 too, since AspectJ moves its body to another. */
export function isAdvised(file: ClassFile, method: Member): boolean {
  const body = `${file.nameOf(method).replace('<init>', 'init$')}_aroundBody`;
  const belongsToAspect = instructionsOf(file, method).some(
    (instruction) =>
      'member' in instruction && /^ajc\$(interMethod|instance)\$/.test(instruction.member.name),
  );
  return !belongsToAspect && file.methods.some((other) => file.nameOf(other).startsWith(body));
}
