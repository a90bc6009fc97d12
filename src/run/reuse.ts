import { fingerprint } from '../checksum';
import type { ClassResult } from '../destinations/destination';
import { NotNullError } from '../errors';
import type { FailurePolicy } from '../instrument/failure-policy';
import type { LoadedClass, Location } from '../workspace/class-store';
import { type Answers, familyOf, LookUps } from '../workspace/look-ups';
import type { Workspace } from '../workspace/workspace';

// A process that outlives a build need not make again what cannot have changed. A family of classes is passed
// over if its files are as the last run left them, the settings are the same, and all that any class asked of
// its surroundings still has the same answer. One other answer, as after an edit to a package-info, has all made again.

/** What was made of a class, without its bytes. */
interface Made extends Pick<ClassResult, 'checks' | 'known' | 'unresolved'> {
  readonly warnings: readonly string[];
  readonly gaveWay: boolean;
}

interface EarlierRun {
  readonly settings: string;
  readonly answers: Answers;
  /** By path. */
  readonly made: ReadonlyMap<string, Made>;
  readonly families: Families;
}

/** The paths and fingerprints of each family's files. */
type Families = Map<string, string>;

/** Of all the folders together. All the classes of a run are in memory at once, so it also bounds that. */
const MOST_CLASSES = 30_000;
/** By the inputs, the least recent first. */
const earlierRuns = new Map<string, EarlierRun>();

function familyAt(path: string): string {
  return familyOf(path.slice(0, -'.class'.length));
}

function addFile(families: Families, path: string, bytes: Uint8Array): void {
  const family = familyAt(path);
  families.set(family, `${families.get(family) ?? ''}${path.slice(family.length)} ${fingerprint(bytes)} `);
}

export class Reuse {
  private readonly lookUps = new LookUps();
  private readonly made = new Map<string, Made>();
  private readonly left: Families = new Map();
  private readonly found: Families = new Map();
  private earlier: EarlierRun | undefined = undefined;

  private constructor(
    private readonly workspace: Workspace,
    private readonly inputs: string,
    private settings: string,
  ) {
    workspace.store.noteIn(this.lookUps);
  }

  /**
   * Undefined unless the run adds checks to folders, in place. No class may have been read yet.
   * @param settings differs whenever a setting does, or a file that one names
   */
  static in(workspace: Workspace, settings: string): Reuse | undefined {
    const { enabled, out, dryRun } = workspace.settings;
    const { inputs, classCount } = workspace;
    if (!enabled || out !== undefined || dryRun || classCount > MOST_CLASSES) return undefined;
    if (inputs.some(({ kind, listing }) => kind !== 'folder' || listing?.linkTargets.length))
      return undefined;
    return new Reuse(workspace, inputs.map(({ path }) => path).join('\0'), settings);
  }

  /** Finds out what still holds of the last run on these inputs. */
  compare(policy: FailurePolicy | undefined): void {
    const { store, inputs } = this.workspace;
    const earlier = earlierRuns.get(this.inputs);
    earlierRuns.delete(this.inputs);
    this.settings += policy?.key;
    if (earlier?.settings !== this.settings) return;
    store.keepAll();
    try {
      for (const { classes } of inputs)
        for (const location of classes) addFile(this.found, location.path, store.load(location).stored);
    } catch (error) {
      if (error instanceof NotNullError) return; // The run reports it.
      throw error;
    }
    if (this.lookUps.agreeWith(earlier.answers)) this.earlier = earlier;
  }

  /** Undefined for a class that has to be made. Otherwise its file is right as it is. */
  resultFor({ path }: Location, loaded: LoadedClass): (ClassResult & Pick<Made, 'gaveWay'>) | undefined {
    const { earlier } = this;
    const family = familyAt(path);
    const made =
      earlier?.families.get(family) === this.found.get(family) ? earlier?.made.get(path) : undefined;
    if (made === undefined) return undefined;
    const { checks, known, unresolved, warnings, gaveWay } = made;
    for (const warning of warnings) loaded.owner.warn(warning);
    return { loaded, bytes: loaded.stored, checks, known, unresolved, gaveWay };
  }

  note(
    { path }: Location,
    { loaded, bytes, checks, known, unresolved }: ClassResult,
    gaveWay: boolean,
  ): void {
    this.made.set(path, { checks, known, unresolved, warnings: loaded.owner.warnings, gaveWay });
    addFile(this.left, path, bytes);
  }

  /** For the next run, once this one has ended without an error. */
  keep(): void {
    const { settings, made, left, lookUps } = this;
    earlierRuns.set(this.inputs, { settings, answers: lookUps.answers, made, families: left });
    let classes = [...earlierRuns.values()].reduce((sum, run) => sum + run.made.size, 0);
    for (const [inputs, run] of earlierRuns) {
      if (classes <= MOST_CLASSES) break;
      earlierRuns.delete(inputs);
      classes -= run.made.size;
    }
  }
}
