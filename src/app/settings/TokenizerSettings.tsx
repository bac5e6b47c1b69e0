import { useState, type ReactNode } from 'react';
import { tokenize } from '../../tokenizer/tokenize';
import { completeSettings, type TokenizerSettings as Settings, type WordBreakerMode } from '../../tokenizer/settings';
import { hasWordBreaker } from '../../tokenizer/word-breaker';
import { editPart } from '../project/edit-project';
import { useProject } from '../project/store';
import { Check, Field, Select } from '../ui/fields';
import { LongText } from '../ui/LongText';
import { Notice } from '../ui/Notice';
import { SplitSentences } from '../ui/SplitSentences';

const SAMPLE = "Dr. Ali paid 3.50 for undang-undang. Har'a 'ama ta' !Xóõ?";
const MOST_PREVIEWED = 2000;

type MarkField = 'letters' | 'joiners' | 'sentenceEnds' | 'abbreviations';

const FIELDS: [name: MarkField, label: string, hint: string][] = [
  ['letters', 'Marks that are letters', "They count as letters even at the start or end of a word, such as ' or !."],
  [
    'joiners',
    'Marks inside a word',
    'They keep a word whole when they stand between its letters. An apostrophe always does.',
  ],
  ['sentenceEnds', 'Marks that end a sentence', 'A blank line always does.'],
  ['abbreviations', 'Abbreviations', 'With their full stops, separated by spaces.'],
];

const WORD_BREAKER: [WordBreakerMode, string][] = [
  ['auto', 'Unless the writer put spaces between them'],
  ['on', 'Always'],
  ['off', 'Never: only spaces part words'],
];

function settingFrom(name: MarkField, text: string): Partial<Settings> {
  return { [name]: name === 'abbreviations' ? (text.match(/\S+/g) ?? []) : text.replace(/\s/g, '') };
}

function save(change: Partial<Settings>): void {
  editPart('change how text is split', 'tokenizer', (settings) => ({ ...completeSettings(settings), ...change }));
}

export function TokenizerSettings(): ReactNode {
  const stored = completeSettings(useProject((state) => state.parts.tokenizer));
  const [sample, setSample] = useState(SAMPLE);
  const [typing, setTyping] = useState<{ name: MarkField; text: string }>();
  const settings = { ...stored, ...(typing && settingFrom(typing.name, typing.text)) };
  function finishTyping(): void {
    if (typing) save(settingFrom(typing.name, typing.text));
    setTyping(undefined);
  }
  return (
    <div className="columns">
      <div className="stack">
        <p>
          These apply to texts that you add from now on. For one that you have, choose Split again in its menu under
          Texts.
        </p>
        {FIELDS.map(([name, label, hint]) => (
          <Field
            key={name}
            label={label}
            hint={hint}
            dir="ltr"
            value={typing?.name === name ? typing.text : [...stored[name]].join(' ')}
            onChange={(text) => setTyping({ name, text })}
            onBlur={finishTyping}
            onKeyDown={({ key }) => key === 'Enter' && finishTyping()}
          />
        ))}
        <Check
          label="The marks of other scripts end a sentence too"
          hint="Such as । ። ؟ and 。, and what people type for them, such as | and ::"
          checked={stored.scriptEnds}
          onChange={(scriptEnds) => save({ scriptEnds })}
        />
        <Check
          label="One sentence a line"
          checked={stored.sentencePerLine}
          onChange={(sentencePerLine) => save({ sentencePerLine })}
        />
        <Select
          label="Word breaker: find the words in Thai, Khmer, Burmese, Chinese and the like"
          value={stored.wordBreaker}
          options={WORD_BREAKER}
          onChange={(wordBreaker) => save({ wordBreaker })}
        />
        {!hasWordBreaker() && <Notice kind="warning">This browser has no word breaker; a newer one does.</Notice>}
      </div>
      <div className="stack">
        <LongText label="Try it on some text" rows={4} value={sample} onChange={setSample} />
        <SplitSentences label="How it is split" sentences={tokenize(sample.slice(0, MOST_PREVIEWED), settings)} />
      </div>
    </div>
  );
}
