import { useId, type ReactNode } from 'react';
import type { EncodingGuess } from '../../formats/types';
import { ENCODINGS } from './format-names';

interface EncodingGuessesProps {
  guesses: readonly EncodingGuess[];
  chosen: string;
  onChoose: (encoding: string) => void;
}

/** Few people know their file's code page, but anyone knows their own words when they see them. */
export function EncodingGuesses({ guesses, chosen, onChoose }: EncodingGuessesProps): ReactNode {
  const group = useId();
  return (
    <fieldset>
      <legend>Which of these has the right letters?</legend>
      {guesses.map(({ encoding, sample }) => (
        <label key={encoding} className="encoding-guess">
          <input type="radio" name={group} checked={encoding === chosen} onChange={() => onChoose(encoding)} />
          <bdi className="words">{sample}</bdi>
          <small>{ENCODINGS.find(([name]) => name === encoding)?.[1]}</small>
        </label>
      ))}
    </fieldset>
  );
}
