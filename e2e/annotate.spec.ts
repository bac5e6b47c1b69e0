import { expect, fileOf, test } from './support/app';

test.use({ viewport: { width: 1366, height: 768 } });

const KNOWN = fileOf('known.txt', 'x/DET y/NOUN\n'.repeat(12) + 'x/PRON y/VERB\n'.repeat(6));

test('both layouts show a long sentence, and the arrows follow the layout and the script', async ({ app, page }) => {
  const words = Array.from({ length: 36 }, (_, at) => `longword${at}`);
  await app.start(`${words.join(' ')}\n\nאני קורא ספר`);
  await expect(app.row('longword17')).toBeInViewport({ ratio: 1 });
  await app.button('Interlinear').click();
  await expect(app.row('longword35')).toBeInViewport({ ratio: 1 });
  await app.press('ArrowRight');
  await app.typeTags('verb');
  await expect(app.tagOf('longword1')).toHaveText('VERB');
  await app.press('PageDown');
  await app.saved();
  await page.reload();
  await app.suggested();
  await app.press('ArrowLeft');
  await expect(app.row('קורא')).toHaveAttribute('aria-selected', 'true');
  expect((await app.row('קורא').boundingBox())!.x).toBeLessThan((await app.row('אני').boundingBox())!.x);
  await app.press('Control+i');
  await expect(app.button('Table')).toHaveAttribute('aria-pressed', 'true');
});

test('slips of the hand store nothing that was not meant', async ({ app, page }) => {
  await app.create();
  await app.import(KNOWN);
  await app.paste('x y. x y. x y. x y.');
  await app.row('x').getByRole('button', { name: '2 PRON' }).dblclick();
  await expect(app.row('x')).toContainText(/PRON.*yours/);
  await expect(app.row('y')).not.toContainText('yours');
  await app.button('Approve').dblclick();
  await app.see('Sentence 20 of 22');
  // Where a second click lands once the rows have moved.
  const input = await page.context().newCDPSession(page);
  for (const type of ['mousePressed', 'mouseReleased'] as const) {
    await input.send('Input.dispatchMouseEvent', { type, x: 900, y: 580, button: 'left', clickCount: 2 });
  }
  await expect(app.tagBox).toBeFocused();

  await page.keyboard.type('intj');
  await app.press('Tab', 'Control+u');
  await expect(app.dialog).toContainText('2 other uses of x');
  await app.press('Escape');
  await expect(app.tagBox).toBeFocused();
  await expect(app.tagOf('x')).toHaveText('INTJ');

  // The times are given, so that a slow machine cannot make two presses of a doubled Enter.
  const session = await page.context().newCDPSession(page);
  const enter = { type: 'keyDown', key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13 } as const;
  const timestamp = Date.now() / 1000;
  await session.send('Input.dispatchKeyEvent', { ...enter, timestamp });
  await app.see('Sentence 21 of 22');
  await session.send('Input.dispatchKeyEvent', { ...enter, timestamp: timestamp + 0.1 });
  await app.see('Not approved');
  await session.send('Input.dispatchKeyEvent', { ...enter, autoRepeat: true });
  expect((await app.export()).trim().split('\n')).toHaveLength(20);
});

test('a Mac’s dead key sets its tag and leaves no accent behind', async ({ app, page }) => {
  await app.create();
  await app.go('Settings', 'Tags');
  await page.getByLabel('Key of NOUN', { exact: true }).fill('n');
  await app.press('Enter');
  await app.paste('one two');
  await app.typeTags('verb');
  await app.press('Home');
  const session = await page.context().newCDPSession(page);
  const key = { type: 'rawKeyDown', key: 'Dead', code: 'KeyN', modifiers: 1, windowsVirtualKeyCode: 229 } as const;
  await Promise.all([
    session.send('Input.dispatchKeyEvent', key),
    session.send('Input.imeSetComposition', { text: '˜', selectionStart: 1, selectionEnd: 1 }),
  ]);
  await expect(app.tagOf('one')).toHaveText('NOUN');
  await expect(app.tagBox).toHaveValue('');
  await expect(app.tagBox).toBeFocused();
});

test('going to a sentence, finding a word, the palette and Back', async ({ app, page }) => {
  await app.create();
  await app.import(KNOWN);
  await app.paste('One two. Three four y. Five six.');
  await app.press('Control+g');
  await page.keyboard.type('21\n');
  await expect(app.row('six')).toBeVisible();
  await expect(app.tagBox).toBeFocused();
  await app.press('Control+f');
  await page.keyboard.type('four\n');
  await app.see('1 of 1');
  await app.press('Escape');
  await expect(app.tagBox).toBeFocused();
  await app.press('Control+k');
  await page.keyboard.type('next word');
  await expect(app.dialog.getByRole('option').first()).toHaveText('Next word ↓');
  await app.press('Enter');
  await app.see('Tagged NOUN 12 times and VERB 6 times.');
  await page.getByRole('complementary').getByRole('link', { name: 'y', exact: true }).last().click();
  await app.see('Sentence 18 of 21');
  await page.goBack();
  await app.see('Sentence 20 of 21');
  await expect(app.row('y')).toHaveAttribute('aria-selected', 'true');
});

test('layers are suggested, typed and approved, also in sentences approved without them', async ({ app, page }) => {
  const line = (...fields) => `${fields.join('\t')}\t_\t_\t_\t_\n`;
  const sentence = (form, lemma, tag, features) => `${line(1, form, lemma, tag, '_', features)}\n`;
  await app.create();
  await app.import(
    fileOf(
      'known.conllu',
      sentence('saw', 'saw', 'NOUN', 'Case=Nom|Number=Sing').repeat(9) +
        sentence('saw', 'see', 'VERB', 'Tense=Past').repeat(3) +
        sentence('dogs', 'dog', 'NOUN', 'Case=Nom|Number=Plur'),
    ),
  );
  await app.turnOnLayers('Lemma', 'Features', 'Gloss');
  await app.paste('saw\n\nsaw');
  await expect(app.valueOf('saw', 'lemma')).toHaveText('saw');
  await page.keyboard.type('verb');
  await app.press('Tab');
  await expect(app.valueOf('saw', 'lemma')).toHaveText('see');
  await app.press('Control+z');
  await expect(app.valueOf('saw', 'lemma')).toHaveText('saw');
  await app.press('Tab', 'Tab');
  await page.keyboard.type('pl');
  await expect(page.getByRole('listbox').getByRole('option').first()).toHaveText('Case=Nom|Number=Plur');
  await app.press('Tab');
  await page.keyboard.type('tool\n');
  await app.button('Approve').click();
  await app.see('Sentence 15 of 15');
  await expect(app.valueOf('saw', 'gloss')).toHaveText('tool');

  await app.choose('Show', 'incomplete');
  await app.see('Sentence 1 of 15');
  await app.button('Approve').click();
  await app.see('Sentence 2 of 15');
  const exported = await app.export('conllu');
  expect(exported).toMatch(/\tsaw\tsaw\tNOUN\t_\tCase=Nom\|Number=Plur\t.*Gloss=tool/);
  expect(exported.match(/Gloss=tool/g)).toHaveLength(2);
});
