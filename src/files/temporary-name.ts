// The name that a file has while it is being written.

const TEMPORARY = /^\.notnull-[0-9a-z]+\.tmp$/;
const RUN = Math.random().toString(36).slice(2, 10) + process.pid.toString(36);
let serial = 0;

export function isTemporary(name: string): boolean {
  return name[0] === '.' && TEMPORARY.test(name);
}

/** A path in the target's folder that no run has used. */
export function temporaryBeside(target: string): string {
  return `${target.slice(0, target.lastIndexOf('/') + 1)}.notnull-${RUN}${(serial++).toString(36)}.tmp`;
}
