// What a person does in the map preview, for the browser tests and the benchmark.
import { runCommand, webview } from './workbench.mjs';

export class Preview {
  static async open(page) {
    await runCommand(page, 'Geodesy: Open Map Preview to the Side');
    const preview = new Preview(page);
    await preview.frame.getByRole('img', { name: /^Map in/ }).waitFor();
    return preview;
  }

  constructor(page) {
    this.page = page;
    this.frame = webview(page);
  }

  pane = (slot = 0) => this.frame.locator('.pane').nth(slot);
  map = (slot = 0) => this.pane(slot).getByRole('application');
  title = (slot = 0) => this.pane(slot).locator('.name').innerText();
  field = (name) => this.frame.getByRole('textbox', { name, exact: true });

  button(name) {
    const role = (kind) => this.frame.getByRole(kind, { name, exact: true });
    return role('button').or(role('switch')).first();
  }

  /** Opens the drawer with that name, or with none closes the one that is open. */
  async drawer(name) {
    const [open] = await this.frame.locator('.drawer h2').allTextContents();
    if (open === name) return;
    await this.button(name ?? `Close ${open}`).click();
    await this.frame.getByRole('complementary', { name }).waitFor({ state: name ? 'visible' : 'detached' });
  }

  async type(name, text) {
    await this.drawer('Parameters');
    await this.field(name).fill(text);
    await this.field(name).press('Enter');
  }

  /** Tries a definition on the current map, and waits for the map to show it. */
  async define(definition) {
    await this.type('Definition', definition);
    await this.frame.locator('.definition').evaluate(async (field, text) => {
      while (field.getAttribute('title') !== text) await new Promise(requestAnimationFrame);
    }, definition);
  }

  async shade(label) {
    await this.drawer('Layers');
    await this.frame.getByRole('combobox', { name: 'Distortion' }).selectOption({ label });
  }

  /** The readout's values by their symbols. */
  readout(slot = 0) {
    return this.pane(slot)
      .locator('.readout dl > div')
      .evaluateAll((cells) =>
        Object.fromEntries(cells.map(({ children }) => [...children].map((each) => each.textContent))),
      );
  }

  /** Drags between two points, given in pixels from the middle of the map. */
  async drag([x0, y0], [x1, y1], slot = 0) {
    const { x, y, width, height } = await this.map(slot).boundingBox();
    const [across, down] = [x + width / 2, y + height / 2];
    await this.page.mouse.move(across + x0, down + y0);
    await this.page.mouse.down();
    await this.page.mouse.move(across + x1, down + y1, { steps: 3 });
    await this.page.mouse.up();
  }
}
