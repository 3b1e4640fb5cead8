import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import manifest from '../../package.json';

describe('activation', () => {
  it('registers every command that the manifest offers', async () => {
    const registered = await vscode.commands.getCommands();
    const missing = manifest.contributes.commands.filter(({ command }) => !registered.includes(command));
    assert.deepEqual(missing, []);
  });
});
