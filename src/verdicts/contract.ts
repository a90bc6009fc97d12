import { type Annotation, textsOf } from '../classfile/annotations';
import { simpleName } from '../classfile/names';
import { isReference } from '../classfile/signature';
import { CONTRACT } from '../libraries/annotation-table';

// `@Contract("null -> fail; !null -> param1")`: ordered clauses, each with one condition per parameter.

export type Condition = '_' | 'null' | '!null' | 'true' | 'false';

export interface Clause {
  readonly conditions: readonly Condition[];
  /** A condition, or `fail`, `this`, `new`, or `paramN` counted from 1. */
  readonly outcome: string;
}

export interface Contract {
  readonly text: string;
  /** Empty when there is a problem. */
  readonly clauses: readonly Clause[];
  readonly problem: string | undefined;
}

const CONDITION = /^(_|!?null|true|false)$/;
const OUTCOME = /^(_|!?null|true|false|fail|this|new|param[1-9]\d*)$/;

export function contractAmong(
  annotations: readonly Annotation[],
  parameterCount: number,
): Contract | undefined {
  for (let i = 0; i < annotations.length; i++) {
    const { type, elements } = annotations[i];
    if (elements.size === 0 || simpleName(type.slice(1, -1)) !== CONTRACT) continue;
    const text = textsOf(annotations[i], 'value', 'string')?.join(';');
    if (text !== undefined) return parseContract(text, parameterCount);
  }
  return undefined;
}

export function parseContract(text: string, parameterCount: number): Contract {
  const invalid = (problem: string): Contract => ({ text, clauses: [], problem });
  const clauses: Clause[] = [];
  for (const clause of text.replace(/\s/g, '').split(';')) {
    if (clause === '') continue;
    const sides = clause.split('->');
    if (sides.length !== 2) return invalid('a clause needs exactly one "->"');
    const [left, outcome] = sides;
    const conditions = left === '' ? [] : left.split(',');
    const unknown = conditions.find((condition) => !CONDITION.test(condition));
    if (unknown !== undefined) return invalid(`"${unknown}" is no condition`);
    if (!OUTCOME.test(outcome)) return invalid(`"${outcome}" is no outcome`);
    if (conditions.length !== parameterCount) {
      return invalid(`a clause has ${conditions.length} conditions for ${parameterCount} parameters`);
    }
    if (returnedParameter(outcome) >= parameterCount) return invalid(`there is no ${outcome}`);
    clauses.push({ conditions: conditions as Condition[], outcome });
  }
  return { text, clauses, problem: undefined };
}

/** The index that `paramN` stands for, or -1 for another outcome. */
export function returnedParameter(outcome: string): number {
  return outcome.startsWith('param') ? Number(outcome.slice(5)) - 1 : -1;
}

/** A contract that cannot be read may have meant any position, if it speaks of null at all. */
function mayMeanAnything(contract: Contract): boolean {
  return contract.problem !== undefined && /null|param/i.test(contract.text);
}

export function mentionsNull(contract: Contract, index: number): boolean {
  return (
    mayMeanAnything(contract) || contract.clauses.some(({ conditions }) => conditions[index].endsWith('null'))
  );
}

/** @param isNonNull whether a parameter is non-null by its own verdict */
export function mayReturnNull(contract: Contract, isNonNull: (index: number) => boolean): boolean {
  if (mayMeanAnything(contract)) return true;
  const { clauses } = contract;
  /** Whether some clause among these says what happens for null, whatever the other arguments are. */
  const settlesNull = (index: number, among: readonly Clause[]): boolean =>
    isNonNull(index) ||
    among.some(({ conditions }) => conditions.every((c, i) => c === '_' || (i === index && c === 'null')));

  return clauses.some(({ conditions, outcome }, position) => {
    if (outcome === 'null') return true;
    const index = returnedParameter(outcome);
    if (index >= 0 && conditions[index] !== '!null' && !settlesNull(index, clauses.slice(0, position)))
      return true;
    // `!null -> !null` is only worth saying of a method that can return null.
    const promisesNonNull = outcome === '!null' || outcome === 'new' || index >= 0;
    return (
      promisesNonNull && conditions.some((condition, i) => condition === '!null' && !settlesNull(i, clauses))
    );
  });
}

/** A clause that the method's types make impossible, in words. */
export function typeProblem(
  { clauses }: Contract,
  parameters: readonly string[],
  result: string,
): string | undefined {
  const misfit = (word: string, type: string): boolean =>
    word.endsWith('null') || word === 'this' || word === 'new'
      ? !isReference(type)
      : (word === 'true' || word === 'false') && type !== 'Z' && type !== 'Ljava/lang/Boolean;';
  for (const { conditions, outcome } of clauses) {
    const index = conditions.findIndex((condition, i) => misfit(condition, parameters[i]));
    if (index >= 0) return `"${conditions[index]}" does not fit the type of parameter ${index}`;
    if (misfit(outcome, result)) return `"${outcome}" does not fit the return type`;
  }
  return undefined;
}
