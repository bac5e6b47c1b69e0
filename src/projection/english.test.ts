import { expect, it } from 'vitest';
import { tagged } from '../testing/notation';
import { formsOfLine } from '../tokenizer/tokenize';
import { tagEnglish } from './english';

it.each([
  ['The dog  barked.\tWe left.', 'The/DET dog/NOUN barked/VERB ./PUNCT We/PRON left/VERB ./PUNCT'],
  ['I’m happy', 'I/PRON ’m/AUX happy/ADJ'],
  ['Ŋgũgĩ met Ng’ang’a in Ọ̀yọ́.', 'Ŋgũgĩ/PROPN met/VERB Ng’ang’a/PROPN in/ADP Ọ̀yọ́/PROPN ./PUNCT'],
  ["We didn't see Bɔɔ's café", "We/PRON did/AUX n't/PART see/VERB Bɔɔ/PROPN 's/PART café/NOUN"],
  ['She has a dog', 'She/PRON has/VERB a/DET dog/NOUN'],
  ['She has not eaten', 'She/PRON has/AUX not/PART eaten/VERB'],
  ['There is a dog', 'There/PRON is/VERB a/DET dog/NOUN'],
  ['We joined the National Guard', 'We/PRON joined/VERB the/DET National/ADJ Guard/PROPN'],
  ['We left without paying', 'We/PRON left/VERB without/SCONJ paying/VERB'],
])('tags %j', async (line, expected) => {
  expect(await tagEnglish([formsOfLine(line)])).toEqual([tagged(expected)]);
});

it('keeps the place of a blank line', async () => {
  expect((await tagEnglish([[], ['yes']])).map((sentence) => sentence.forms)).toEqual([[], ['yes']]);
});
