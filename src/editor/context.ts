import type { Disposable, ExtensionContext } from 'vscode';

let current: ExtensionContext;

/** Activation leaves the context here for the modules that load later. */
export function setExtensionContext(context: ExtensionContext): void {
  current = context;
}

export function extensionContext(): ExtensionContext {
  return current;
}

/** Disposes of these when the extension stops. */
export function keep(...disposables: Disposable[]): void {
  current.subscriptions.push(...disposables);
}
