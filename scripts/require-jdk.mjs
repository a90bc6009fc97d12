// Stops a script early, with a plain message, on a machine that has no JDK.
import { defaultJdk } from './lib/jdk.mjs';

try {
  defaultJdk();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
