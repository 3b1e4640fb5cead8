// `npm run build`: fills dist/ with the extension, the webview, the library and the command line.
// `--debug` makes the extension one file with a source map, and `--no-types` skips the library's declarations.
import { bundle } from './build/bundles.mjs';
import { writeDeclarations } from './build/declarations.mjs';

await bundle({ debug: process.argv.includes('--debug') });
if (!process.argv.includes('--no-types')) writeDeclarations();
