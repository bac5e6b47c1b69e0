import type { Remote } from 'comlink';
import { useCallback, type ReactNode } from 'react';
import { formsOf } from '../../../corpus/sentence';
import type { StoredSentence } from '../../../project/stored-sentence';
import type { LiveTagger } from '../../../worker/live-tagger';
import { AnalysisList } from '../../lexicon/AnalysisList';
import { useTaggerAnswer } from '../../project/use-tagger';
import { Word } from '../../ui/Tag';
import { shownTags } from '../../../workspace/shown';
import { workspace } from '../../project/store';

/** The token's roots and affixes, and the verb group that it stands in, for a project that has the tables. */
export function Analyses({ sentence, at }: { sentence: StoredSentence; at: number }): ReactNode {
  const tags = shownTags(workspace().state, sentence)
    .map((tag) => tag ?? '')
    .join('\n');
  const answer = useTaggerAnswer(
    useCallback(
      (tagger: Remote<LiveTagger>) => tagger.analyse({ forms: formsOf(sentence), tags: tags.split('\n') }, at),
      [sentence, tags, at],
    ),
  );
  if (!answer) return null;
  const { analyses, group } = answer;
  return (
    <section className="stack tight">
      <h2>Analyses</h2>
      {analyses.length === 0 ? (
        <p className="muted">No root and affix rule fit this word.</p>
      ) : (
        <AnalysisList analyses={analyses} />
      )}
      {group && group.members.length > 1 && (
        <p>
          {group.head === at ? 'It heads' : 'It is an auxiliary in'} the verb group{' '}
          <Word form={group.members.map((member) => sentence.tokens[member].form).join(' ')} />
          {group.features.length > 0 && `: ${group.features.join(', ')}`}.
        </p>
      )}
    </section>
  );
}
