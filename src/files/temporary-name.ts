// The names of the files that are there only while a run writes.

const TEMPORARY = /^\.notnull-[0-9a-z]+\.tmp$/;
const JOURNAL = /^\.(.+)\.notnull-journal$/s;
const RUN = Math.random().toString(36).slice(2, 10) + process.pid.toString(36);
let serial = 0;

export function isTemporary(name: string): boolean {
  return name[0] === '.' && TEMPORARY.test(name);
}

/** A path in the target's folder that no run has used. */
export function temporaryBeside(target: string): string {
  return `${target.slice(0, target.lastIndexOf('/') + 1)}.notnull-${RUN}${(serial++).toString(36)}.tmp`;
}

export function isJournal(name: string): boolean {
  return name[0] === '.' && JOURNAL.test(name);
}

/** Beside the folder and not in it, so that no packager meets it. */
export function journalBeside(folder: string): string {
  const start = folder.lastIndexOf('/') + 1;
  return `${folder.slice(0, start)}.${folder.slice(start)}.notnull-journal`;
}

export function folderOfJournal(journal: string): string {
  const start = journal.lastIndexOf('/') + 1;
  return journal.slice(0, start) + journal.slice(start).replace(JOURNAL, '$1');
}
