/** The attributes of exported features, under names that do not repeat. */
import type { FeatureColumns } from '../../contents/feature-writer';
import type { Attribute, AttributeValue } from '../../model/feature';
import type { FeatureBatch, Layer } from '../../model/layer';

/** The last names that had no repeat, which are usually those of the next feature too. */
let distinctNames: readonly string[] = [];

/** Names that repeat get a number: `id`, `id_2`. */
export function withDistinctNames<T>(named: readonly (readonly [string, T])[]): readonly (readonly [string, T])[] {
  let isKnown = named.length === distinctNames.length;
  for (let i = 0; isKnown && i < named.length; i++) isKnown = named[i][0] === distinctNames[i];
  if (isKnown) return named;
  const names = named.map((attribute) => attribute[0]);
  if (new Set(names).size === named.length) {
    distinctNames = names;
    return named;
  }
  const counts = new Map<string, number>();
  return named.map(([name, value]) => {
    let [own, count] = [name, counts.get(name) ?? 1];
    while (counts.has(own)) own = `${name}_${++count}`;
    counts.set(own, 1).set(name, count);
    return [own, value];
  });
}

/** The values of a layer's batch, column by column. `more` are the same for each feature. */
export function attributeColumns(
  batch: FeatureBatch,
  fields: Layer['fields'],
  more: readonly Attribute[],
): Omit<FeatureColumns, 'geometries'> {
  const each = (valueAt: (feature: number) => AttributeValue): AttributeValue[] =>
    Array.from({ length: batch.count }, (_, i) => valueAt(i));
  const own = fields.map(({ name }, k) => [name, batch.columns?.[k] ?? each((i) => batch.attribute(i, k))] as const);
  const shared = more.map(([name, value]) => [name, each(() => value)] as const);
  return { ids: batch.ids, attributes: withDistinctNames([...own, ...shared]) };
}
