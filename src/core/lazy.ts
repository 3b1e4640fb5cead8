/** Puts off making a value until it is first asked for, so that loading a module costs nothing. Undefined is not kept. */
export function lazy<T extends object | undefined>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

/** Keeps what `make` gives for each text, and starts afresh when it has kept `most`. */
export function remembered<T>(make: (text: string) => T, most = 20_000): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let value = known.get(text);
    if (value !== undefined || known.has(text)) return value as T;
    if (known.size >= most) known.clear();
    known.set(text, (value = make(text)));
    return value;
  };
}

/** Keeps what `make` gives for each object, for as long as the object lives. Undefined is not kept. */
export function rememberedFor<K extends object, T>(make: (key: K) => T): (key: K) => T {
  const known = new WeakMap<K, T>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = make(key)));
    return value;
  };
}
