import type { DeclaredClass } from '../model/declared-class';
import type { Preset } from '../settings/presets';
import { contextOf } from '../verdicts/source-context';
import type { Subject } from './subject';

/**
 * A message in parts: a phrase, a value, a phrase and so on. A class stores each phrase once,
 * however many of its messages use it.
 */
export type Message = readonly string[];

/** The phrases that name a class. Most of its messages have one, so they are put together once. */
function phrasesOf({ file: { name } }: DeclaredClass): Record<'method' | 'afterIndex' | 'afterName', string> {
  return { method: `NotNull method ${name}.`, afterIndex: ` of ${name}.`, afterName: `') of ${name}.` };
}

/** The wording of the failures in one class. */
export class Messages {
  private readonly wording: Preset['wording'];

  constructor(private readonly host: DeclaredClass) {
    this.wording = host.root.settings.preset.wording;
  }

  of(subject: Subject): Message {
    const message = this.aboutDeclaration(subject);
    if (subject.user === undefined) return message;
    const use = subject.place === 'read' ? 'a read by' : 'a call from';
    return [...message, '', `, in ${use} ${this.host.file.name}.`, subject.user];
  }

  private aboutDeclaration(subject: Subject): Message {
    const { owner, member, position, contents, place } = subject;
    const { mark } = position.verdict;
    const name = owner.file.nameOf(member);
    // The failing check adds where the null is: `index 2`, `key` or `value`.
    if (contents) {
      const end = ' must not contain null: ';
      return position.index < 0
        ? [`Result of ${owner.file.name}.`, name, end]
        : argument('Argument ', subject, end);
    }
    if (mark?.message !== undefined) return [mark.message];
    if (place === 'write' || place === 'read')
      return [`NotNull field ${owner.file.name}.`, name, ' must not be null'];

    if (this.wording === 'intellij') return inIntellijWords(subject);
    if (position.index < 0) return [owner.once(phrasesOf).method, name, ' must not return null'];
    // In an implicit class the plugin calls every parameter implicit, annotated or not.
    const implicit =
      mark === undefined ||
      (this.wording === 'eris' && contextOf(owner).scope.parameter?.verdict.nullness === 'non-null');
    return argument(
      implicit ? 'Implicit NotNull argument ' : 'NotNull annotated argument ',
      subject,
      ' must not be null',
    );
  }
}

function argument(start: string, { owner, member, position, name }: Subject, end: string): Message {
  const { afterIndex, afterName } = owner.once(phrasesOf);
  const index = String(position.index);
  return name === undefined
    ? [start, index, afterIndex, owner.file.nameOf(member), end]
    : [start, index, " (parameter '", name, afterName, owner.file.nameOf(member), end];
}

function inIntellijWords({ owner: { file }, member, position, name }: Subject): Message {
  const annotation = `@${position.verdict.mark?.simpleName ?? 'NotNull'}`;
  if (position.index < 0)
    return [`${annotation} method ${file.name}.`, file.nameOf(member), ' must not return null'];
  const end = [file.nameOf(member), ' must not be null'];
  return name === undefined
    ? ['Argument ', String(position.index), ` for ${annotation} parameter of ${file.name}.`, ...end]
    : [`Argument for ${annotation} parameter '`, name, `' of ${file.name}.`, ...end];
}
