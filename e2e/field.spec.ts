import { eafFile } from '../src/testing/field';
import { expect, fileOf, test } from './support/app';

const STORY = eafFile(
  'tx@Ama: timu kala sopo',
  'ft@Ama = tx@Ama: The dog eats the fish.',
  'wd@Ama < tx@Ama: timu kala sopo',
  'xx@Ama = wd@Ama: K1 | K2 | _',
).replaceAll('\n', '\r\n');

test('an ELAN file is read with a chosen tier, corrected, and goes back with only that change', async ({
  app,
  page,
}) => {
  await page.goto('./');
  await app.pick('Open a file', fileOf('story.eaf', STORY));
  const sample = page.getByRole('group', { name: 'The first sentences' });
  await expect(sample).toContainText('The dog eats the fish.');
  await expect(page.getByLabel('wd@Ama')).toHaveValue('word');
  await app.choose('xx@Ama', 'tag');
  await app.see('2 new tags');
  await app.confirm('Import');
  await app.suggested();
  await app.typeTags('K2');
  await app.saved();
  await page.reload();

  await app.go('Texts');
  await app.button('Export…').click();
  const file = await app.download(() => app.confirm('Download'));
  expect([file.name, file.buffer.toString()]).toEqual(['story.eaf', STORY.replace('>K1<', '>K2<')]);

  await app.go('Annotate');
  await app.suggested();
  await app.menu('Word', 'Join with the next word');
  await app.see('will not go back to ELAN');
});

test('a lexicon alone gives suggestions, also for inflected words', async ({ app, page }) => {
  await app.create();
  await app.go('Texts');
  await app.pick(
    'Open files…',
    fileOf('words.db', '\\lx kala\n\\ps vt\n\n\\lx zuzu\n\\ps ideo\n\n\\lx -ñi\n\\ps sfx\n'),
  );
  await expect(page.getByLabel('vt', { exact: true })).toHaveValue('VERB');
  await app.choose('ideo', 'ADV');
  await app.confirm('Import');
  await app.paste('timu zuzu kalañi');
  await expect(app.tagOf('zuzu')).toHaveText('ADV');
  await expect(app.tagOf('kalañi')).toHaveText('VERB');
});
