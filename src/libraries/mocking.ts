import type { MemberRef } from '../classfile/constant-pool';

// What mocking libraries do. `when(prices.quote(any()))` passes null and gets null back, by their design.

const PACKAGES = /^org\/(mockito|easymock)\//;
const STUBBING = ['when', 'given', 'expect'];
/** Their methods that give a real value rather than a matcher's stand-in. */
const REAL_VALUES = /^(mock|spy|getValue|getArgument|(create|nice|strict)\w*Mock)$/;

export function isMockingClass(name: string): boolean {
  return PACKAGES.test(name);
}

/** Whether a method gives a mock, which answers null until it is stubbed. */
export function makesMock({ owner, name }: MemberRef): boolean {
  return isMockingClass(owner) && /^mock$|Mock$/.test(name);
}

/** Whether an annotation has its field or parameter filled with a mock. */
export function declaresMock(annotation: string): boolean {
  return /\.(Mock|Mocked|MockK|MockBean|MockitoBean|InjectMock)$/.test(annotation);
}

/** Whether a method takes the result of a call to a mock, only to say what that call is to give. */
export function stubsItsArgument({ owner, name }: MemberRef): boolean {
  return STUBBING.includes(name) && isMockingClass(owner);
}

/** Whether what a method gives only stands in for an argument, as with `any()`. */
export function givesMatcher({ owner, name }: MemberRef): boolean {
  return isMockingClass(owner) && !REAL_VALUES.test(name);
}
