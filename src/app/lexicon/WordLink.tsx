import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { searchForWord } from '../search/store';
import { Word } from '../ui/Tag';

/** A word, linked to its uses. */
export function WordLink({ word }: { word: string }): ReactNode {
  return (
    <Link href="/search" onClick={() => searchForWord(word, 'all', true)}>
      <Word form={word} />
    </Link>
  );
}
