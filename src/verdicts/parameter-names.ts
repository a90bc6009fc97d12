import { codeOf, variableName } from '../classfile/code';
import { methodParameter } from '../classfile/structure';
import type { DeclaredClass } from '../model/declared-class';
import type { MethodNullness } from './positions';

/** The name of the descriptor's nth parameter: from MethodParameters, else from LocalVariableTable. */
export function parameterName(
  { file, root }: DeclaredClass,
  { member, parameters }: MethodNullness,
  n: number,
): string | undefined {
  const declared = methodParameter(file, member, n, parameters.length)?.name;
  if (declared !== undefined || !root.settings.preset.namesFromDebugInfo) return declared;
  const code = codeOf(file, member);
  return code && variableName(code, parameters[n].slot, 0);
}
