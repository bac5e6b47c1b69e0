import type { ReactNode } from 'react';
import './how-it-works.css';

interface ShownWord {
  form: string;
  tag?: string;
  /** The guess that the linguist replaced. */
  was?: string;
  isLearned?: boolean;
}

const STEPS: { caption: string; words: ShownWord[] }[] = [
  { caption: 'Paste text in any script', words: [{ form: 'Mama' }, { form: 'alipika' }, { form: 'wali' }] },
  {
    caption: 'Correct the guesses',
    words: [
      { form: 'Mama', tag: 'NOUN' },
      { form: 'alipika', tag: 'VERB', was: 'NOUN' },
      { form: 'wali', tag: 'NOUN' },
    ],
  },
  {
    caption: 'It learns, new words too',
    words: [
      { form: 'Baba', tag: 'NOUN' },
      { form: 'alisoma', tag: 'VERB', isLearned: true },
      { form: 'barua', tag: 'NOUN' },
    ],
  },
];

const DESCRIPTION =
  'Paste a text in any language. Correct the guesses: here the Swahili word alipika, from noun to verb. The tagger learns, and tags the new word alisoma as a verb.';

export function HowItWorks(): ReactNode {
  return (
    <div className="how-it-works" role="img" aria-label={DESCRIPTION}>
      {STEPS.map(({ caption, words }, step) => (
        <div key={caption} className="card">
          <div className="how-words">
            {words.map(({ form, tag, was, isLearned }) => (
              <span key={form} className={was || isLearned ? 'changed' : undefined}>
                <span className="words">{form}</span>
                <b>{tag}</b>
                {was && <s>{was}</s>}
                {isLearned && <i>like ali-pika</i>}
              </span>
            ))}
          </div>
          <p>
            <b>{step + 1}</b> {caption}
          </p>
        </div>
      ))}
    </div>
  );
}
