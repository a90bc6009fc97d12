import { codeOf, namesAtEntry } from '../classfile/code';
import { methodParameters } from '../classfile/structure';
import type { DeclaredClass } from './declared-class';
import type { MethodNullness } from './positions';

/** A name for each parameter of the descriptor: from MethodParameters, else from LocalVariableTable. */
export function parameterNames(
  { file, root }: DeclaredClass,
  { member, parameters }: MethodNullness,
): (string | undefined)[] {
  const declared = methodParameters(file, member);
  const names = declared?.length === parameters.length ? declared.map(({ name }) => name) : [];
  const code = root.settings.preset.namesFromDebugInfo ? codeOf(file, member) : undefined;
  const variables = code ? namesAtEntry(code) : [];
  return parameters.map(({ slot }, i) => names[i] ?? variables[slot]);
}
