import type { DeclaredClass } from '../model/declared-class';
import type { Omission } from '../policy/omissions';
import { type Message, Messages } from './messages';
import { noteOf } from './notes';
import type { Subject } from './subject';

/** One way to fail. Several checks can share it, as the returns of one method do. */
export interface Site {
  /** Counts the sites of one class from 0. */
  readonly serial: number;
  readonly subject: Subject;
  readonly kind: 'argument' | 'state';
  /** The exception's message or, under `--on-null record`, the note up to its stack. */
  readonly message: Message;
  /** Set where an annotation overrides the configured exception. */
  readonly exception: string | undefined;
  /** Under `--on-null record`, the name of the note's file. */
  readonly noteName: string | undefined;
}

/** Makes the sites of one class. */
export class Sites {
  /** The positions whose checks the known file has waived. */
  readonly known: string[] = [];
  private readonly messages: Messages;
  private readonly records: boolean;
  private count = 0;

  constructor(host: DeclaredClass) {
    this.messages = new Messages(host);
    this.records = host.root.settings.onNull.kind === 'record';
  }

  of(subject: Subject): Site {
    const serial = this.count++;
    const kind = subject.position.index < 0 ? 'state' : 'argument';
    if (this.records) {
      const { name, text } = noteOf(subject);
      return { serial, subject, kind, message: text, exception: undefined, noteName: name };
    }
    const exception = subject.contents ? undefined : subject.position.verdict.mark?.exception;
    return { serial, subject, kind, message: this.messages.of(subject), exception, noteName: undefined };
  }

  /** For a position that gets no check. */
  noteOmission(omission: Omission): undefined {
    if (omission.kind === 'known') this.known.push(omission.name);
  }
}
