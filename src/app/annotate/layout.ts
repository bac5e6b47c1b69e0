import { create } from 'zustand';
import { recall, remember } from '../ui/preferences';

export type Layout = 'table' | 'interlinear';

function firstLayout(): Layout {
  const isNarrow = matchMedia('(max-width: 700px)').matches;
  return (recall('layout') ?? (isNarrow ? 'interlinear' : 'table')) === 'interlinear' ? 'interlinear' : 'table';
}

export const useLayout = create<Layout>(firstLayout);

export function setLayout(layout: Layout): void {
  useLayout.setState(layout);
  remember('layout', layout);
}
