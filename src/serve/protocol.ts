// What the build plugins and the shared process say to each other. plugins/README.md has an example.

export type ServedCommand = 'instrument' | 'restore' | 'explain' | 'audit' | 'report' | 'annotate';

/** One setting as the user gave it to the build tool. */
export interface GivenSetting {
  readonly key: string;
  /** A property is always text. The items of a list of paths are taken as they are. */
  readonly value: string | boolean | readonly string[];
  /** How it was written, such as `-Dnotnull.onNull`. */
  readonly origin: string;
}

/** One of the projects that a report covers. */
export interface Project extends Pick<Request, 'folders' | 'outerFolders' | 'records'> {
  readonly classes: readonly string[];
  /** Its own settings, where they need not be those of the request. */
  readonly block?: Readonly<Record<string, GivenSetting['value'] | undefined>>;
}

/** What the compiler of one folder of classes is given, and where that module's notes are. */
export interface CompiledFolder {
  readonly path: string;
  readonly classpath: readonly string[];
  readonly sources: readonly string[];
  readonly records: string;
}

/** One line of JSON. It carries all that counts: nothing is left over from the request before. */
export interface Request {
  readonly command: ServedCommand;
  /** Folders of classes, or for `report` of notes. Like all the build's paths, they are absolute. */
  readonly paths: readonly string[];
  /** The module's folder, then those of the projects around it, and the root's last. */
  readonly folders: readonly string[];
  /** The roots of the builds that include this one, the outermost last. Only their known files count. */
  readonly outerFolders?: readonly string[];
  /** A later one overrides an earlier one, and any of them the config file. */
  readonly settings: readonly GivenSetting[];
  /** The build's values of the variables that the tool reads. */
  readonly environment?: Readonly<Record<string, string>>;
  readonly classpath?: readonly string[];
  readonly sources?: readonly string[];
  readonly generated?: readonly string[];
  /** Class files below the paths that are not the compiler's, such as copied resources. */
  readonly leftOut?: readonly string[];
  /** For `instrument`: the file in which to remember the settings of classes that a weaver rewrites. */
  readonly history?: string;
  /** For `instrument`: it has run in this build, and the classes have changed since. It gives no warnings. */
  readonly beforePackaging?: boolean;
  /** The folder for notes, unless the user names one. */
  readonly records?: string;
  /** The folder for JSON and SARIF output. */
  readonly reports?: string;
  /** For `report` and `annotate`: the modules' folders, where a relative `records` setting starts. */
  readonly modules?: readonly string[];
  /** For the same two: the projects with checks. Without this, each module is taken to have the usual layout. */
  readonly projects?: readonly Project[];
  /** For `annotate`: one for each of the paths. */
  readonly compiled?: readonly CompiledFolder[];
  /** True when the settings serve other classes too, so that one which matches nothing here is no mistake. */
  readonly partOfBuild?: boolean;
  /** For `instrument`: the process may outlive this build, and get the same classes again after an edit. */
  readonly mayRecur?: boolean;
  /** Whose command lines the advice gives. */
  readonly buildTool?: 'maven' | 'gradle';
}

/**
 * - `ready`: the first line, with Node's version.
 * - `info`, `warning`: a line for the build's log.
 * - `error`: the request failed, and this is why.
 * - `watch`: a file or folder, besides the request's paths, that decided the result. It may be absent.
 * - `settled`: the same request needs no second run until one of those changes. The text is for the log then.
 * - `left`: how many bytes the classes have now. Any other number shows that something else has written there.
 * - `caution`: a warning for a build that packages these classes.
 * - `unfit`: these classes must not be packaged, and this is why.
 * - `alive`: the work goes on.
 * - `done`: the reply's last line.
 */
export type LineKind =
  | 'ready'
  | 'info'
  | 'warning'
  | 'error'
  | 'watch'
  | 'settled'
  | 'left'
  | 'caution'
  | 'unfit'
  | 'alive'
  | 'done';

export type Send = (kind: LineKind, text: string) => void;

/** The `@` tells these lines from whatever Node itself may print. */
export function encodeLine(kind: LineKind, text: string): string {
  return `@${kind} ${text.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
