import { expect, fileOf, test } from './support/app';

async function send(app, blind = false) {
  await app.go('Texts', 'Team');
  if (blind) await app.page.getByLabel('For an independent second opinion').check();
  await app.page.getByRole('group', { name: 'Texts to send' }).getByRole('checkbox').last().check();
  return app.download(() => app.button('Download the file to send').click());
}

async function takeIn(app, file) {
  await app.go('Texts', 'Team');
  await app.pick('Open their file…', file);
}

test('texts go to a colleague with the tagger, and their work merges back', async ({ app, colleague }) => {
  await app.create();
  await app.import(fileOf('known.txt', 'blick/INTJ now/ADV\n'));
  await app.paste('blick\n\ntwo\n\nthree\n\nfour');
  await colleague.restore(await send(app), 'Open as a new project');
  await expect(colleague.tagOf('blick')).toHaveText('INTJ');
  await colleague.go('Settings');
  await colleague.page.getByLabel('Your name').fill('Second annotator');
  await colleague.go('Annotate');
  await colleague.suggested();
  await colleague.page.keyboard.type('\nnum\n\nNEW\n');
  await colleague.confirm('Add tag');
  await colleague.press('Enter');
  const returned = await send(colleague);

  await app.go('Annotate');
  await app.suggested();
  await app.press('PageDown');
  await app.page.keyboard.type('adj\n\n');
  await app.press('PageDown');
  await app.page.keyboard.type('adv\n\n');
  const before = await app.export();
  await takeIn(app, returned);
  await app.choose('Their NEW', 'NOUN');
  await app.see('2 sentences that only they changed');
  await expect(app.button('Merge')).toBeDisabled();
  await expect(app.button('1 Keep mine')).toBeFocused();
  await app.press('1');
  await app.button('Merge').click();
  await app.see('Merged.');
  expect(await app.export()).toBe('blick/INTJ now/ADV\nblick/INTJ\ntwo/ADJ\nthree/NOUN\nfour/ADV\n');
  expect((await app.backUp()).buffer.toString()).toMatch(/"three".*"by":"Second annotator"/);

  await takeIn(app, returned);
  await app.see('nothing new to merge');
  await app.button('Undo').click();
  await app.see('Undone');
  expect(await app.export()).toBe(before);
});

test('a blind second opinion gives the agreement', async ({ app, colleague }) => {
  await app.create();
  await app.import(fileOf('mine.txt', 'a/DET b/NOUN c/NOUN d/DET\n'));
  await colleague.restore(await send(app, true), 'Open as a new project');
  await expect(colleague.tagBox).toHaveAccessibleName('Tag of “a”: none');
  await colleague.typeTags('det noun noun noun');
  await colleague.press('Enter');
  await takeIn(app, await send(colleague));
  await app.go('Agreement');
  await app.see('You agree on 75.0% of the 4 tokens that you both approved. Cohen’s kappa is 0.500');
  await app.see('1 disagreement');
});

test('a plain corpus file is matched by its words, and a different split is shown', async ({ app }) => {
  await app.start('dogs run\n\nice cream');
  await takeIn(app, fileOf('theirs.tsv', 'dogs\tNOUN\nrun\tVERB\n\nice cream\tNOUN\n\nother\tADJ\n'));
  await app.see('1 sentence in the file matched none');
  await app.see('the way they are split');
  await app.button('Merge').click();
  await app.see('Merged.');
  expect(await app.export('tsv')).toBe('dogs\tNOUN\nrun\tVERB\n\nice cream\tNOUN\n\n');
});

test('a file made for a second opinion never takes tags away', async ({ app, colleague }) => {
  await app.create();
  await app.import(fileOf('mine.txt', 'a/DET b/NOUN\n'));
  await colleague.restore(await send(app), 'Open as a new project');
  await takeIn(app, await send(colleague, true));
  await app.see('it holds no tags');
  await expect(app.button('Merge')).toBeHidden();

  await app.button('Close this file').click();
  await colleague.go('Annotate');
  await takeIn(app, await send(colleague));
  await app.go('Agreement');
  await app.see('1 sentence went from one of you to the other already tagged');
});

test('choices outlast a look at the agreement, and “mine for the rest” covers a split that only they made', async ({
  app,
}) => {
  await app.create();
  await app.import(fileOf('mine.txt', 'a/DET b/NOUN\nc/DET d/NOUN\n'));
  await app.paste('ice cream');
  await takeIn(app, fileOf('theirs.tsv', 'a\tDET\nb\tVERB\n\nc\tDET\nd\tVERB\n\nice cream\tNOUN\n'));
  await app.button('2 Take theirs').click();
  await app.go('Agreement');
  await app.see('You agree on');
  await app.go('Merge their work');
  await app.see('1 difference still to settle');
  await app.button('Mine for all the rest').click();
  await app.button('Merge').click();
  await app.see('Merged.');
  expect(await app.export('tsv', 'all')).toBe('a\tDET\nb\tVERB\n\nc\tDET\nd\tNOUN\n\nice\t\ncream\t\n\n');
});
