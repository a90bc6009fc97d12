import { expect, test } from 'vitest';
import { notnullJson } from '../support/java';
import { CLASSES, describeWebApplication, FROM_CLASSES } from '../support/web-applications';

// prepare-package runs process-aot, which leaves its classes among the compiler's.
describeWebApplication('spring-boot', { goals: ['prepare-package'], launch: FROM_CLASSES }, (folder) => {
  test('no default reaches the accessors that process-aot writes as bytecode', () => {
    const { classes } = notnullJson(['explain', CLASSES], { cwd: folder() });
    const accessor = classes.find(({ name }) => name.startsWith('app.Book__Accessor_'));
    const setter = accessor.methods.find(({ name }) => name === 'setProperty');
    expect(setter.parameters.at(-1).reason).toMatch(/^generated: it has no source file/);
  });
});
