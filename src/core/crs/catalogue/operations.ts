/** The catalogue's operations between datums. */
import type { AreaOfUse } from '../model';
import { areaAt, decodedOnce, fieldsOf, tables } from './tables';

export interface OperationRow {
  /** Rows of the table of datums. */
  readonly source: number;
  readonly target: number;
  readonly code: string;
  readonly name: string;
  readonly accuracy?: number;
  readonly area?: AreaOfUse;
  readonly isOffshore: boolean;
  /** Whether it is defined between two-dimensional geographic systems. */
  readonly isFlat: boolean;
  /** A superseded one is used only when chosen; a deprecated one only as a step of a chain. */
  readonly status: 'current' | 'superseded' | 'deprecated';
  /**
   * What `values` holds. `helmert`, and `matrix` for one with exact rotations: the parameters as `Helmert` lists them.
   * `offset`: arc-seconds east and north. `grid` and `reversed-grid`: the names that one file goes by.
   * `model`: the name of a file that is no grid of offsets. `chain`: the codes of its steps.
   */
  readonly method: 'helmert' | 'matrix' | 'offset' | 'grid' | 'reversed-grid' | 'model' | 'chain';
  readonly values: readonly string[];
}

/** The operations that lead from a datum or to it. */
export const operationsOn = decodedOnce((datum: number): OperationRow[] => {
  const end = `${datum}|`;
  return tables().operations.flatMap((text, row) =>
    text.startsWith(end) || text.startsWith(end, text.indexOf('|') + 1) ? operationAt(row) : [],
  );
});

const operationAt = decodedOnce((row: number): OperationRow => {
  const [source, target, code, name, accuracy, area, flags, method, ...values] = fieldsOf('operations', row);
  return {
    source: Number(source),
    target: Number(target),
    code,
    name,
    accuracy: accuracy ? Number(accuracy) : undefined,
    area: areaAt(area),
    isOffshore: !!area && !!fieldsOf('areas', area)[6],
    isFlat: !flags.includes('x'),
    status: flags.includes('d') ? 'deprecated' : flags.includes('s') ? 'superseded' : 'current',
    method: method as OperationRow['method'],
    values,
  };
});
