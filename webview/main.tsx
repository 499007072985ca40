import { render } from 'preact';
import { App } from './App';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';

const root = document.getElementById('root');
if (root) render(<App />, root);
