import { ThemeColor, type StatusBarItem, type TextDocument } from 'vscode';
import { GeodesyError, shortened } from '../../services/errors';
import { activeProjectionOf, onDidChangeActiveProjection } from '../active-crs';
import { keep } from '../context';
import { inert } from '../messages';

type StatusAppearance = Pick<StatusBarItem, 'text' | 'tooltip'> & Partial<Pick<StatusBarItem, 'backgroundColor'>>;

const LONGEST_LABEL = 32;

let isListening = false;

/** Names the active projection, or says why its definition cannot be read. Undefined for each point's own zone. */
export async function describe(
  document: TextDocument | undefined,
  onChange: () => void,
): Promise<StatusAppearance | undefined> {
  if (!isListening) keep(...onDidChangeActiveProjection(onChange));
  isListening = true;
  try {
    const { crs, origin } = await activeProjectionOf(document);
    if (!crs) return undefined;
    const label = crs.code ?? crs.name;
    const name = origin === 'file' ? `this file's own projection, ${crs.name}` : crs.name;
    return {
      text: `$(globe) ${inert(shortened(label, LONGEST_LABEL))}`,
      tooltip: inert(
        `Hovers, hints and the map show positions in ${name}. Click to choose another. No file is changed.`,
      ),
    };
  } catch (error) {
    if (!(error instanceof GeodesyError)) throw error;
    return {
      text: '$(warning) Invalid projection',
      tooltip: inert(`${error.message} Click to choose another.`),
      backgroundColor: new ThemeColor('statusBarItem.warningBackground'),
    };
  }
}
