/** What `JSON.parse` gives, before it has been checked. */
export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Undefined for a text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The object that a text holds, if it holds one. */
export function parseObject(text: string | undefined): JsonObject | undefined {
  const value = parseJson(text ?? '');
  return isObject(value) ? value : undefined;
}
