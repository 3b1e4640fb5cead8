/** Messages and saved state between the webview and VS Code. */
import type { ViewerMessage, FromViewer } from './dataset/messages';
import type { SavedViewer } from './dataset/state';
import type { ToHost } from './messages';
import type { SavedPreview } from './state/saved';

type Message = ToHost | ViewerMessage<FromViewer>;
type State = Partial<SavedPreview> & { readonly viewer?: SavedViewer };

declare function acquireVsCodeApi(): {
  postMessage(message: Message): void;
  getState(): State | undefined;
  setState(state: State): void;
};

const api = acquireVsCodeApi();

export const send = (message: Message): void => api.postMessage(message);
export const savedState = (): State | undefined => api.getState();
/** The map and the dataset viewer each save their own part. */
export const saveState = (part: State): void => api.setState({ ...api.getState(), ...part });

export function onMessage<T>(listener: (message: T) => void): void {
  window.addEventListener('message', ({ origin, data }: MessageEvent<T>) => {
    if (origin === window.origin) listener(data);
  });
}
