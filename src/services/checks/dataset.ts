/** Checks the layers of a binary file, a batch at a time. A finding is at the file's start, and its message names the feature. */
import type { Records } from '../../checks/data/geometries';
import { CheckedData } from '../../checks/data/subject';
import type { Finding } from '../../checks/rule';
import { DATA_RULES } from '../../checks/rules/for-data';
import { UNREADABLE } from '../../checks/rules/unreadable';
import { WRONG_SYSTEM } from '../../checks/rules/wrong-system';
import { runRules } from '../../checks/runner';
import { toCrs } from '../../core/crs/parse';
import { embeddedReading } from '../../documents/convert/datasets';
import { LayerReader } from '../../documents/convert/layers/reader';
import type { EmbeddedDocument } from '../../documents/drivers/dataset';
import type { OpenDataset } from '../../documents/drivers/open-dataset';
import { scanDocument, scanOfBatch } from '../../documents/drivers/scan';
import { readAll } from '../../documents/io/source';
import { GEOMETRY_TYPES, type Layer } from '../../documents/model/layer';
import { lineCounter } from '../../documents/model/lines';
import { awaited } from '../../documents/model/task';
import type { ScanOptions, Task } from '../../documents/model/types';
import { firstPointsOf, type SystemDoubt, systemDoubtOf } from '../datasets/system-doubt';
import { decodeText } from '../files/decode';
import { checkData, MOST_FINDINGS } from './data';
import type { CheckOptions } from './options';

function recordsOf(layer: Layer, reader: LayerReader, isMisplaced: boolean): Records {
  const { geometries } = reader.features!;
  return {
    labelAt: (offset) => `${layer.label}, ${geometries ? 'feature' : 'row'} ${reader.lineAt(offset)}`,
    isMultiPolygon: (offset) =>
      !geometries?.types || GEOMETRY_TYPES[geometries.types[offset] % 1000] === 'MultiPolygon',
    isMisplaced,
    hasGeodesicEdges: layer.geometry?.hasGeodesicEdges,
  };
}

/** The viewer's judgement of a layer's system. One that is missing, or only used far from its home, may be no mistake. */
function findingOfDoubt({ label }: Layer, { kind, message }: SystemDoubt, { severities }: CheckOptions): Finding[] {
  const rule = kind === 'unusable' ? UNREADABLE : WRONG_SYSTEM;
  const isUncertain = kind === 'undeclared' || kind === 'outside-area';
  const chosen = severities.get(rule.id) ?? rule.severity;
  if (chosen === 'off') return [];
  const severity = isUncertain ? 'hint' : chosen;
  return [{ start: 0, end: 0, rule: rule.id, severity, message: `${label}: ${message}`, fixes: [], remedies: [] }];
}

function* checkLayer(
  layer: Layer,
  { format }: OpenDataset,
  reading: ScanOptions,
  options: CheckOptions,
): Task<Finding[]> {
  const { severities, most = MOST_FINDINGS } = options;
  const doubt = systemDoubtOf(
    reading.crs === undefined ? layer : { ...layer, crs: toCrs(reading.crs) },
    yield* awaited(firstPointsOf(layer)),
  );
  // TopoJSON has no place for a system.
  const isUsual = doubt?.kind === 'undeclared' && format.id === 'topojson';
  const findings = doubt && !isUsual ? findingOfDoubt(layer, doubt, options) : [];
  if (layer.coverage) return findings;
  const reader = new LayerReader((layer.geometry && layer.withoutAttributes?.()) ?? layer, format, reading);
  try {
    for (let batch; findings.length < most && (batch = yield* reader.next()) && !batch.columnsUnclear;) {
      if (batch.coordinates.count + batch.faults.length === 0) continue;
      // A table need not name its system, as a CSV file need not.
      const scan = scanOfBatch(batch, { ...format, mayOmitCrs: !layer.geometry }, reading);
      const isMisplaced = doubt !== undefined && (doubt.kind === 'contradicted' || scan.systemUnclear !== undefined);
      const data = new CheckedData(scan, most, undefined, recordsOf(layer, reader, isMisplaced));
      for (const finding of yield* runRules(DATA_RULES, 'data', data, severities, most)) findings.push(finding);
    }
    return findings;
  } finally {
    yield* awaited(reader.close());
  }
}

function* checkEmbedded(document: EmbeddedDocument, reading: ScanOptions, options: CheckOptions): Task<Finding[]> {
  const text = decodeText(yield* awaited(readAll(document.text.read())));
  const findings = yield* checkData(
    yield* scanDocument(text, '', embeddedReading(document, { scan: reading }).scan),
    options,
  );
  const lineAt = lineCounter(text);
  return findings.map((finding) => {
    const message = `${document.label}, line ${lineAt(finding.start)}: ${finding.message}`;
    return { ...finding, start: 0, end: 0, message, fixes: [], remedies: [] };
  });
}

export function* checkDataset(dataset: OpenDataset, reading: ScanOptions, options: CheckOptions): Task<Finding[]> {
  const hasGeometries = dataset.layers.some((layer) => !('text' in layer) && layer.geometry);
  const findings: Finding[][] = [];
  for (const layer of dataset.layers) {
    if ('text' in layer) findings.push(yield* checkEmbedded(layer, reading, options));
    // Beside layers of features, a table holds their attributes or their styles.
    else if (layer.coverage ?? layer.geometry ?? !hasGeometries)
      findings.push(yield* checkLayer(layer, dataset, reading, options));
  }
  return findings.flat();
}
