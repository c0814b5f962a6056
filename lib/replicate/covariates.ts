// Covariates from plain data.
import { type Covariate, type CovariateKind, type Covariates, covariate } from '../covariates/covariate.js';
import { invalid } from '../errors.js';
import { atMostOneOf } from '../sample/blocks.js';
import { knownOptions, oneOf } from '../validate.js';
import { isRecord, mapValues } from './plain.js';

/** A covariate as plain data. */
export interface CovariateDescription {
  /** A builder of `covariate`. */
  kind: CovariateKind;
  /** The node value that it is built from, or several as coordinates. */
  of?: string | readonly string[];
  /** Otherwise, the builder's argument itself. */
  values?: readonly unknown[];
}

type Lookup = (name: string) => ArrayLike<unknown>;

/** The nodes' values of one name, or for several names each node's point. */
export function nodeValues(place: string, names: unknown, lookup: Lookup): ArrayLike<unknown> {
  if (typeof names === 'string') return lookup(names);
  if (!Array.isArray(names) || names.length === 0)
    throw invalid(place, 'the name of a node value, or a list of names', names);
  const columns = names.map(lookup);
  return Array.from(columns[0], (_, node) => columns.map((column) => column[node]));
}

export function builtCovariates(descriptions: unknown, lookup: Lookup): Covariates {
  if (!isRecord(descriptions))
    throw invalid('covariates', "an object such as { age: { kind: 'absDiff', of: 'age' } }", descriptions);
  const builders = covariate as Record<string, (data: never) => Covariate>;
  return mapValues(descriptions as Record<string, CovariateDescription>, (description, name) => {
    const place = `covariates.${name}`;
    knownOptions(description, ['kind', 'of', 'values'], place);
    atMostOneOf(description, ['of', 'values']);
    const { kind, of, values } = description;
    const build = builders[oneOf(`${place}.kind`, kind, Object.keys(builders))];
    return build((of === undefined ? values : nodeValues(`${place}.of`, of, lookup)) as never);
  });
}
