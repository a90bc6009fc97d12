// The libraries that run tests or help them. A null that one of them passes is a test's.

/** Those that stand between a caller and the real method of a spy. */
const MOCKING = [
  'org.mockito',
  'org.easymock',
  'org.jmock',
  'org.powermock',
  'io.mockk',
  'mockit',
  'org.spockframework.mock',
];

/** Besides those whose package has a name that tells. */
const OTHERS = [
  'com.code_intelligence.jazzer',
  'com.google.common.truth',
  'com.openpojo',
  'io.cucumber',
  'io.kotest',
  'net.jqwik',
  'nl.jqno.equalsverifier',
  'org.assertj',
  'org.easetech',
  'org.hamcrest',
  'org.instancio',
  'org.jeasy.random',
  'org.meanbean',
  'org.quicktheories',
  'org.scalatest',
  'org.spockframework',
  'pl.pojo.tester',
  'spock',
  'uk.co.jemos.podam',
];

/** As in `org.junit`, `junitparams`, `com.google.common.testing` and `org.springframework.mock`. */
const TELLING_PACKAGE = /(^|\.)(junit\w*|test(s|ing|ng|kit|lib)?|mocks?)\./;

function isIn(packages: readonly string[], className: string): boolean {
  return packages.some((name) => className.startsWith(`${name}.`));
}

/** @param className with dots, as in a stack trace */
export function isInMockingLibrary(className: string): boolean {
  return isIn(MOCKING, className);
}

export function isInTestLibrary(className: string): boolean {
  return isIn(MOCKING, className) || isIn(OTHERS, className) || TELLING_PACKAGE.test(className);
}
