import { type Code, codeOf, variableName } from '../classfile/code';
import { methodParameter } from '../classfile/structure';
import type { DeclaredClass } from './declared-class';
import type { MethodNullness } from './positions';

/**
 * The name of the descriptor's nth parameter: from MethodParameters, else from LocalVariableTable.
 * @param code the method's code, if the caller has read it already
 */
export function parameterName(
  { file, root }: DeclaredClass,
  { member, parameters }: MethodNullness,
  n: number,
  code?: Code,
): string | undefined {
  const declared = methodParameter(file, member, n, parameters.length)?.name;
  if (declared !== undefined || !root.settings.preset.namesFromDebugInfo) return declared;
  code ??= codeOf(file, member);
  return code && variableName(code, parameters[n].slot, 0);
}
