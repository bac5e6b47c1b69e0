import { useEffect, useId, useRef, type MouseEvent, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { WordQuestion } from '../../project/word-checker';
import { useProject } from '../project/store';
import { chance, counted, number } from '../ui/format';
import { InContext, wordPath } from '../ui/InContext';
import { Tag, Word } from '../ui/Tag';
import { checking } from './store';
import { useAnswer, type Answer } from './use-answer';

/** A click must not take the keys away from the box. */
const keepFocus = (event: MouseEvent): void => event.preventDefault();

function Choices({ id, answer: { options, chosen, typed, change } }: { id: string; answer: Answer }): ReactNode {
  return (
    <div id={id} role="listbox" aria-label="Choices" aria-orientation="horizontal" className="check-choices">
      {options.map(({ tag, probability, description, isNewTag }, at) => (
        <div
          key={tag}
          id={`${id}-${at}`}
          role="option"
          aria-selected={at === chosen}
          onMouseDown={keepFocus}
          onClick={() => change({ chosen: at })}
        >
          {typed.trim() === '' && <kbd>{at + 1}</kbd>} <Tag name={tag} />{' '}
          <small>{isNewTag ? 'a new tag' : probability === undefined ? description : chance(probability)}</small>
        </div>
      ))}
    </div>
  );
}

/** For the mouse, and for a project so new that there are no choices. */
function AllTags({ onChoose }: { onChoose: (tag: string) => void }): ReactNode {
  const { tags } = useProject((state) => state.parts.tagset);
  return (
    <div className="check-tags" role="group" aria-label="All tags">
      {tags.map(({ name, description }) => (
        <button
          key={name}
          className="quiet"
          tabIndex={-1}
          title={description}
          onMouseDown={keepFocus}
          onClick={() => onChoose(name)}
        >
          <Tag name={name} />
        </button>
      ))}
    </div>
  );
}

function Uses({
  question: { uses, useCount },
  answer: { row, ticked, toggle },
}: {
  question: WordQuestion;
  answer: Answer;
}): ReactNode {
  const current = useRef<HTMLLIElement>(null);
  useEffect(() => void current.current?.scrollIntoView({ block: 'nearest' }), [row]);
  return (
    <div className="check-uses">
      <ul aria-label="Its other unchecked uses">
        {uses.map((use, at) => (
          // Keyed by place, so that the next word redraws the rows and does not rebuild them.
          <li key={at} ref={at === row ? current : undefined} aria-current={at === row || undefined}>
            <input
              type="checkbox"
              aria-label={`${use.left} ${use.form} ${use.right}`}
              checked={ticked.includes(use)}
              onMouseDown={keepFocus}
              onChange={() => toggle(use)}
            />
            <InContext hit={use} tabIndex={-1} />
            <small>
              {use.differs && (
                <>
                  perhaps <Tag name={use.tag} />
                </>
              )}
            </small>
          </li>
        ))}
      </ul>
      {useCount > uses.length && (
        <button className="quiet" onMouseDown={keepFocus} onClick={() => void checking().showMoreUses()}>
          Show more of the other {number(useCount - uses.length)}
        </button>
      )}
    </div>
  );
}

/** Without `onSkip`, the word must be answered. */
export function Question({ question, onSkip }: { question: WordQuestion; onSkip?: () => void }): ReactNode {
  const { word, uses, useCount, isNew } = question;
  const answer = useAnswer(question, onSkip);
  const { typed, options, chosen, ticked, change, give } = answer;
  const id = useId();
  const tag = options[chosen]?.tag;
  return (
    <>
      <section className="card stack tight check-question">
        <div className="row">
          <h2 id={`${id}-word`} aria-live="polite">
            <Word form={word.form} />
          </h2>
          {onSkip && <small>{[counted(useCount + 1, 'unchecked use'), ...(isNew ? ['new'] : [])].join(' · ')}</small>}
        </div>
        <p id={`${id}-context`} className="words" dir={word.direction}>
          {word.left}{' '}
          <Link href={wordPath(word)} title="Open its sentence (Ctrl+Enter)">
            {word.form}
          </Link>{' '}
          {word.right}
        </p>
        <div className="row">
          <input
            role="combobox"
            aria-label="Tag"
            aria-describedby={`${id}-word ${id}-context`}
            aria-controls={id}
            aria-expanded={options.length > 0}
            aria-activedescendant={tag === undefined ? undefined : `${id}-${chosen}`}
            placeholder={question.choices.length > 0 ? 'Or type a tag' : 'Type its tag'}
            size={12}
            autoFocus
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            data-takes-shortcuts={typed === '' || undefined}
            value={typed}
            onChange={(event) => change({ typed: event.target.value, chosen: 0 })}
            onKeyDown={answer.onKeyDown}
          />
          {options.length > 0 && <Choices id={id} answer={answer} />}
        </div>
        <AllTags onChoose={(name) => change({ typed: name, chosen: 0 })} />
        <div className="row" onMouseDown={keepFocus}>
          <button
            className="primary"
            disabled={tag === undefined}
            onClick={(event) => give(options[chosen], 'one', event.timeStamp)}
          >
            This one
            {tag !== undefined && (
              <>
                {' '}
                is <bdi>{tag}</bdi>
              </>
            )}{' '}
            <kbd className="for-keyboard">Enter</kbd>
          </button>
          {uses.length > 0 && (
            <button disabled={tag === undefined} onClick={(event) => give(options[chosen], 'ticked', event.timeStamp)}>
              And the {number(ticked.length)} ticked <kbd className="for-keyboard">Shift+Enter</kbd>
            </button>
          )}
          {onSkip && (
            <button className="quiet" onClick={onSkip}>
              Skip <kbd className="for-keyboard">Page Down</kbd>
            </button>
          )}
          <span className="spacer" />
          <small className="for-keyboard">
            <kbd>←</kbd> <kbd>→</kbd> choose
            {uses.length > 0 && (
              <>
                {' '}
                · <kbd>↓</kbd> <kbd>Space</kbd> tick
              </>
            )}
          </small>
        </div>
      </section>
      {uses.length > 0 && <Uses question={question} answer={answer} />}
    </>
  );
}
