// `npm test`. The editor and the browser download while the checks that need neither run.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fromRoot, run } from './project.mjs';

const fetched = once(spawn(process.execPath, [fromRoot('scripts/fetch-editor.mjs')], { stdio: 'inherit' }), 'exit');
for (const script of ['lint', 'types', 'test:unit']) run('npm', ['run', script]);
const [status] = await fetched;
if (status !== 0) process.exit(1);
run('npm', ['run', 'test:editor']);
