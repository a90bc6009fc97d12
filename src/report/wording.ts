import { positionParts } from '../settings/position-grammar';
import type { CheckPlace } from './note';
import type { RecordedFrame, RecordedPosition } from './recorded';

// The words for a recorded position, which the text report and the SARIF log share.

/** What the origin did with the null, and what would mend it. */
const STORIES: Readonly<Record<CheckPlace, { readonly deed: string; readonly cure: string }>> = {
  parameter: { deed: 'passed', cure: 'mend the caller' },
  'call-argument': { deed: 'passed', cure: 'mend the caller' },
  return: { deed: 'returned', cure: 'never return null' },
  write: { deed: 'written', cure: 'never assign null' },
  'call-result': { deed: 'received', cure: 'mend the lambda, mock or library that returned null' },
  read: { deed: 'read', cure: 'set the field before it is read' },
};

function withoutPackage(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** As in `Till.ring`, or `new Till`. */
export function frameName({ class: className, method }: RecordedFrame): string {
  const owner = withoutPackage(className);
  if (method === '<init>') return `new ${owner}`;
  if (method === '<clinit>') return `the initialiser of ${owner}`;
  const lambda = /^lambda\$(.+)\$\d+$/.exec(method);
  return lambda ? `a lambda in ${owner}.${lambda[1]}` : `${owner}.${method}`;
}

/** As in `'item'`, or `0` where the class file has no names. */
export function parameterName({ position, name }: RecordedPosition): string {
  return name === null ? `${positionParts(position).index}` : `'${name}'`;
}

/**
 * As in `parameter 'item' of label(String, int)`.
 * @param others further parameters of the same member
 */
export function subject(recorded: RecordedPosition, ...others: readonly RecordedPosition[]): string {
  const { className, member, parameterTypes, role, ofElements } = positionParts(recorded.position);
  if (parameterTypes === undefined) return `field ${member}`;
  const method = member === '<init>' ? `new ${withoutPackage(className)}` : member;
  const names = [recorded, ...others].map(parameterName).join(', ');
  const what = role === 'return' ? 'the result' : `parameter${others.length > 0 ? 's' : ''} ${names}`;
  const types = parameterTypes.map(withoutPackage).join(', ');
  return `${ofElements ? 'an element of ' : ''}${what} of ${method}(${types})`;
}

/** As in `passed`. */
export function deed({ check }: RecordedPosition): string {
  return STORIES[check].deed;
}

/** A verdict's reason without the command's flags, for a build that has settings in their place. */
export function withoutFlags(reason: string): string {
  return reason.replace(/--([a-z][a-z-]*)/g, (_, flag: string) => {
    return `the setting "${flag.replace(/-(.)/g, (__, letter: string) => letter.toUpperCase())}"`;
  });
}

/** The two ways out. */
export function remedy(
  { position, check, nullable, generated, mock }: RecordedPosition,
  isOneOfSeveral: boolean = false,
): string {
  if (mock !== null) return `stub the call to the test's mock of ${withoutPackage(mock)}`;
  const { ofElements, role } = positionParts(position);
  const isGetter = generated && role === 'return';
  const it = isOneOfSeveral ? 'each' : 'it';
  const declaration = isGetter
    ? 'its field'
    : generated
      ? `the field or parameter that ${it} stands for`
      : it;
  const target = !ofElements
    ? declaration
    : generated
      ? `the element type of ${declaration}`
      : 'the element type';
  const cure = isGetter && !ofElements ? 'give the field a value' : STORIES[check].cure;
  const annotation = nullable ?? 'org.jspecify.annotations.Nullable';
  return `annotate ${target} @${annotation}, or ${cure}`;
}
