import type { ProjectionDeclaration } from './types';

export const WORLD_PROJECTIONS: readonly ProjectionDeclaration[] = [];
