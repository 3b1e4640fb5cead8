// `npm run package`
import { packageExtension } from './build/vsix.mjs';

await packageExtension();
