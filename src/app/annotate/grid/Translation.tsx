import { Fragment, type ReactNode } from 'react';
import { withToken } from '../../../corpus/decisions';
import { directionOf } from '../../../corpus/direction';
import type { TaggedSentence } from '../../../corpus/sentence';
import { type Command } from '../../../workspace/workspace';
import { workspace } from '../../project/store';
import { performAndFocus } from '../commands';

/** Links the token to a word of the translation, or to none, and projects that word's tag unless the linguist has set one. */
export function linkTo(source: number | undefined): Command {
  return (_, sentence, at) => {
    const { form, origin } = sentence.tokens[at];
    const sourceTag = source === undefined ? undefined : sentence.translation?.tags[source];
    const tag = workspace().state.parts.tagMap.find(([from]) => from === sourceTag)?.[1] || undefined;
    const projected = origin === 'linguist' ? {} : { tag, origin: tag ? ('projected' as const) : undefined };
    const link = { source, confidence: source === undefined ? 0 : 1, chosen: true };
    workspace().edits.replaceSentences(
      `change the link of “${form}”`,
      [sentence],
      [withToken(sentence, at, { link, ...projected })],
    );
  };
}

export function Translation({ translation, linked }: { translation: TaggedSentence; linked?: number }): ReactNode {
  return (
    <p className="translation" dir={directionOf(translation.forms)}>
      {translation.forms.map((form, source) => {
        const Box = source === linked ? 'mark' : 'span';
        return (
          <Fragment key={source}>
            <Box
              title={`${translation.tags[source]} · click to link it to the current word`}
              onClick={() => performAndFocus(linkTo(source))}
            >
              {form}
            </Box>{' '}
          </Fragment>
        );
      })}
    </p>
  );
}
