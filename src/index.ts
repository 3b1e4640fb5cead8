/** The library. Angles are in degrees; points are easting or longitude first, in their system's own units. */
export { transformer, type Transformer } from './core/crs/transformer';
export { ellipsoid } from './core/ellipsoid/ellipsoid';
export { auxiliaryLatitude, geodeticLatitude } from './core/ellipsoid/latitudes';
export { GeodesyError, type ErrorCode } from './core/errors';
