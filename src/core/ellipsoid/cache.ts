import type { Ellipsoid } from './types';

/** Computes a value once for each ellipsoid, on first use. */
export function perEllipsoid<T>(compute: (e: Ellipsoid) => T): (e: Ellipsoid) => T {
  const values = new WeakMap<Ellipsoid, T>();
  return (e) => {
    let value = values.get(e);
    if (value === undefined) values.set(e, (value = compute(e)));
    return value;
  };
}
