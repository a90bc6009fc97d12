/** A warning or an error. */
export interface Diagnostic {
  /** The file it concerns; an entry of a jar is written `lib.jar!/com/acme/Shop.class`. */
  readonly file?: string;
  readonly message: string;
}

/** What every command reports. */
export interface Outcome {
  /** False when a file failed, `audit` found something, or there are warnings under `strict`. */
  readonly ok: boolean;
  readonly warnings: readonly Diagnostic[];
  readonly errors: readonly Diagnostic[];
}
