// `npm run build`: fills dist/ with the extension, the webview, the library and the command line.
import { bundle } from './build/bundles.mjs';
import { writeDeclarations } from './build/declarations.mjs';

await bundle();
if (!process.argv.includes('--no-types')) writeDeclarations();
