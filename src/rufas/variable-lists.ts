import schema from '../../schemas/rufas-variable-lists.schema.json';
import {
  DEFAULT_TOLERANCE,
  digitsProblems,
  overridden,
  type Tolerance,
  type ToleranceType,
} from '../compare/tolerance.js';
import type { Range } from '../compare/verdict.js';
import { readJsonDocument } from '../files/json/document.js';
import type { PlaceOf } from '../files/json/place.js';
import { schemaProblems } from '../files/json/schema.js';
import { collecting, throwIfAny, type Problem } from '../files/problems.js';

/**
 * RuFaS's per-variable files, each of which has one of these keys.
 * @schema rufas-variable-lists
 */
export interface ListFile {
  description?: unknown;
  variable_tolerances?: Record<string, ListedTolerance>;
  must_change_variables?: string[];
  accepted_ranges?: Record<string, Range>;
}

export interface ListedTolerance {
  /** @minimum 0 */
  tolerance: number;
  tolerance_type?: ToleranceType;
}

/** The per-variable files that a domain names. */
export interface ListPaths {
  tolerancesPath?: string;
  mustChangePath?: string;
  rangesPath?: string;
}

/** The per-variable files of one scenario, merged over its domains. */
export interface VariableLists {
  /** The floor is the domain's own. */
  tolerances: Map<string, Omit<Tolerance, 'absolute_floor'>>;
  mustChange: Set<string>;
  ranges: Map<string, Range>;
  /** Where each name is listed. */
  places: Map<string, Omit<Problem, 'message'>>;
}

export function readVariableLists(
  domains: readonly ListPaths[],
  problems: Problem[],
  locate: (path: string) => string,
): VariableLists {
  const lists: VariableLists = { tolerances: new Map(), mustChange: new Set(), ranges: new Map(), places: new Map() };
  function eachFile<Key extends keyof ListFile>(
    key: Key,
    pathOf: (domain: ListPaths) => string | undefined,
    take: (list: NonNullable<ListFile[Key]>, placeOf: PlaceOf) => void,
  ) {
    for (const path of new Set(domains.flatMap((domain) => pathOf(domain) ?? []))) {
      collecting(problems, () => {
        const document = readJsonDocument(locate(path));
        throwIfAny(schemaProblems(document, { ...schema, required: [key] }));
        take((document.value as ListFile)[key]!, (way) => document.placeOf([key, ...way]));
      });
    }
  }

  eachFile(
    'variable_tolerances',
    (domain) => domain.tolerancesPath,
    (tolerances, placeOf) => {
      for (const [name, listed] of Object.entries(tolerances)) {
        const tolerance = overridden(DEFAULT_TOLERANCE, listed);
        problems.push(...digitsProblems(tolerance, (way) => placeOf([name, ...way])));
        lists.tolerances.set(name, tolerance);
        lists.places.set(name, placeOf([name]));
      }
    },
  );
  eachFile(
    'must_change_variables',
    (domain) => domain.mustChangePath,
    (names, placeOf) => {
      for (const [index, name] of names.entries()) {
        lists.mustChange.add(name);
        lists.places.set(name, placeOf([index]));
      }
    },
  );
  eachFile(
    'accepted_ranges',
    (domain) => domain.rangesPath,
    (ranges, placeOf) => {
      for (const [name, range] of Object.entries(ranges)) {
        const { min, max } = range;
        if (min > max)
          problems.push({
            ...placeOf([name]),
            message: `"min" is ${min}, above "max" at ${max}.`,
            remedy: 'Swap them.',
          });
        lists.ranges.set(name, range);
        lists.places.set(name, placeOf([name]));
      }
    },
  );
  return lists;
}
