/** What a map is about: the text editor that was last active, or a dataset that a custom editor shows. */
import type { Disposable, TextDocument, TextEditor } from 'vscode';
import type { DocumentFeatures } from '../../services/preview/features';
import type { FollowedDocument } from '../../services/preview/maps';

export interface MapSubject extends FollowedDocument, Disposable {
  /** Absent where it is not text. */
  readonly document?: TextDocument;
  /** It need do no work while the map is hidden. When it is set active, it reports a change. */
  setActive(active: boolean): void;
  /** Shows the feature that the user clicked on the map, or one of its vertices: as text, or as a table's row. */
  reveal(revision: number, feature: number, vertex?: number): Promise<void>;
  /** Brings its text into sight. Refuses where it has none. */
  showEditor(): Promise<TextEditor>;
}

/** What a map needs of features that have no text, and so neither a definition nor a cursor. */
export function systemAndPlaceOf(features?: DocumentFeatures): Pick<FollowedDocument, 'own' | 'place'> {
  const [crs, [lon, lat]] = [features?.crs, features?.positions ?? []];
  return {
    own: crs?.kind === 'projected' ? { crs, isDefinition: false } : undefined,
    place: crs && lon !== undefined ? { position: { lon, lat }, crs } : undefined,
  };
}
