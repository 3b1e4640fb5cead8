/** The columns that can be added to a table, each with its value for one row. */
import { sameCrs } from '../../core/crs/compare/same';
import type { Crs } from '../../core/crs/model';
import { LATITUDE_KINDS } from '../../core/ellipsoid/types';
import { attempt, GeodesyError } from '../../core/errors';
import { NOTATIONS } from '../../core/notation/registry';
import type { FormatOptions } from '../../core/notation/types';
import { capitalised } from '../../core/spelling';
import { commonBase } from '../../documents/model/position';
import { nameOfTarget, onCommonBase } from '../../documents/model/target';
import type { ColumnRequest, FoundPosition, Target } from '../../documents/model/types';
import { OWN_ZONE } from '../active-projection';
import { type Magnetic, magneticAt, writeDeclination } from '../inspect/magnetic';
import { localFrames } from '../local-origin';
import { textAlone } from './preview';
import { readTarget, type RequestSettings } from './request';

export interface ColumnChoice {
  readonly label: string;
  readonly description: string;
  readonly request: ColumnRequest;
}

export interface ColumnChoices {
  readonly systems: readonly ColumnChoice[];
  /** Empty until an origin is set. */
  readonly frames: readonly ColumnChoice[];
  readonly declination: readonly ColumnChoice[];
  readonly factors: readonly ColumnChoice[];
  readonly notations: readonly ColumnChoice[];
  /** The name of the system that the notations are written in. */
  readonly notationCrs: string;
  readonly latitudes: readonly ColumnChoice[];
}

function factorChoice(crs: Crs | typeof OWN_ZONE): ColumnChoice {
  const label = `Scale factors in ${crs === OWN_ZONE ? "each row's UTM zone" : crs.name}`;
  return { label, description: 'and convergence', request: { kind: 'factors', crs } };
}

function declinationChoice(field: Magnetic | undefined, epoch?: number): ColumnChoice[] {
  if (!field || field.refusal !== undefined) return [];
  const { value, date } = writeDeclination(field);
  return [
    { label: 'Magnetic declination', description: `${value}, by ${date}`, request: { kind: 'declination', epoch } },
  ];
}

/** A target in which `sample` cannot be written is left out. */
export function columnChoices(sample: FoundPosition, settings: RequestSettings, format: FormatOptions): ColumnChoices {
  const own = sample.source.crs;
  function choiceOf(request: Target): ColumnChoice[] {
    const description = attempt(() => textAlone(sample, onCommonBase(request, own), format));
    const name = nameOfTarget(request);
    return description instanceof GeodesyError ? [] : [{ label: capitalised(name), description, request }];
  }
  const active = settings.projection?.();
  const others = active && !sameCrs(active, own) ? [active] : [];
  return {
    systems: [...(own.base === own ? [] : [own.base]), ...others].flatMap((crs) => choiceOf({ kind: 'crs', crs })),
    frames: localFrames(settings.origin).flatMap(({ id, name }) =>
      choiceOf(readTarget(id, settings)).map((choice) => ({ ...choice, label: name })),
    ),
    declination: declinationChoice(magneticAt(sample, settings.epoch), settings.epoch),
    factors: [...[own, ...others].filter(({ kind }) => kind === 'projected').map(factorChoice), factorChoice(OWN_ZONE)],
    notations: NOTATIONS.flatMap(({ id }) => choiceOf({ kind: 'notation', notation: id })),
    notationCrs: commonBase(own).name,
    latitudes: LATITUDE_KINDS.flatMap((kind) => choiceOf(readTarget(kind, settings))),
  };
}
