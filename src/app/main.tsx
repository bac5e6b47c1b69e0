import { createRoot } from 'react-dom/client';
import { startTaggerEarly } from './project/tagging-worker';
import { App } from './shell/App';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/tables.css';

const projectId = /^#\/p\/([^/]+)/.exec(location.hash)?.[1];
if (projectId) startTaggerEarly(projectId);

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
