/** What heights are measured from, where neither their file nor its system says. */
import { heightUnitOf } from '../../core/crs/heights';
import { formatCrs } from '../../core/crs/io/write';
import type { Crs, VerticalCrs } from '../../core/crs/model';
import { toAnyCrs } from '../../core/crs/parse';
import { attempt, GeodesyError, unlessRefused } from '../../core/errors';
import { quoted } from '../../core/spelling';
import type { Assumption } from '../../core/types';
import { assumptionsFor } from '../../documents/convert/position';
import type { BatchScan } from '../../documents/drivers/scan';
import { hasWgs84Figure, surfaceOf, unitOfHeight } from '../../documents/model/position';
import type { FoundPosition, Target } from '../../documents/model/types';
import { firstPosition } from '../positions';

export interface HeightReferenceChoice {
  readonly label: string;
  readonly description: string;
  /** The value for `ScanOptions.heightReference`. */
  readonly reference: string;
}

const EGM96 = 'EPSG:5773';

const definitionOfVertical = (vertical: VerticalCrs): string => vertical.code ?? formatCrs(vertical, 'wkt2');

/** Reads `ellipsoid`, `sea-level`, or the definition of a vertical system. */
export function readHeightReference(text: string): string {
  if (/^\s*ellipsoid(?:al)?\s*$/i.test(text)) return 'ellipsoid';
  if (/^\s*sea[- ]level\s*$/i.test(text)) return EGM96;
  const crs = unlessRefused(() => toAnyCrs(text));
  if (crs?.kind === 'vertical') return text;
  const message = `Heights are measured from "ellipsoid", "sea-level" or a vertical system such as EPSG:5703, not from ${quoted(text)}.`;
  throw new GeodesyError('invalid-argument', message);
}

/** Whether a conversion had to assume what its heights are measured from. */
export function lacksHeightReference(assumptions: readonly Assumption[]): boolean {
  return assumptions.some(({ remedy }) => remedy === 'height-reference');
}

/** The likely answers. Empty where converting `sample` to these targets does not depend on the answer. */
export function heightReferenceChoices(sample: FoundPosition, targets: readonly Target[]): HeightReferenceChoice[] {
  const target = targets.find((each) => {
    const assumptions = attempt(() => assumptionsFor(sample, each));
    return !(assumptions instanceof GeodesyError) && lacksHeightReference(assumptions);
  });
  if (!target) return [];
  const vertical = target.kind === 'crs' ? target.crs.compound?.vertical : undefined;
  const ellipsoid = {
    label: 'The ellipsoid of WGS 84',
    description: 'raw GPS or GNSS heights',
    reference: 'ellipsoid',
  };
  const seaLevel = {
    label: 'Sea level (EGM96)',
    description: 'as phones and handheld receivers show them',
    reference: EGM96,
  };
  const own =
    vertical && vertical.code !== EGM96
      ? [
          {
            label: vertical.datum.name,
            description: "the target's own vertical datum",
            reference: definitionOfVertical(vertical),
          },
        ]
      : [];
  // The file may say that they are above sea level, and leave open only which.
  return [...(sample.source.heightKind?.surface === 'geoid' ? [] : [ellipsoid]), ...own, seaLevel];
}

/**
 * What a document's heights are measured from after it is converted to `newCrs`, where that system has no heights and so
 * cannot say it. Undefined where that was not known, or where they would now be read in another unit.
 */
export function heightReferenceAfter(before: BatchScan, newCrs: Crs): string | undefined {
  const source = newCrs.kind === 'geocentric' || heightUnitOf(newCrs) ? undefined : firstPosition(before)?.source;
  if (source?.z === undefined || source.crs.kind === 'geocentric') return undefined;
  const { crs, heightKind } = source;
  if (unitOfHeight(crs, heightKind).size !== unitOfHeight(newCrs, heightKind).size) return undefined;
  if (crs.compound)
    return crs.compound.vertical.direction === 'up' ? definitionOfVertical(crs.compound.vertical) : undefined;
  const isGnss = surfaceOf(source) === 'ellipsoid' && hasWgs84Figure(crs);
  return isGnss ? 'ellipsoid' : before.options.heightReference;
}
