/** What the user has supplied for datum shifts. It applies to every transformer made afterwards. */
let version = 0;

/** Changes whenever a transformer made earlier may be out of date. */
export function preferencesVersion(): number {
  return version;
}

export function preferencesChanged(): void {
  version++;
}
