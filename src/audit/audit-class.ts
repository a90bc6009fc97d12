import { type ClassFile, isSynthetic, type Member } from '../classfile/class-file';
import { type Code, codeOf, lineAt } from '../classfile/code';
import { scanCode, usesSubroutines } from '../classfile/instructions';
import { binaryName, packageOf } from '../classfile/names';
import { sourceFileOf } from '../classfile/structure';
import { Access } from '../classfile/tables';
import type { DeclaredClass } from '../nullness/declared-class';
import { classSkippedBy, memberSkippedBy } from '../nullness/exemptions';
import { fieldNullness } from '../nullness/fields';
import { rememberedMethod } from '../nullness/methods';
import { warnOfUnknownScope } from '../nullness/source-context';
import { auditDeclaration, auditField } from './declaration-rules';
import type { Finding, Report } from './finding';
import { auditCode } from './flow-rules';
import { Members } from './members';

const LOMBOK_GENERATED = 'Llombok/Generated;';

function inPackage(file: ClassFile, name: string): string {
  return file.name.slice(0, file.name.lastIndexOf('/') + 1) + name;
}

function sourceOf(file: ClassFile): string {
  return inPackage(
    file,
    sourceFileOf(file) ?? `${file.name.slice(file.name.lastIndexOf('/') + 1).split('$')[0]}.java`,
  );
}

/** The findings in one class, under the rules that are on. */
export function auditClass(owner: DeclaredClass): Finding[] {
  const { file } = owner;
  const { auditRules } = owner.root.settings;
  if (owner.language === 'kotlin' || classSkippedBy(owner) !== undefined) return [];
  warnOfUnknownScope(owner);
  const members = new Members(owner);
  // Compilers copy a `finally` block, and a field's initialiser into each constructor.
  const findings = new Map<string, Finding>();

  const reporter =
    (member: Member, code: Code | undefined): Report =>
    (rule, text, pc = 0) => {
      if (!auditRules.has(rule)) return;
      const written = owner.writtenIn(member);
      const name = written ? file.nameOf(written) : '<init>';
      const message = `${owner.name}.${name}: ${written === member ? '' : 'a lambda '}${text}`;
      const line = (code && lineAt(code, pc)) ?? null;
      findings.set(`${rule} ${line} ${message}`, {
        rule,
        source: sourceOf(file),
        line,
        class: owner.name,
        member: name,
        message,
      });
    };

  for (const field of file.fields) {
    if (memberSkippedBy(owner, field) === undefined)
      auditField(owner, fieldNullness(owner, field), reporter(field, undefined));
  }
  for (const method of file.methods) {
    if ((method.access & Access.BRIDGE) !== 0 || memberSkippedBy(owner, method) !== undefined) continue;
    const nullness = rememberedMethod(owner, method);
    if (nullness.context?.annotations.some(({ type }) => type === LOMBOK_GENERATED)) continue;
    const code = codeOf(file, method);
    try {
      auditDeclaration(owner, nullness, reporter(method, code));
      // Other languages' compilers write too many tests and nulls of their own.
      if (code && owner.language === 'java' && !usesSubroutines(code, scanCode(code).jumps))
        auditCode(owner, nullness, code, members, reporter(method, code));
    } catch (error) {
      owner.warnOf(error, `${owner.name}.${file.nameOf(method)} was not audited`);
    }
  }
  return [...findings.values()];
}

/** The unmarked-package finding, for a top-level class that neither it nor anything around it gives a default. */
export function unmarkedPackage(owner: DeclaredClass): Finding | undefined {
  const { file, root } = owner;
  if (
    !root.settings.auditRules.has('unmarked-package') ||
    owner.nesting ||
    isSynthetic(file) ||
    file.name.endsWith('-info')
  )
    return undefined;
  if (owner.language === 'kotlin' || classSkippedBy(owner) !== undefined) return undefined;
  const { scope } = owner.context;
  if ((scope.parameter ?? scope.result) !== undefined) return undefined;
  const name = binaryName(packageOf(file.name));
  const message = `${name === '' ? 'the unnamed package' : `package ${name}`} has no default such as @NullMarked`;
  const source = inPackage(file, 'package-info.java');
  return {
    rule: 'unmarked-package',
    source,
    line: null,
    class: binaryName(inPackage(file, 'package-info')),
    member: null,
    message,
  };
}
