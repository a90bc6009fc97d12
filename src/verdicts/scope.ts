import type { Annotation } from '../classfile/annotations';
import { ALL_PLACES, type Dialect, type Place } from '../libraries/annotation-table';
import { unspecified, verdict, type Verdict } from './verdict';
import type { DefaultRule, Vocabulary } from './vocabulary';

export interface Default {
  readonly verdict: Verdict;
  readonly dialect: Dialect;
}

/** The default for each kind of position, at one point in the source. */
export type Scope = Readonly<Record<Place, Default | undefined>>;

export const NO_SCOPE: Scope = {
  parameter: undefined,
  result: undefined,
  field: undefined,
  arrayElement: undefined,
  typeArgument: undefined,
  bound: undefined,
  typeParameter: undefined,
};

export function uniformScope(places: readonly Place[], value: Default): Scope {
  const scope = { ...NO_SCOPE };
  for (const place of places) scope[place] = value;
  return scope;
}

/** A scope that hides all those around it. */
export function blockedScope(reason: string): Scope {
  return uniformScope(ALL_PLACES, { verdict: unspecified(reason), dialect: 'jspecify' });
}

/** The inner scope wins wherever it says something. */
export function nest(outer: Scope, inner: Scope): Scope {
  if (inner === NO_SCOPE) return outer;
  if (outer === NO_SCOPE || inner === outer) return inner;
  const scope = { ...outer };
  for (const place of ALL_PLACES) scope[place] = inner[place] ?? outer[place];
  return scope;
}

export function defaultRules(annotations: readonly Annotation[], vocabulary: Vocabulary): DefaultRule[] {
  const rules: DefaultRule[] = [];
  for (let i = 0; i < annotations.length; i++) {
    const defaults = vocabulary.defaultsOf(annotations[i]);
    if (defaults.length > 0) rules.push(...defaults);
  }
  if (rules.length < 2) return rules;
  // JSpecify: @NullMarked and @NullUnmarked on one element act as neither.
  const jspecify = rules.filter((rule) => rule.dialect === 'jspecify');
  const contradictory = jspecify.some((rule) => rule.nullness !== jspecify[0].nullness);
  return contradictory ? rules.filter((rule) => rule.dialect !== 'jspecify') : rules;
}

/**
 * The scope that one element's annotations set.
 * @param element where they stand, as in "package com.acme"
 */
export function scopeOf(rules: readonly DefaultRule[], element: string): Scope {
  if (rules.length === 0) return NO_SCOPE;
  const scope = { ...NO_SCOPE };
  for (const place of ALL_PLACES) {
    let winner: DefaultRule | undefined;
    for (const rule of rules) {
      if (rule.places.includes(place) && (winner === undefined || beats(rule, winner))) winner = rule;
    }
    if (winner === undefined) continue;
    const reason = `@${winner.simpleName} on ${element}`;
    scope[place] = { verdict: verdict(winner.nullness, reason), dialect: winner.dialect };
  }
  return scope;
}

/** Between two defaults on one element, for one place. */
function beats(rule: DefaultRule, other: DefaultRule): boolean {
  const bothChecker = rule.dialect === 'checker' && other.dialect === 'checker';
  if (bothChecker && rule.places.length !== other.places.length)
    return rule.places.length < other.places.length;
  if (rule.nullness !== other.nullness) return other.nullness === 'non-null';
  return rule.dialect === 'jspecify';
}
