import { isTextScan } from '../../documents/drivers/scan';
import { lostSignsIn } from '../data/lost-signs';
import type { Rule } from '../rule';

export const LOST_SIGN: Rule = {
  id: 'lost-sign',
  severity: 'warning',
  description: 'A longitude or a latitude that would lie among its neighbours with a minus sign.',
  *data(data, report) {
    const { scan, wrongSystem, most } = data;
    if (isTextScan(scan) && !wrongSystem)
      (yield* lostSignsIn(scan.contents, yield* data.vertices(), most)).forEach(report);
  },
};
