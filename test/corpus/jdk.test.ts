import { test } from 'vitest';
import { expectJdkToSurvive } from '../support/jdk-classes';
import { PART_ONLY } from './part';

const MODULE = PART_ONLY ? 'jdk.compiler' : '';

test.each([17, 25])(`${MODULE || 'every class'} of JDK %i verifies and restores`, (release) => {
  const { classes, changed, checks } = expectJdkToSurvive(release, MODULE, []);
  console.log(`JDK ${release}:`, { classes, changed, checks });
});
