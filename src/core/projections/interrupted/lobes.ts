/** Goode's two ways of cutting the world, with the meridians that PROJ uses. */
import type { Interruption } from '../pseudocylindrical/parallels';

/** Cut through the oceans, to keep the continents whole. */
export const LAND_LOBES: Interruption = {
  north: [
    { west: -180, centre: -100, east: -40 },
    { west: -40, centre: 30, east: 180 },
  ],
  south: [
    { west: -180, centre: -160, east: -100 },
    { west: -100, centre: -60, east: -20 },
    { west: -20, centre: 20, east: 80 },
    { west: 80, centre: 140, east: 180 },
  ],
};

/** Cut through the continents, for a central meridian of 160° W. */
export const OCEAN_LOBES: Interruption = {
  north: [
    { west: -180, centre: -140, east: -90 },
    { west: -90, centre: -10, east: 60 },
    { west: 60, centre: 130, east: 180, claimsWestEdge: true },
  ],
  south: [
    { west: -180, centre: -110, east: -60 },
    { west: -60, centre: 20, east: 90 },
    { west: 90, centre: 150, east: 180, claimsWestEdge: true },
  ],
};
