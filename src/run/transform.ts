import type { ClassResult } from '../destinations/destination';
import { malformed } from '../errors';
import { disarm, isArmed } from '../instrument/disarm';
import { type FailurePolicy, failurePolicy } from '../instrument/failure-policy';
import { instrumentClass } from '../instrument/instrument-class';
import { REWRITTEN } from '../instrument/original';
import type { DeclaredClass } from '../model/declared-class';
import type { Settings } from '../settings/settings';
import type { ClassStore, LoadedClass } from '../workspace/class-store';

/** Undefined when the checks are off. */
export function policyOf(settings: Settings, store: ClassStore): FailurePolicy | undefined {
  return settings.enabled ? failurePolicy(settings, (name) => store.find(name)) : undefined;
}

/** What a class is to become: instrumented under a policy, or with none, restored. */
export function transform(loaded: LoadedClass, policy: FailurePolicy | undefined): ClassResult {
  const { owner, rewritten } = loaded;
  if (policy && !rewritten) {
    const { bytes, checks, known, unresolved } = instrumentClass(owner, policy);
    return { loaded, bytes, checks, known, unresolved };
  }
  const bytes = !rewritten ? owner.file.bytes : policy ? keepArmed(owner) : switchOff(owner);
  return { loaded, bytes, checks: 0, known: [], unresolved: 0 };
}

/** Reading the class has undone any disarming that no other tool has written over since. */
function keepArmed(owner: DeclaredClass): Buffer {
  owner.warn(
    isArmed(owner.file)
      ? `${REWRITTEN}, so it keeps the checks that it had; recompile it to change them`
      : `${REWRITTEN}, and it has no check that can be armed; recompile it to get its checks`,
  );
  return owner.file.bytes;
}

function switchOff(owner: DeclaredClass): Buffer {
  const bytes = disarm(owner.file);
  if (bytes === undefined) throw malformed(`${REWRITTEN}, and it has no room to be disarmed; recompile it`);
  owner.warn(
    `${REWRITTEN}, so its checks are disarmed rather than taken out; recompile it to be rid of them`,
  );
  return bytes;
}
