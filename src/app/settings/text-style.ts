import { useLayoutEffect } from 'react';
import { createPageStore, useOpenWorkspace, workspace } from '../project/store';
import { recall, remember } from '../ui/preferences';

export const TEXT_SIZES = ['90', '100', '115', '130', '150', '175', '200'];

/** How a project's language is set. Fonts belong to a computer, so this is kept in the browser and not in the project. */
interface TextStyle {
  /** Empty for the default. */
  font: string;
  /** In per cent. */
  size: string;
}

export const useTextStyle = createPageStore<TextStyle>(() => {
  const id = useOpenWorkspace.getState().open?.state.id;
  return { font: recall(`font.${id}`) ?? '', size: TEXT_SIZES.find((size) => size === recall(`size.${id}`)) ?? '100' };
});

export function setTextStyle(name: keyof TextStyle, value: string): void {
  useTextStyle.setState({ [name]: value });
  remember(`${name}.${workspace().state.id}`, value);
}

/** Sets the language's words in the chosen font and size, on every page. */
export function useApplyTextStyle(): void {
  const { font, size } = useTextStyle();
  useLayoutEffect(() => {
    const { style } = document.documentElement;
    style.setProperty('--language-font', font && `${JSON.stringify(font)}, var(--words)`);
    style.setProperty('--text-scale', String(Number(size) / 100));
    return () => ['--language-font', '--text-scale'].forEach((name) => style.removeProperty(name));
  }, [font, size]);
}
