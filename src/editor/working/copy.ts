import { copyText } from '../messages';
import { shownMarkdown } from './show';

/** The worksheet's link. */
export async function run(): Promise<void> {
  const markdown = shownMarkdown();
  if (markdown === undefined) return;
  await copyText(markdown, 'Copied the working as Markdown.');
}
