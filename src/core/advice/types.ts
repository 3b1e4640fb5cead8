import type { Crs } from '../crs/model';
import type { Ellipsoid } from '../ellipsoid/types';
import type { Position } from '../types';

/** The properties that a map can be asked to have. */
export const GOALS = [
  { id: 'conformal', label: 'Conformal', description: 'True angles and local shapes, for surveying and navigation' },
  { id: 'equal-area', label: 'Equal-area', description: 'True areas, for densities and statistics' },
  { id: 'compromise', label: 'Compromise', description: 'Low distortion overall, whatever the property' },
  { id: 'equidistant', label: 'Equidistant', description: 'True distances and directions from the centre' },
  { id: 'true-meridians', label: 'True meridians', description: 'True distances north and south' },
  { id: 'rhumb-lines', label: 'Straight rhumb lines', description: 'A course of constant bearing is a straight line' },
  { id: 'great-circles', label: 'Straight great circles', description: 'The shortest route is a straight line' },
  { id: 'globe', label: 'Global look', description: 'The Earth as seen from far away' },
  {
    id: 'ground',
    label: 'Low distortion at ground',
    description: "Grid lengths that are those on the ground, at a site's height",
  },
] as const;

export type Goal = (typeof GOALS)[number]['id'];

/** What a low-distortion projection is designed for. Heights are in metres above the ellipsoid. */
export interface Site {
  readonly height: number;
  /** Places whose own heights are known. */
  readonly points?: readonly (Position & { readonly height: number })[];
  /** The system of the site's data, whose datum and unit the design takes. */
  readonly crs?: Crs;
  /** What the heights rest on. */
  readonly note?: string;
}

export interface SuggestOptions {
  /** Needed for the goal `ground`. */
  readonly site?: Site;
  /** What the map is to show. With three or more, the region is their convex outline, which may lie obliquely. */
  readonly positions?: readonly Position[];
  /** The figure of another body, for which no catalogue systems are listed. Default WGS 84. */
  readonly ellipsoid?: Ellipsoid;
}

/** A projection for a region, as plain data. */
export interface Suggestion {
  readonly name: string;
  /** A PROJ string, or a code such as `EPSG:5070`. */
  readonly definition: string;
  /** `tuned` for a projection of Snyder's list fitted to the region, `catalogue` for a system that covers it. */
  readonly origin: 'tuned' | 'catalogue';
  /** The branch of Snyder's list, such as "3.A.2 East-west extent, away from the Equator", or the area of use. */
  readonly reason: string;
  /** Set where the branch is the one that this region's size and shape lead to, or on a far better map than that. */
  readonly recommended: boolean;
  /** The largest |scale − 1| in any direction anywhere in the region; null where it has no bound. */
  readonly worst: number | null;
  /** The root mean square of ln(scale) along Tissot's two axes, weighted by area. */
  readonly rms: number;
  /** Both errors as a short phrase, such as "worst 1.19%, RMS 0.82%". Errors under 1% have one unit in a list. */
  readonly summary: string;
  /** A limit that the user should know of, as a sentence. */
  readonly caveat?: string;
}

/** A suggestion's reason in plain words, and where it starts with one, the number of its branch in Snyder's list. */
export function splitReason({ reason }: Suggestion): { words: string; source?: string } {
  const [, branch, words = reason] = /^(\d(?:\.\w)*) (.*)/.exec(reason) ?? [];
  return { words, source: branch && `Branch ${branch} of Snyder's list of suggested projections` };
}
