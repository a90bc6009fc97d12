import { isStatic, type Member } from '../classfile/class-file';
import { binaryName } from '../classfile/names';
import { Access } from '../classfile/tables';
import { badSettings } from '../errors';
import type { DeclaredClass } from '../model/declared-class';
import type { Policy, Settings } from '../settings/settings';

export interface HandlerMethod {
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
  readonly inInterface: boolean;
}

/** What a failing check does, once the classes that the settings name have been looked at. */
export interface FailurePolicy {
  readonly onNull: Policy;
  readonly handler: HandlerMethod | undefined;
  /** For `record`: the folder for notes when the running JVM names none. */
  readonly records: string;
  /** Equal for policies that give the same code. */
  readonly key: string;
  readonly warnings: readonly string[];
}

type Find = (name: string) => DeclaredClass | undefined;

const DEFAULT_RECORDS = 'notnull-records';
const TAKES_THROWABLE = '(Ljava/lang/Throwable;)';

/** AssertionError's String constructor is private. */
export function constructorFor(exception: string): string {
  return exception === 'java/lang/AssertionError' ? '(Ljava/lang/Object;)V' : '(Ljava/lang/String;)V';
}

/** A class that cannot be found is taken on trust. One that can must fit. */
export function failurePolicy(settings: Settings, find: Find): FailurePolicy {
  const { onNull, records = DEFAULT_RECORDS } = settings;
  const warnings: string[] = [];
  const warnUnlessPublic = (owner: DeclaredClass, member: Member, what: string): void => {
    if ((owner.file.access & member.access & Access.PUBLIC) !== 0) return;
    warnings.push(
      `${what} is not public, so a check that fails where it is out of reach throws IllegalAccessError`,
    );
  };

  for (const [flag, name] of [
    ['--argument-exception', settings.argumentException],
    ['--return-exception', settings.returnException],
  ]) {
    const exception = name.startsWith('java/') ? undefined : findNamed(flag, name, find);
    if (exception === undefined) continue;
    const problem = exceptionProblem(exception);
    if (problem) throw badSettings(`${flag}: ${problem}`);
    const constructor = exception.file.findMember('<init>', constructorFor(name));
    if (constructor) warnUnlessPublic(exception, constructor, `${flag}: ${exception.name}(String)`);
  }
  if (onNull.kind !== 'handler') return { onNull, handler: undefined, records, key: onNull.kind, warnings };

  let descriptor = `${TAKES_THROWABLE}V`;
  const owner = findNamed('--on-null', onNull.owner, find);
  if (owner) {
    const { classes, complete } = superclasses(owner);
    const fits = ({ file }: DeclaredClass): Member | undefined =>
      file
        .membersNamed(onNull.method)
        .find((member) => isStatic(member) && file.descriptorOf(member).startsWith(TAKES_THROWABLE));
    const declaring = classes.find(fits);
    const method = declaring && fits(declaring);
    if (method) {
      descriptor = declaring.file.descriptorOf(method);
      warnUnlessPublic(owner, method, `--on-null: ${owner.name}#${onNull.method}`);
    } else if (complete) {
      throw badSettings(`--on-null: ${owner.name} has no static method ${onNull.method}(Throwable)`);
    }
  }
  const inInterface = owner !== undefined && (owner.file.access & Access.INTERFACE) !== 0;
  const handler = { owner: onNull.owner, name: onNull.method, descriptor, inInterface };
  return { onNull, handler, records, key: JSON.stringify(handler), warnings };
}

/** Catches a nested class that was written with a dot. */
function findNamed(flag: string, name: string, find: Find): DeclaredClass | undefined {
  const found = find(name);
  for (let nested = name; found === undefined && nested.includes('/');) {
    nested = nested.replace(/\/(?=[^/]*$)/, '$$');
    if (find(nested)) throw badSettings(`${flag}: write the nested class as ${binaryName(nested)}`);
  }
  return found;
}

/** The class and its superclasses, and whether they could be followed as far as the JDK. */
function superclasses(start: DeclaredClass): { classes: DeclaredClass[]; complete: boolean } {
  const classes = [start];
  for (const { file, root } of classes) {
    const { superName } = file;
    if (superName === undefined || superName.startsWith('java/')) return { classes, complete: true };
    const next = classes.some((known) => known.file.name === superName)
      ? undefined
      : root.finder.find(superName);
    if (next) classes.push(next);
  }
  return { classes, complete: false };
}

/** Why a check could not create and throw this class. */
export function exceptionProblem(exception: DeclaredClass): string | undefined {
  const { file, name } = exception;
  if (
    superclasses(exception).classes.at(-1)?.file.superName === 'java/lang/Object' &&
    !file.name.startsWith('java/')
  ) {
    return `${name} is not a Throwable`;
  }
  if ((file.access & Access.ABSTRACT) !== 0) return `${name} is abstract`;
  return file.findMember('<init>', constructorFor(file.name))
    ? undefined
    : `${name} has no constructor that takes a String`;
}
