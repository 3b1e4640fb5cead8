/** Collects the geometries of a batch as a driver reads them, from the vertex up. */
import { doubled } from './doubled';
import { GEOMETRY_KINDS, type Geometries } from './layer';

const ROOM = 1024;

export class GeometryBuilder {
  vertexCount = 0;
  private xy: Float64Array = new Float64Array(2 * ROOM);
  private z: Float64Array = new Float64Array(ROOM);
  private m: Float64Array | undefined;
  private ringCount = 0;
  private ringOffsets = new Uint32Array(ROOM + 1);
  private partCount = 0;
  private partOffsets = new Uint32Array(ROOM + 1);
  private kinds = new Uint8Array(ROOM);
  private featureCount = 0;
  private featureOffsets = new Uint32Array(ROOM + 1);
  private flags = new Uint8Array(ROOM);
  private types = new Uint16Array(ROOM);
  private hasTypes = false;

  addVertex(x: number, y: number, z: number, m = NaN): void {
    const index = this.vertexCount++;
    if (index === this.z.length) this.growVertices();
    this.xy[2 * index] = x;
    this.xy[2 * index + 1] = y;
    this.z[index] = z;
    if (this.m || !Number.isNaN(m)) (this.m ??= new Float64Array(this.z.length).fill(NaN))[index] = m;
  }

  /** A ring without vertices is left out, and so is a part without rings. */
  endRing(): void {
    if (this.vertexCount === this.ringOffsets[this.ringCount]) return;
    if (++this.ringCount === this.ringOffsets.length) this.ringOffsets = doubled(this.ringOffsets);
    this.ringOffsets[this.ringCount] = this.vertexCount;
  }

  endPart(kind: (typeof GEOMETRY_KINDS)[number]): void {
    if (this.ringCount === this.partOffsets[this.partCount]) return;
    if (this.partCount === this.kinds.length) this.growParts();
    this.kinds[this.partCount++] = kind === GEOMETRY_KINDS[0] ? 0 : GEOMETRY_KINDS.indexOf(kind);
    this.partOffsets[this.partCount] = this.ringCount;
  }

  /** `type` is as in `Geometries.types`. Give it for every feature or for none. */
  endFeature(flags: number, type?: number): void {
    if (this.featureCount === this.flags.length) this.growFeatures();
    this.hasTypes = type !== undefined;
    this.flags[this.featureCount] = flags;
    this.types[this.featureCount++] = type ?? 0;
    this.featureOffsets[this.featureCount] = this.partCount;
  }

  build(): Geometries {
    const { vertexCount, featureCount, partCount } = this;
    return {
      featureOffsets: this.featureOffsets.slice(0, featureCount + 1),
      flags: this.flags.slice(0, featureCount),
      partOffsets: this.partOffsets.slice(0, partCount + 1),
      kinds: this.kinds.slice(0, partCount),
      ringOffsets: this.ringOffsets.slice(0, this.ringCount + 1),
      xy: this.xy.slice(0, 2 * vertexCount),
      z: this.z.slice(0, vertexCount),
      m: this.m?.slice(0, vertexCount),
      types: this.hasTypes ? this.types.slice(0, featureCount) : undefined,
    };
  }

  private growVertices(): void {
    [this.xy, this.z, this.m] = [doubled(this.xy), doubled(this.z), this.m && doubled(this.m)];
  }

  private growParts(): void {
    [this.kinds, this.partOffsets] = [doubled(this.kinds), doubled(this.partOffsets)];
  }

  private growFeatures(): void {
    [this.flags, this.types] = [doubled(this.flags), doubled(this.types)];
    this.featureOffsets = doubled(this.featureOffsets);
  }
}

/** The first vertex of a feature. For the number of features, it is the number of vertices. */
export function firstVertexOf({ featureOffsets, partOffsets, ringOffsets }: Geometries, feature: number): number {
  return ringOffsets[partOffsets[featureOffsets[feature]]];
}
