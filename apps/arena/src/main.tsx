import { render } from 'preact';
import { App } from './app.tsx';
import { saveSiteLater } from './offline/saving.ts';
import { startSyncing } from './player/sync.ts';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/board.css';
import './styles/home.css';
import './styles/papers.css';
import './styles/results.css';
import './styles/record.css';
import './styles/grid.css';
import './styles/motion.css';

render(<App />, document.body);
startSyncing();
saveSiteLater();
