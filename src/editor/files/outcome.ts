/** Tells what a command did to a file, and lists the rows that failed. */
import { commands, window, workspace, type OutputChannel, type Uri } from 'vscode';
import { countPositions, notificationOf, type CommandOutcome } from '../../services/convert/outcome';
import { downloadableGrids } from '../../services/missing-grids';
import { keep } from '../context';
import { showExplainedWarning } from '../manual/learn-more';
import { showBriefly, showInfo } from '../messages';
import { downloadButton, getGrids, showingRefusals } from '../refusals';

let channel: OutputChannel | undefined;

const USE_NEAREST = 'Use the Nearest Shift';

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

function log(uri: Uri, headline: string, { failed, failures, assumptions }: CommandOutcome): OutputChannel {
  if (!channel) keep((channel = window.createOutputChannel('Geodesy')));
  const path = workspace.asRelativePath(uri);
  const lines = [
    `${path}: ${headline}`,
    ...assumptions.map(({ message, warning }) => `${warning ? 'Warning' : 'Assumed'}: ${message}`),
    ...failures.map(({ line, message }) => `${path}:${line}: ${message}`),
    ...(failed > failures.length ? [`${(failed - failures.length).toLocaleString('en')} more failed.`] : []),
  ];
  channel.replace(`${lines.map(oneLine).join('\n')}\n`);
  return channel;
}

export interface FollowUps {
  /** Buttons by their titles. */
  readonly actions?: Readonly<Record<string, () => PromiseLike<unknown>>>;
  /** Does the job again, after the user has got a grid that it lacked, or has chosen a datum shift. */
  readonly redo?: () => Promise<unknown>;
}

/**
 * `did` words the result for a count of positions. What went wrong comes before it, so that it does not read as a
 * success.
 */
export function reportOutcome(
  uri: Uri,
  did: (positions: string) => string,
  outcome: CommandOutcome,
  followUps: FollowUps = {},
): void {
  void showingRefusals(() => report(uri, did, outcome, followUps));
}

async function report(
  uri: Uri,
  did: (positions: string) => string,
  outcome: CommandOutcome,
  { actions = {}, redo }: FollowUps,
): Promise<unknown> {
  const { converted, failed, assumptions } = outcome;
  const isDone = converted > 0 || outcome.copiedRows !== undefined;
  const headline = isDone ? `${did(countPositions(converted))}.` : 'Nothing was changed.';
  if (!isDone && failed === 0) return showInfo('Nothing was changed, because no coordinates were found to work on.');
  const titles = Object.keys(actions);
  if (failed === 0 && assumptions.length === 0 && titles.length === 0) return showBriefly(headline);

  const { text, isWarning, isComplete } = notificationOf(headline, outcome);
  const output = log(uri, headline, outcome);
  const grids = downloadableGrids(assumptions);
  const [download, details] = [downloadButton(grids), failed > 0 ? 'Show Failed Rows' : 'Show Details'];
  const nearest = redo && assumptions.find((each) => each.nearestOperation)?.nearestOperation;
  const remedies = [...titles, ...(grids.length > 0 ? [download] : []), ...(nearest ? [USE_NEAREST] : [])];
  // VS Code cuts a notification with no button to one line, which would hide most of a warning.
  const buttons = isComplete && (!isWarning || remedies.length > 0) ? remedies : [...remedies, details];
  const chosen = await (isWarning ? showExplainedWarning(text, assumptions, ...buttons) : showInfo(text, ...buttons));
  if (chosen === download) return (await getGrids(grids)) && redo?.();
  if (nearest && chosen === USE_NEAREST) {
    await commands.executeCommand('geodesy.selectDatumOperation', { use: nearest.join(' + ') });
    return redo();
  }
  return chosen === details ? output.show(true) : chosen && actions[chosen]();
}
