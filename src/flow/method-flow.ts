import type { Code } from '../classfile/class-file';
import { Destinations } from './destinations';
import { Producers } from './producers';

/** Where the values of one method come from, and where they go. Each is worked out when first asked for. */
export class MethodFlow {
  private knownProducers: Producers | undefined = undefined;
  private knownDestinations: Destinations | undefined = undefined;

  constructor(readonly code: Code) {}

  get producers(): Producers {
    return (this.knownProducers ??= new Producers(this.code));
  }

  get destinations(): Destinations {
    return (this.knownDestinations ??= new Destinations(this.code));
  }
}
