// Spring Boot's application is an end-to-end test. These two would take CI too long.
import { describe } from 'vitest';
import { describeWebApplication, FROM_CLASSES, maven } from '../support/web-applications';
import { PART_ONLY } from './part';

describe.skipIf(PART_ONLY)('web applications', () => {
  describeWebApplication('micronaut', { goals: ['compile'], launch: FROM_CLASSES });
  describeWebApplication('quarkus', {
    goals: ['compile'],
    // Quarkus rewrites the classes once more, after ours.
    assemble: (cwd) => maven(cwd, 'jar:jar', 'quarkus:build'),
    launch: ['-jar', 'target/quarkus-app/quarkus-run.jar'],
  });
});
