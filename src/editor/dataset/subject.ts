import type { TextEditor } from 'vscode';
import type { OperationContext } from '../../core/operations/context';
import type { FoundPosition } from '../../documents/model/types';
import { GeodesyError } from '../../services/errors';
import type { DocumentFeatures } from '../../services/preview/features';
import type { FollowedDocument } from '../../services/preview/maps';
import { lastAtOrBefore } from '../../services/preview/shapes';
import { type MapSubject, systemAndPlaceOf } from '../preview/subject';

/** The layer that the viewer shows, as its map sees it. */
export class LayerSubject implements MapSubject {
  active = false;
  features?: DocumentFeatures;
  cursor?: FoundPosition;
  feature?: number;
  context?: OperationContext;
  place?: FollowedDocument['place'];
  own?: FollowedDocument['own'];

  /** `onClick` is given the row of a feature that the user selects on the map. */
  constructor(
    private readonly onChange: () => void,
    private readonly onClick: (row: number) => void,
  ) {}

  get address(): string | undefined {
    return this.features?.document;
  }

  show(features: DocumentFeatures | undefined, context?: OperationContext): void {
    if (features?.revision !== this.features?.revision) this.feature = this.cursor = undefined;
    Object.assign(this, { features, context }, systemAndPlaceOf(features));
    this.onChange();
  }

  /** Undefined if the map does not have that row. */
  featureOf(row: number): number | undefined {
    const indices = this.features?.rows?.indices ?? [];
    const feature = lastAtOrBefore(indices, row);
    return indices[feature] === row ? feature : undefined;
  }

  /** Highlights a feature, or marks the position of one that is not drawn. */
  mark(feature?: number, cursor?: FoundPosition): void {
    this.feature = feature;
    this.cursor = cursor;
    this.onChange();
  }

  setActive(active: boolean): void {
    this.active = active;
    // The panel is still getting ready when it calls this.
    if (active) queueMicrotask(this.onChange);
  }

  reveal(revision: number, feature: number): Promise<void> {
    const row = this.features?.revision === revision ? this.features.rows?.indices.at(feature) : undefined;
    return Promise.resolve(row === undefined ? undefined : this.onClick(row));
  }

  showEditor(): Promise<TextEditor> {
    return Promise.reject(new GeodesyError('invalid-argument', 'This file is shown read-only, and has no text.'));
  }

  dispose(): void {
    this.active = false;
  }
}
