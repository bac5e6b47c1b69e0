import type { ReactNode } from 'react';
import { TabbedPage, type Tab } from '../ui/TabbedPage';
import { Accuracy } from './Accuracy';
import { Methods, Stages } from './Comparisons';
import { LearningCurve } from './LearningCurve';
import { MorphologyScores } from './MorphologyScores';
import { ProjectionScores } from './ProjectionScores';

const TABS: Tab[] = [
  { path: '/evaluate', label: 'Accuracy', content: <Accuracy /> },
  { path: '/evaluate/methods', label: 'Methods', content: <Methods /> },
  { path: '/evaluate/stages', label: 'Stages', content: <Stages /> },
  { path: '/evaluate/curve', label: 'Learning curve', content: <LearningCurve /> },
  { path: '/evaluate/morphology', label: 'Morphology', content: <MorphologyScores /> },
  { path: '/evaluate/projection', label: 'Projection', content: <ProjectionScores /> },
];

export function EvaluatePage(): ReactNode {
  return <TabbedPage title="Evaluate" tabs={TABS} />;
}
