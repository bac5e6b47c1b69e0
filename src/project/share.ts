import { withoutCarriedTag } from '../corpus/conllu-rows';
import { toTagged } from '../corpus/sentence';
import type { OutputFile } from './export';
import { DEFAULT_PARTS, type ReceivedText } from './parts';
import { writeProjectFile, type ProjectFile } from './project-file';
import { goalCorpus, type Snapshot } from './snapshot';
import type { StoredSentence } from './stored-sentence';
import { setupOf } from './tagger-setup';

export interface ShareChoices {
  textIds: string[];
  by: string;
  withTagger: boolean;
  /** Without our tags, notes or suggestions, for an independent second opinion. */
  blind: boolean;
}

/** The texts of a colleague's file, as we received them. */
export function receivedFrom({ projectId, savedAt, texts, sentences }: ProjectFile): ReceivedText[] {
  return texts.map(({ id }) => ({
    from: projectId,
    sentAt: savedAt,
    textId: id,
    sentences: sentences.filter(({ textId }) => textId === id),
  }));
}

function unmarked({ id, textId, order, tokens, translation, carried }: StoredSentence): StoredSentence {
  return {
    id,
    textId,
    order,
    translation,
    carried,
    approved: false,
    tokens: tokens.map((token) => ({
      form: token.form,
      after: token.after,
      carried: withoutCarriedTag(token, carried?.conllu),
    })),
  };
}

export function sharedFile(
  snapshot: Snapshot,
  { textIds, by, withTagger, blind }: ShareChoices,
  stamp: Pick<ProjectFile, 'projectId' | 'savedAt'>,
): OutputFile {
  const { name, tagset, tokenizer, tagMap, settings, received, borrowed } = snapshot.parts;
  const isSent = ({ textId }: { textId: string }): boolean => textIds.includes(textId);
  const keptBack = goalCorpus(snapshot).filter((sentence) => !isSent(sentence));
  const tagger = { ...setupOf(snapshot.parts).resources, settings, borrowed: [...borrowed, ...keptBack.map(toTagged)] };
  const bytes = writeProjectFile({
    purpose: 'share',
    ...stamp,
    by,
    parts: {
      ...DEFAULT_PARTS,
      name,
      tagset,
      tokenizer,
      tagMap,
      blind,
      received: blind ? [] : received.filter(isSent),
      ...(withTagger && !blind && tagger),
    },
    texts: snapshot.texts.filter(({ id }) => textIds.includes(id)),
    // How the tagger did for us is no part of a colleague's history.
    sentences: snapshot.sentences
      .filter(isSent)
      .map((sentence) => (blind ? unmarked(sentence) : { ...sentence, firstApproval: undefined })),
  });
  return { name: `${name}${by && ` from ${by}`}.brillig`, bytes };
}
