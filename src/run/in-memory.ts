import { asBuffer } from '../classfile/bytes';
import type { Volume } from '../files/volume';
import type { ClassBytesResult, ClassLookup } from '../results';
import type { Settings } from '../settings/settings';
import { ClassStore, type LoadedClass } from '../workspace/class-store';
import { policyOf, transform } from './transform';

function volumeOf(lookup: ClassLookup | undefined): Volume {
  return {
    label: 'lookup:',
    has: (path) => lookup !== undefined && !path.startsWith('META-INF/'),
    read(path) {
      const bytes = lookup?.(path.slice(0, -'.class'.length));
      return bytes && asBuffer(bytes);
    },
  };
}

/** One class from its bytes, with a caller's lookup in place of the folders around it. */
export function loadBytes(
  bytes: Uint8Array,
  settings: Settings,
  lookup: ClassLookup | undefined,
): { loaded: LoadedClass; store: ClassStore } {
  const root = { volume: volumeOf(lookup), path: '' };
  const store = new ClassStore(settings, [], [root]);
  return { loaded: store.adopt(root, asBuffer(bytes)), store };
}

export function rewriteBytes(
  input: Uint8Array,
  settings: Settings,
  lookup: ClassLookup | undefined,
): ClassBytesResult {
  const { loaded, store } = loadBytes(input, settings, lookup);
  const policy = policyOf(settings, store);
  const { bytes, checks } = transform(loaded, policy);
  return {
    bytes,
    changed: !bytes.equals(input),
    checks,
    warnings: [...(policy?.warnings ?? []), ...loaded.owner.warnings],
  };
}
