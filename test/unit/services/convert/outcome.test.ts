import { expect, test } from 'vitest';
import { notificationOf } from '../../../../src/services/convert/outcome';

test.each([
  [2, 'W0. W1. Done.'],
  [3, 'W0. W1. There is 1 more warning. Done.'],
  [4, 'W0. W1. There are 2 more warnings. Done.'],
])('of %i warnings, those that do not fit are counted', (length, text) => {
  const assumptions = Array.from({ length }, (_, i) => ({ kind: 'reading', message: `W${i}.`, warning: true }));
  expect(notificationOf('Done.', { converted: 1, failed: 0, failures: [], assumptions }).text).toBe(text);
});
