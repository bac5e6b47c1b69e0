import { withoutCarriedTag } from '../corpus/conllu-rows';
import type { WordLayer } from '../corpus/layers';
import { withoutCarriedLayers } from './layers';
import type { OutputFile } from './output-file';
import { DEFAULT_PARTS, type ReceivedText } from './parts';
import { writeProjectFile, type ProjectFile } from './project-file';
import { sentencesIn, type Snapshot } from './snapshot';
import type { StoredSentence } from './stored-sentence';
import { setupOf } from './tagger-setup';
import { trainingDataOf } from './training-data';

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

/** The words and their context, with none of our values, even those that a file of ours came with. */
function unmarked(sentence: StoredSentence, layers: readonly WordLayer[]): StoredSentence {
  const { id, textId, order, reference, speaker, freeTranslation, translation, carried } = sentence;
  const tokens = sentence.tokens.map((token) => ({
    form: token.form,
    after: token.after,
    morphemes: token.morphemes,
    carried: withoutCarriedLayers(withoutCarriedTag(token, carried?.conllu), carried?.headers ?? [], layers),
  }));
  return { id, textId, order, reference, speaker, freeTranslation, translation, carried, approved: false, tokens };
}

export function sharedFile(
  snapshot: Snapshot,
  { textIds, by, withTagger, blind }: ShareChoices,
  stamp: Pick<ProjectFile, 'projectId' | 'savedAt'>,
): OutputFile {
  const { name, metadata, tagset, tokenizer, layers, tagMap, settings, received, receivedLists, borrowed } =
    snapshot.parts;
  const isSent = ({ textId }: { textId: string }): boolean => textIds.includes(textId);
  const keptBack = trainingDataOf(sentencesIn(snapshot, 'training').filter((sentence) => !isSent(sentence)));
  const tagger = {
    ...setupOf(snapshot.parts).resources,
    settings,
    receivedLists,
    borrowed: [...borrowed, ...keptBack.goal, ...keptBack.partial],
  };
  const bytes = writeProjectFile({
    purpose: 'share',
    ...stamp,
    by,
    parts: {
      ...DEFAULT_PARTS,
      name,
      metadata,
      tagset,
      tokenizer,
      layers,
      tagMap,
      blind,
      received: blind ? [] : received.filter(isSent),
      ...(withTagger && !blind && tagger),
    },
    // A text's source has its tags in it.
    texts: snapshot.texts
      .filter(({ id }) => textIds.includes(id))
      .map((text) => (blind ? { ...text, source: undefined } : text)),
    sources: snapshot.sources,
    // How the tagger did for us is no part of a colleague's history.
    sentences: snapshot.sentences
      .filter(isSent)
      .map((sentence) => (blind ? unmarked(sentence, layers) : { ...sentence, firstApproval: undefined })),
  });
  return { name: `${name}${by && ` from ${by}`}.brillig`, bytes };
}
