import { readFile } from 'node:fs/promises';
import { test as base, expect, type Page } from '@playwright/test';

export { expect };

export function fileOf(name: string, content: string | Buffer) {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
}

/** The app as a user sees it. */
export class App {
  constructor(readonly page: Page) {}

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  get dialog() {
    return this.page.getByRole('dialog');
  }

  get tagBox() {
    return this.page.getByRole('grid').getByRole('combobox');
  }

  /** The row of a word in the open sentence. */
  row(form: string) {
    return this.page
      .locator('.open .token-row')
      .filter({ has: this.page.locator('.form').getByText(form, { exact: true }) });
  }

  valueOf(form: string, layer: 'lemma' | 'features' | 'gloss') {
    return this.row(form).locator(`.${layer}-cell .value > :is(bdi, .blank)`);
  }

  tagOf(form: string) {
    return this.row(form).locator('.tag-cell .tag').first();
  }

  async go(...links: string[]) {
    for (const name of links) await this.page.getByRole('navigation').getByRole('link', { name, exact: true }).click();
  }

  async menu(name: string, choice: string) {
    await this.button(name).click();
    await this.page.getByRole('menuitem', { name: choice, exact: true }).click();
    await expect(this.page.getByRole('menu')).toBeHidden();
  }

  async choose(label: string, option: string) {
    await this.page.getByLabel(label, { exact: true }).selectOption(option);
  }

  async press(...keys: string[]) {
    for (const key of keys) {
      // An Enter straight after another counts as a slip of the finger, and approves nothing.
      if (key === 'Enter') await this.page.waitForTimeout(170);
      await this.page.keyboard.press(key);
    }
  }

  /** Types tags from the cursor on. */
  async typeTags(tags: string) {
    for (const tag of tags.split(' ')) await this.page.keyboard.type(`${tag}\n`);
  }

  async saved() {
    await expect(this.page.getByRole('status')).toHaveText('Saved');
  }

  async see(text: string | RegExp) {
    await expect(this.page.getByText(text).first()).toBeVisible();
  }

  async create(name = 'Test', preset?: string) {
    await this.page.goto('./');
    await this.button('New project').click();
    await this.page.getByRole('textbox', { name: 'Project name' }).fill(name);
    if (preset) await this.choose('Tags', preset);
    await this.button('Create').click();
    await expect(this.page.getByRole('textbox', { name: 'Text to tag' })).toBeVisible();
  }

  async suggested() {
    await expect(this.page.locator('[data-suggested]')).toBeVisible();
    await expect(this.tagBox).toBeFocused();
  }

  async paste(text: string) {
    await this.go('Texts', 'Paste');
    await this.page.getByRole('textbox', { name: 'Text to tag' }).fill(text);
    await this.button('Tag text').click();
    await this.suggested();
  }

  async start(text: string) {
    await this.create();
    await this.paste(text);
  }

  async turnOnLayers(...names: string[]) {
    await this.go('Settings');
    for (const name of names) {
      const box = this.page.getByRole('checkbox', { name, exact: true });
      if (!(await box.isChecked())) await box.click();
      await expect(box).toBeChecked();
      await this.saved();
    }
  }

  async openExample() {
    await this.page.goto('./');
    await this.button('Try the example').click();
    await this.suggested();
  }

  async pick(button: string, files) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button(button).click();
    await (await chooser).setFiles(files);
  }

  async confirm(button: string) {
    await this.dialog.getByRole('button', { name: button, exact: true }).click();
    await expect(this.dialog).toBeHidden();
  }

  async import(files) {
    await this.go('Texts');
    await this.pick('Open files…', files);
    await this.confirm('Import');
  }

  async download(start: () => Promise<unknown>) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return fileOf(download.suggestedFilename(), await readFile(await download.path()));
  }

  async exportFile(format: string, sentences: 'approved' | 'all' = 'approved') {
    await this.go('Texts');
    await this.button('Export…').click();
    await this.choose('Format', format);
    await this.choose('Sentences', sentences);
    return this.download(() => this.confirm('Download'));
  }

  async export(format = 'slash', sentences: 'approved' | 'all' = 'approved') {
    return (await this.exportFile(format, sentences)).buffer.toString();
  }

  async backUp() {
    await this.go('Texts');
    return this.download(() => this.button('Download a backup').last().click());
  }

  async restore(file, button = 'Restore') {
    await this.page.goto('./');
    await this.pick('Open a file', file);
    await this.confirm(button);
    await this.saved();
  }
}

/** Every test also fails on an uncaught error, a breach of the security policy, or a request to another host. */
export const test = base.extend<{ app: App; colleague: App }>({
  app: async ({ page, context }, use) => {
    const faults: string[] = [];
    context.on('weberror', (error) => faults.push(String(error.error().stack)));
    context.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    context.on('request', (request) => /^http(?!:\/\/localhost)/.test(request.url()) && faults.push(request.url()));
    await use(new App(page));
    expect(faults).toEqual([]);
  },
  colleague: async ({ browser }, use) => {
    const context = await browser.newContext();
    await use(new App(await context.newPage()));
    await context.close();
  },
});
