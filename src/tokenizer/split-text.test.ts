import { describe, expect, it } from 'vitest';
import { formsOf } from '../corpus/sentence';
import type { CleanUpChoices } from './clean-ups/list';
import { DEFAULT_TOKENIZER_SETTINGS } from './settings';
import { splitText } from './split-text';

const ALL = { runningHeads: true, pageNumbers: true, numbers: true };

/** Each sentence, after its reference in braces if it has one. */
function split(text: string, cleanUps: CleanUpChoices = ALL): string[] {
  return splitText(text, { cleanUps }).sentences.map(
    (each) => (each.reference ? `{${each.reference}} ` : '') + formsOf(each).join(' '),
  );
}

const offered = (text: string): [string, number][] => splitText(text).cleanUps.map(({ name, count }) => [name, count]);

describe('a hyphen at a line end', () => {
  it.each([
    ['the fish-\nermen', 'the fishermen'],
    ['the fish- \r\n  er-\nmen', 'the fishermen'],
    ['ры¬\nбаки, ры\u00AD\nбаки', 'рыбаки , рыбаки'],
    ['well-fed and well-\nfed', 'well-fed and well-fed'],
    ['kupu-\nkupu', 'kupu-kupu'],
    ['anti-\nEuropean EU-\nmaat FISH-\nERMEN', 'anti-European EU-maat FISHERMEN'],
    ['Ein- und Ausgang, Vor-\nund Nachteil', 'Ein- und Ausgang , Vor- und Nachteil'],
    ['Vor-\nund Nachteil', 'Vor- und Nachteil'],
    ['fish -\nall 10-\n12', 'fish - all 10 - 12'],
  ])('in %j', (text, expected) => expect(split(text, {})).toEqual([expected]));

  it('stays where a known form has it, on request, and with a sentence a line', () => {
    expect(formsOf(splitText('e-\nmail', { knownForms: ['e-mail'] }).sentences[0])).toEqual(['e-mail']);
    expect(split('fish-\nermen', { hyphens: false })).toEqual(['fish- ermen']);
    const tokenizer = { ...DEFAULT_TOKENIZER_SETTINGS, sentencePerLine: true };
    expect(splitText('ka-\nmi', { tokenizer }).sentences).toHaveLength(2);
  });
});

describe('pages', () => {
  const book =
    'River Tales\nThe boat drifted to-\n\n11\n\nRiver Tales\n\nwards the bank. It sank.\n- 12 -\n\fRiver Tales\nWe swam.';

  it('are offered, and not dropped unasked', () => {
    expect(offered(book)).toEqual([
      ['runningHeads', 3],
      ['pageNumbers', 2],
    ]);
    expect(split(book, {}).join(' ')).toContain('11');
  });

  it('let a sentence and a word run on', () => {
    expect(split(book)).toEqual(['The boat drifted towards the bank .', 'It sank .', 'We swam .']);
  });

  it('may have their number in the head, in any digits', () => {
    expect(split('कथा माला १२\nनाव बह\nगई।\nकथा माला १३\nहम तैरे।')).toEqual(['नाव बह गई ।', 'हम तैरे ।']);
  });

  it('are not found in a refrain, a year or plain prose', () => {
    expect(offered('Row on\nthe tide is high\nRow on\nthe moon is low\nRow on\n1987\nYes.\nNo.\nYes.')).toEqual([]);
  });
});

describe('numbers', () => {
  it.each([
    [
      '1 Rain fell. It was cold. 2 We had 3 goats. 3 They ran.',
      ['{1} Rain fell .', '{1} It was cold .', '{2} We had 3 goats .', '{3} They ran .'],
    ],
    ['7Rain fell, 8and we ran.9We hid.', ['{7–8} Rain fell , and we ran .', '{9} We hid .']],
    ['¹ Rain fell. ² We ran ³ and hid.', ['{1} Rain fell .', '{2–3} We ran and hid .']],
    ['1 Rain fell 2 and we ran. 3-4 We hid. 5 End.', ['{1–2} Rain fell and we ran .', '{3–4} We hid .', '{5} End .']],
    ['Title\n\n1. Peel it\n2. Slice it\n\nServe.', ['Title', '{1} Peel it', '{2} Slice it', 'Serve .']],
    ['(14) ka mi\n(15) so lu', ['{14} ka mi', '{15} so lu']],
    ['4:1 Rain fell. 2 We ran.\n5:1 We hid.', ['{4:1} Rain fell .', '{4:2} We ran .', '{5:1} We hid .']],
    ['Yona 1:9 Rain fell.\nYona 1:10 We ran.', ['{Yona 1:9} Rain fell .', '{Yona 1:10} We ran .']],
    ['6 Rain fell. 2 We ran. 3 We hid.', ['{6:1} Rain fell .', '{6:2} We ran .', '{6:3} We hid .']],
    [
      '1 Ka. 2 Mi. 3 So.\n2 Lu. 2 Ne. 3 Po.',
      ['{1} Ka .', '{2} Mi .', '{3} So .', '{2:1} Lu .', '{2:2} Ne .', '{2:3} Po .'],
    ],
    ['१ वर्षा हुई। २ हम भागे।', ['{१} वर्षा हुई ।', '{२} हम भागे ।']],
  ])('of %j become references', (text, expected) => expect(split(text)).toEqual(expected));

  it('that only count things are not offered', () => {
    expect(
      offered('We had 2 goats and 3 hens in 1990. 40 came later, at\n3.5 a day, and then\n12. They died.'),
    ).toEqual([]);
  });
});
