import { isInMockingLibrary, isInTestLibrary } from '../libraries/test-libraries';
import { isTestRoot } from '../settings/source-layouts';
import type { Note, NotedFrame } from './note';

// Whose code the frames of a note's stack are.

const JDK = /^(java|jdk|sun|com\.sun\.(proxy|net\.httpserver)|javax\.(swing|management|naming|security))\./;
/** Lambda classes, proxies and mocks, which only pass a call along. */
const FORWARDING_CLASS =
  /\$\$Lambda|\$\$\w*(CGLIB|Enhancer|FastClass)|(^|\.)\$Proxy\d+$|\$(MockitoMock|HibernateProxy)\$/;
const FORWARDING_LIBRARY = /^org\.springframework\.(aop|cglib)\./;
const ACCESSOR = /^access\$\d+$/;

const MAIN_ROOT = /\/src\/main\/[^/]+$/;
const TEST_NAME = /^Test[A-Z]|(Tests?|TestCase|[a-z0-9]IT)$/;

export function isInJdk(className: string): boolean {
  return JDK.test(className);
}

/** The index of the first frame that did more than pass the call along, or -1. */
export function callerIndex(note: Note): number {
  const [top] = note.stack;
  let behindSpy = false;
  for (const [i, frame] of note.stack.entries()) {
    if (i === 0 || onlyForwards(frame)) continue;
    const isTopAgain = frame.class === top.class && frame.method === top.method;
    if (isTopAgain && note.bridgeLine !== undefined && frame.line === note.bridgeLine) continue;
    // An inline spy is the method itself, which goes through the library and is then called again.
    if (isInMockingLibrary(frame.class)) behindSpy = true;
    else if (isTopAgain && behindSpy) behindSpy = false;
    else return i;
  }
  return note.stack.findIndex((frame, i) => i > 0 && isInMockingLibrary(frame.class));
}

function onlyForwards({ class: className, method }: NotedFrame): boolean {
  return (
    [JDK, FORWARDING_CLASS, FORWARDING_LIBRARY].some((kind) => kind.test(className)) || ACCESSOR.test(method)
  );
}

function topLevelName(className: string): string {
  return className.slice(className.lastIndexOf('.') + 1).replace(/(?<=[^$])\$.*/s, '');
}

export function sourceOf(className: string, fileName: string | undefined): string {
  const folder = className.slice(0, className.lastIndexOf('.') + 1).replaceAll('.', '/');
  return folder + (fileName ?? `${topLevelName(className)}.java`);
}

/**
 * Whether a class is a test's or a test library's. The source root tells best. Without one that tells, the names
 * that test runners look for do.
 * @param root undefined if the project has no source for the class
 */
export function isTestCode(className: string, root: string | undefined): boolean {
  if (root === undefined && isInTestLibrary(className)) return true;
  return !MAIN_ROOT.test(root ?? '') && (isTestRoot(root ?? '') || TEST_NAME.test(topLevelName(className)));
}
