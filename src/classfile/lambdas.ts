import { isSynthetic, type ClassFile, type Member } from './class-file';
import { codeOf } from './code';
import { operandAt, scanCode } from './instructions';
import { bootstrapOf } from './structure';
import { Tag } from './tables';

export const LAMBDA_FACTORY = 'java/lang/invoke/LambdaMetafactory';
export const CONCAT_FACTORY = 'java/lang/invoke/StringConcatFactory';

/** The class whose bootstrap method links an `invokedynamic`. */
export function factoryOf(file: ClassFile, callSite: number): string {
  return file.pool.methodHandle(bootstrapOf(file, callSite).handle).owner;
}

/** The method that holds a lambda's code. A method reference has none. */
export function lambdaBodies(file: ClassFile, callSite: number): Member[] {
  const { pool } = file;
  return bootstrapOf(file, callSite).arguments.flatMap((index) => {
    if (pool.tag(index) !== Tag.METHOD_HANDLE) return [];
    const { owner, name, descriptor } = pool.methodHandle(index);
    const body = owner === file.name ? file.findMember(name, descriptor) : undefined;
    return body && isSynthetic(body) ? [body] : [];
  });
}

/** For each lambda body of a class, the methods that make a lambda of it. */
export function lambdaCreators(file: ClassFile): Map<Member, Member[]> {
  const creators = new Map<Member, Member[]>();
  for (const method of file.methods) {
    const code = codeOf(file, method);
    // It names every serialisable lambda again, wherever that was written.
    if (code === undefined || file.nameOf(method) === '$deserializeLambda$') continue;
    for (const pc of scanCode(code).dynamicCalls) {
      for (const body of lambdaBodies(file, operandAt(code, pc))) {
        const known = creators.get(body) ?? [];
        if (!known.includes(method)) creators.set(body, [...known, method]);
      }
    }
  }
  return creators;
}
