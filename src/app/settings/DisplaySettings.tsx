import { useEffect, type ReactNode } from 'react';
import { runningText } from '../../corpus/sentence';
import { useProject, workspace } from '../project/store';
import { Field, Select } from '../ui/fields';
import { Notice } from '../ui/Notice';
import { setTextStyle, TEXT_SIZES, useTextStyle } from './text-style';

const USUAL_FONTS = [
  'Charis SIL',
  'Doulos SIL',
  'Gentium Plus',
  'Andika',
  'Scheherazade New',
  'Abyssinica SIL',
  'Annapurna SIL',
  'Padauk',
  'Noto Serif',
  'Noto Sans',
  'Times New Roman',
  'Arial',
];

/** A page cannot list the installed fonts, but one that is missing leaves a text as wide as its fallback does. */
function isInstalled(font: string, sample: string): boolean {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return true;
  const widthIn = (family: string): number =>
    Object.assign(context, { font: `40px ${family}` }).measureText(`mWi1 ${sample}`).width;
  return ['monospace', 'serif'].some(
    (fallback) => widthIn(`${JSON.stringify(font)}, ${fallback}`) !== widthIn(fallback),
  );
}

export function DisplaySettings(): ReactNode {
  const { font, size } = useTextStyle();
  const id = useProject(({ cursor }) => cursor?.id ?? workspace().list.ids.at(0));
  useEffect(() => void (id && workspace().sentences.load([id])), [id]);
  const sample = useProject(({ sentences }) => runningText(sentences.get(id ?? '')?.tokens.slice(0, 30) ?? []));
  return (
    <div className="stack form-column">
      <Field
        label="Font"
        hint="The name of a font that is installed on this computer. Leave it empty for the default."
        list="usual-fonts"
        value={font}
        onChange={(typed) => setTextStyle('font', typed)}
      />
      <datalist id="usual-fonts">
        {USUAL_FONTS.filter((each) => isInstalled(each, sample)).map((each) => (
          <option key={each} value={each} />
        ))}
      </datalist>
      {font.trim() !== '' && !isInstalled(font, sample) && (
        <Notice kind="warning">The browser cannot find a font of that name, so the default is used.</Notice>
      )}
      <Select
        label="Size in the table"
        value={size}
        options={TEXT_SIZES.map((each) => [each, `${each}%`])}
        onChange={(chosen) => setTextStyle('size', chosen)}
      />
      {sample && (
        <p className="words card" dir="auto" style={{ fontSize: 'calc(1.15rem * var(--text-scale))' }}>
          {sample}
        </p>
      )}
      <small>These apply to this project, in this browser.</small>
    </div>
  );
}
