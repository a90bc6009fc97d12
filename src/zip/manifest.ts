// A manifest is sections of "Name: value" lines. An empty line ends a section, and a line that
// starts with a space goes on with the one before. The first section speaks for the whole jar.

export const MANIFEST = 'META-INF/MANIFEST.MF';

const LINE = /[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g;
const EMPTY_LINE = /^[\r\n]/;
/** `<algorithm>-Digest`, which may be followed by a language. */
const DIGEST = /^(.+?)-digest(?:-|$)/;
const STANDARD_ALGORITHM = /^(?:md\d|sha[\d/-]*)$/;

/** Each attribute as it is written, in Latin-1 so that no byte is lost. A section's last may be its empty line. */
function sectionsOf(manifest: Buffer, most: number = Infinity): string[][] {
  const sections: string[][] = [[]];
  for (const [line] of manifest.toString('latin1').matchAll(LINE)) {
    const section = sections[sections.length - 1];
    if (line[0] === ' ' && section.length > 0) section[section.length - 1] += line;
    else section.push(line);
    if (!EMPTY_LINE.test(line)) continue;
    if (sections.length === most) break;
    sections.push([]);
  }
  return sections;
}

function keyOf(attribute: string): string {
  return attribute.split(':', 1)[0].toLowerCase();
}

/** The attributes of the first section, by their names in lower case. */
export function mainAttributes(manifest: Buffer): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const attribute of sectionsOf(manifest, 1)[0]) {
    // A line may be broken in the middle of a character, so lines are joined first.
    const joined = attribute.replace(/[\r\n]+ ?/g, '');
    const colon = joined.indexOf(': ');
    if (colon > 0) attributes.set(keyOf(joined), Buffer.from(joined.slice(colon + 2), 'latin1').toString());
  }
  return attributes;
}

function algorithmOf(attribute: string): string | undefined {
  return DIGEST.exec(keyOf(attribute))?.[1];
}

/**
 * Takes the digests out of the entries' sections, and drops a section that held nothing else.
 * @param signatureFiles these tell an unusual algorithm from an attribute of the user's, such as `Source-Digest`
 */
export function withoutDigests(manifest: Buffer, signatureFiles: readonly Buffer[]): Buffer {
  const used = new Set(signatureFiles.flatMap((file) => sectionsOf(file).flat().map(algorithmOf)));
  const isDigest = (attribute: string): boolean => {
    const algorithm = algorithmOf(attribute);
    return algorithm !== undefined && (used.has(algorithm) || STANDARD_ALGORITHM.test(algorithm));
  };
  const [main, ...entries] = sectionsOf(manifest);
  const kept = entries.flatMap((section) => {
    const rest = section.filter((attribute) => !isDigest(attribute));
    const saysNothing = rest.every((attribute) => keyOf(attribute) === 'name' || EMPTY_LINE.test(attribute));
    return saysNothing && rest.length < section.length ? [] : rest;
  });
  return Buffer.from(main.join('') + kept.join(''), 'latin1');
}
