// A source file's bytes as text, and insertions into it. No byte that was there is ever encoded anew.

/** `legacy` is any code page that extends ASCII. Each byte is taken for one character, so it need not be known. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'legacy';

/** Text to put in front of the character at an offset. */
export interface Insertion {
  readonly offset: number;
  readonly text: string;
}

/** The same for bytes, which are held as Latin-1 text. */
export type ByteInsertion = Insertion;

export class SourceText {
  readonly encoding: Encoding;
  /** With its byte-order mark, if it has one. */
  readonly text: string;

  constructor(readonly bytes: Buffer) {
    this.encoding = encodingOf(bytes);
    const ordered = this.encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes;
    this.text = ordered.toString(BUFFER_ENCODINGS[this.encoding]);
  }

  /** The one that the file's first line has. */
  get lineEnd(): string {
    return new RegExp(LINE_END.source).exec(this.text)?.[0] ?? '\n';
  }

  /** The white space in front of an offset, or undefined if its line holds more than that. */
  indentAt(offset: number): string | undefined {
    let start = offset;
    while (start > 0 && ' \t'.includes(this.text[start - 1])) start--;
    return start === 0 || '\r\n\ufeff'.includes(this.text[start - 1])
      ? this.text.slice(start, offset)
      : undefined;
  }

  private encode(text: string): Buffer {
    const bytes = Buffer.from(text, BUFFER_ENCODINGS[this.encoding]);
    return this.encoding === 'utf-16be' ? bytes.swap16() : bytes;
  }

  /** In order of their offsets. Those at one offset keep their order. */
  inBytes(insertions: readonly Insertion[]): ByteInsertion[] {
    let [character, byte] = [0, 0];
    return insertions
      .toSorted((a, b) => a.offset - b.offset)
      .map(({ offset, text }) => {
        byte += Buffer.byteLength(this.text.slice(character, offset), BUFFER_ENCODINGS[this.encoding]);
        character = offset;
        return { offset: byte, text: this.encode(inAscii(text)).toString('latin1') };
      });
  }

  /** The contents of another file in this one's encoding. Java takes a byte-order mark only in UTF-16. */
  newFile(text: string): ByteInsertion {
    const mark = this.encoding !== 'utf-8' && this.text[0] === '\ufeff' ? '\ufeff' : '';
    return { offset: 0, text: this.encode(mark + inAscii(text)).toString('latin1') };
  }

  /** For each line end that some insertions bring, the first line that it moves. */
  linesPushedDown(insertions: readonly Insertion[]): number[] {
    let [line, counted] = [1, 0];
    return insertions
      .toSorted((a, b) => a.offset - b.offset)
      .flatMap(({ offset, text }) => {
        line += this.text.slice(counted, (counted = offset)).match(LINE_END)?.length ?? 0;
        return (text.match(LINE_END) ?? []).map(() => (/^[\r\n]/.test(text) ? line + 1 : line));
      });
  }

  /** A name from the class file or from this text, in a form in which the two can be compared. */
  comparable(name: string): string {
    const unescaped = name.replace(/\\u+([0-9a-f]{4})/gi, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
    return this.encoding === 'legacy' ? unescaped.replace(/[\u0080-\uffff]+/g, '?') : unescaped;
  }
}

const LINE_END = /\r\n?|\n/g;
const BUFFER_ENCODINGS: Readonly<Record<Encoding, BufferEncoding>> = {
  'utf-8': 'utf8',
  'utf-16le': 'utf16le',
  'utf-16be': 'utf16le',
  legacy: 'latin1',
};

function encodingOf(bytes: Buffer): Encoding {
  // Java starts with an ASCII character, so a zero byte gives UTF-16 away even with no mark.
  const [first, second] = bytes;
  if (bytes.length % 2 === 0) {
    if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  }
  return Buffer.from(bytes.toString('utf8')).equals(bytes) ? 'utf-8' : 'legacy';
}

/** Java reads its own escapes in every encoding. */
function inAscii(text: string): string {
  return text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** @param insertions in order of their offsets */
export function inserted(text: string, insertions: readonly Insertion[]): string {
  let [result, copied] = ['', 0];
  for (const { offset, text: added } of insertions) {
    result += text.slice(copied, offset) + added;
    copied = offset;
  }
  return result + text.slice(copied);
}
