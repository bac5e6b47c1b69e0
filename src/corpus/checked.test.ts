import { expect, it } from 'vitest';
import { sentence } from '../testing/notation';
import { isPartlyChecked, toChecked } from './checked';

it('gives an approved sentence’s tags, but only the checked ones of a reopened sentence', () => {
  const approved = sentence('the/D dog/N');
  const reopened = { ...approved, approved: false };
  const checked = { ...reopened, tokens: approved.tokens.with(1, { ...approved.tokens[1], checked: 'here' }) };
  expect([approved, reopened, checked].map((each) => [toChecked(each).tags, isPartlyChecked(each)])).toEqual([
    [['D', 'N'], false],
    [['', ''], false],
    [['', 'N'], true],
  ]);
});
