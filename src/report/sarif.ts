import { type SarifLog, sarifLog, type SarifResult, type SarifRule } from '../sarif/sarif-log';
import { positionParts } from '../settings/position-grammar';
import type { RecordedPosition, ReportResult } from './recorded';
import { deed, frameName, remedy, subject } from './wording';

const RULE: Omit<SarifRule, 'help'> = {
  id: 'recorded-null',
  level: 'error',
  summary: 'A null reached a non-null position while the program ran',
  description:
    'A parameter, a result or a field is declared non-null, but a run with --on-null record saw null there.',
};

/**
 * The recorded positions that the known file does not list.
 * @param accept the command that adds them to it
 */
export function reportLog(
  result: ReportResult,
  accept: string = 'notnull report --known notnull-known.txt --update-known',
): SarifLog {
  const help = `Annotate the position nullable if null belongs there. Otherwise mend the code that the null came from. To accept it for now, run "${accept}".`;
  const open = result.added === undefined ? result.positions.filter(({ known }) => !known) : [];
  return sarifLog([{ ...RULE, help }], open.map(resultOf), result);
}

function resultOf(recorded: RecordedPosition): SarifResult {
  const { position, reason, origin } = recorded;
  const why = reason === null ? '' : ` (${reason})`;
  const by = origin === null ? '' : `, ${deed(recorded)} by ${frameName(origin)}`;
  return {
    rule: RULE.id,
    message: `In ${recorded.class}, ${subject(recorded)} is non-null${why} but was null${by}. To fix it, ${remedy(recorded)}.`,
    // A library's declaration is in no file of the repository, but the call to it is.
    place: recorded.path === null && origin?.path ? origin : recorded,
    logicalName: `${recorded.class}.${positionParts(position).member}`,
    identity: position,
    related: origin === null ? [] : [{ place: origin, label: frameName(origin) }],
  };
}
