import type { MemberRef } from '../classfile/constant-pool';

// When the result of a library's method is null, for the methods where the call itself tells. To add one, add a row.

/** By name and count of parameters. Each gives its last argument when it has nothing else. */
const GIVES_LAST_ARGUMENT: Readonly<Record<string, RegExp | undefined>> = {
  'orElse/1': /\/Optional$/,
  'or/1': /\/common\/base\/Optional$/,
  'cast/1': /^java\/lang\/Class$/,
  'getNow/1': /^java\/util\/concurrent\//,
  'getOrDefault/2': /Map$|^java\/util\//,
  'getProperty/2': /^java\/(lang\/System|util\/Properties)$/,
  'toString/2': /^java\/util\/Objects$/,
  'getFirst/2': /\/common\/collect\/Iterables$/,
  'getLast/2': /\/common\/collect\/Iterables$/,
  'defaultIfNull/2': /\/commons\/lang3?\/ObjectUtils$/,
};

/** After a call that gives this answer, the other methods give no null for the same object and first argument. */
const PRESENCE: Readonly<Record<string, { answer: boolean | undefined; methods: string[] } | undefined>> = {
  containsKey: { answer: true, methods: ['get', 'remove'] },
  put: { answer: undefined, methods: ['get'] },
  putIfAbsent: { answer: undefined, methods: ['get'] },
  isEmpty: {
    answer: false,
    methods: 'peek peekFirst peekLast poll pollFirst pollLast firstEntry lastEntry'.split(' '),
  },
  isAnnotationPresent: { answer: true, methods: ['getAnnotation'] },
  isArray: { answer: true, methods: ['getComponentType', 'componentType'] },
};

/** Methods that take something out or move on, so that a second call has a result of its own. */
const MOVES_ON = /^(next|read|poll|pop|take|remove|put|consume|parse)(?![a-z])/;

export function givesLastArgument({ owner, name }: MemberRef, parameters: number): boolean {
  return GIVES_LAST_ARGUMENT[`${name}/${parameters}`]?.test(owner) ?? false;
}

/** `answer` is undefined where any return will do. */
export function presenceShownBy({ name }: MemberRef): (typeof PRESENCE)[string] {
  return Object.hasOwn(PRESENCE, name) ? PRESENCE[name] : undefined;
}

export function movesOn({ name }: MemberRef): boolean {
  return MOVES_ON.test(name);
}
