/** Counts and measures the features of a layer, a batch at a time. */
import { sameCrs } from '../../core/crs/compare/same';
import type { Crs } from '../../core/crs/model';
import { attempt, GeodesyError } from '../../core/errors';
import { GrowingBox } from '../../core/math/growing-box';
import type { Assumption } from '../../core/types';
import { featuresIn } from '../../documents/contents/features';
import { checkAngles, readValues } from '../../documents/contents/read';
import { ColumnTypeFinder } from '../../documents/drivers/feature-table/column';
import type { BatchScan } from '../../documents/drivers/scan';
import { AUXILIARY, Coordinate, type SourceCrs } from '../../documents/model/coordinate';
import type { LayerField } from '../../documents/model/layer';
import { placeOf } from './bounds';

const MOST_FIELDS = 1000;
const ignore = (): void => undefined;

export class LayerTally {
  features = 0;
  vertices = 0;
  /** How many positions cannot be read or placed, and why the first cannot. */
  failed = 0;
  firstFailure: string | undefined;
  /** That of the first coordinate that can be read. */
  source: SourceCrs | undefined;
  hasSeveralSystems = false;
  columnsUnclear: string | undefined;
  /** Whether every batch has been added. */
  isWhole = false;
  readonly extent = new GrowingBox();
  readonly bounds = new GrowingBox();
  /** The same with longitudes from 0° to 360°. */
  private readonly eastward = new GrowingBox();
  private readonly columns = new Map<string, ColumnTypeFinder>();

  /**
   * `hasSchema` is set where the file states its count and its fields, so that they need not be found.
   * `systemUnclear` is why the system cannot be told, where the scans read the numbers as they stand.
   */
  constructor(
    private readonly hasSchema: boolean,
    readonly systemUnclear?: string,
  ) {}

  add({ contents, format, options, columnsUnclear }: BatchScan): void {
    this.columnsUnclear ??= columnsUnclear;
    if (columnsUnclear) {
      for (const { header } of contents.columns ?? []) this.column(header);
      return;
    }
    if (!this.hasSchema) {
      for (const { feature } of featuresIn(contents, ignore, ignore)) {
        this.features++;
        for (const [name, value] of feature.attributes) this.column(name, format.hasDatesAsText)?.add(value);
      }
    }
    for (const { message } of contents.faults) this.fail(message);
    const coordinate = new Coordinate();
    const read = (): Crs => {
      const crs = readValues(contents, coordinate);
      return (checkAngles(coordinate, crs), crs);
    };
    for (let i = 0; i < contents.coordinates.count; i++) {
      if (contents.coordinates.get(i, coordinate).flags & AUXILIARY) continue;
      this.vertices++;
      const crs = attempt(read);
      if (crs instanceof GeodesyError) {
        this.fail(crs.message);
        continue;
      }
      const { x, y, z } = coordinate;
      this.extent.add(x, y);
      if (this.systemUnclear) continue;
      this.source ??= coordinate.source;
      this.hasSeveralSystems ||= crs !== this.source!.crs && !sameCrs(crs, this.source!.crs as Crs);
      const place = placeOf(x, y, crs, options.context, crs.kind === 'geocentric' ? z : undefined);
      if (!place) continue;
      this.bounds.add(place.lon, place.lat);
      this.eastward.add(place.lon < 0 ? place.lon + 360 : place.lon, place.lat);
    }
  }

  /** The box on WGS 84, which crosses the antimeridian where the positions lie round that and leave out a quarter of the globe. */
  get narrowBounds(): readonly number[] | undefined {
    const [plain, eastward] = [this.bounds.box, this.eastward.box];
    if (!plain || !eastward) return undefined;
    const [west, south, east, north] = eastward;
    const crosses = west <= 180 && east >= 180 && east - west < Math.min(plain[2] - plain[0], 270);
    return crosses ? [west, south, east - 360, north] : plain;
  }

  get fields(): LayerField[] {
    return [...this.columns.values()].map((finder) => finder.column(ignore));
  }

  get assumptions(): readonly Assumption[] {
    return this.source?.assumptions ?? [];
  }

  private column(name: string, findsDates?: boolean): ColumnTypeFinder | undefined {
    if (!this.columns.has(name) && this.columns.size < MOST_FIELDS)
      this.columns.set(name, new ColumnTypeFinder(name, undefined, findsDates));
    return this.columns.get(name);
  }

  private fail(message: string): void {
    this.failed++;
    this.firstFailure ??= message;
  }
}
