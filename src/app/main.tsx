import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/tables.css';

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
