import { execFileSync } from 'node:child_process';
import { APPROVED } from '../src/worker/examples/english';
import { expect, fileOf, test } from './support/app';

test('cross-validation gives the command line’s figure, and its cells open their tokens', async ({ app, page }) => {
  await app.create();
  await app.import(fileOf('stories.txt', APPROVED));
  await app.go('Evaluate');
  await app.choose('Score on', 'folds');
  await page.getByLabel('Folds').fill('4');
  await app.press('Enter');
  await app.button('Measure').click();
  await app.see('Standard deviation');
  const args = ['dist/cli/brillig.js', 'evaluate', '-', '--folds', '4', '--json'];
  const { tokens, accuracy } = JSON.parse(execFileSync('node', args, { input: APPROVED }).toString());
  const csv = (await app.download(() => app.button('Accuracy as CSV').click())).buffer.toString();
  expect(csv).toContain(`All,${tokens},${Math.round(tokens * accuracy)},${Number((accuracy * 100).toFixed(2))}\r`);
  expect((await app.download(() => app.button('By tag as LaTeX').click())).buffer.toString()).toContain(
    '\\begin{tabular}',
  );
  await app.button(/NOUN given VERB/).click();
  await app.dialog.getByRole('link').first().click();
  await expect(app.tagBox).toHaveAccessibleName(/: NOUN$/);
});

test('methods, stages and the learning curve', async ({ app, page }) => {
  await app.openExample();
  await app.go('Evaluate', 'Methods');
  await app.button('Compare the methods').click();
  await expect(page.getByRole('rowheader')).toHaveCount(6);
  await app.go('Stages');
  await app.button('Compare the stages').click();
  await app.see('Lexicon with both');
  await app.go('Learning curve');
  await app.button('Is more annotation helping?').click();
  await app.see(/More annotation/);
  await expect(page.getByRole('img', { name: /Learning curve/ })).toBeVisible();
  const svg = (await app.download(() => app.button('Learning curve as SVG').click())).buffer.toString();
  expect(svg).toMatch(/^<svg [^>]*xmlns=.*HMM and rules/s);
});

test('too little data gets a sentence, and a closed corpus its label', async ({ app }) => {
  await app.create();
  await app.import(fileOf('small.txt', 'the/DET dog/NOUN runs/VERB\n'.repeat(40)));
  await app.go('Evaluate');
  await app.button('Measure').click();
  await app.see('There is too little approved text');
  await app.choose('Score on', 'closed');
  await app.button('Measure').click();
  await app.see('Closed corpus: scored on the sentences it was trained on');
});

test('a long measurement can be stopped', async ({ app, page }) => {
  await app.create();
  await app.import(fileOf('stories.txt', APPROVED.repeat(10)));
  await app.go('Evaluate', 'Learning curve');
  await app.choose('Score on', 'folds');
  await app.button('Is more annotation helping?').click();
  await expect(page.getByRole('progressbar', { name: 'Measuring' })).toHaveAttribute('value', /\d/);
  await app.button('Stop').click();
  await app.go('Accuracy');
  await app.choose('Score on', '80/20');
  await app.button('Measure').click();
  await app.see('The tagger gets');
});
