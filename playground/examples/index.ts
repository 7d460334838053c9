import type { ParseOptions } from 'tree-sitter-posh';
import tour from '../../examples/Get-LargeFile.ps1?raw';
import proposals from '../../examples/proposals.ps1?raw';
import type { PanelName } from '../panels/inspector.js';
import mistakes from './mistakes.ps1?raw';
import modes from './modes.ps1?raw';
import pester from './pester.ps1?raw';

interface Example extends Pick<ParseOptions, 'proposals' | 'target'> {
  title: string;
  text: string;
  /** The panel that shows it best. */
  panel: PanelName;
}

/** The tour, then numbered copies of its function. */
function longScript(leastLines: number): string {
  const repeated = `\n${tour.slice(tour.indexOf('<#'))}`;
  const length = Math.ceil(leastLines / (repeated.split('\n').length - 1)) - 1;
  return (
    tour +
    Array.from({ length }, (_, index) =>
      repeated.replaceAll('Get-LargeFile', `Get-LargeFile${index + 2}`),
    ).join('')
  );
}

export const EXAMPLES: readonly Example[] = [
  { title: 'A class and a function', text: tour, panel: 'tree' },
  { title: 'Arguments or expressions', text: modes, panel: 'tree' },
  { title: 'Pester tests', text: pester, panel: 'outline' },
  { title: 'Common mistakes', text: mistakes, panel: 'tree' },
  { title: 'Proposed syntax', text: proposals, panel: 'lowered', proposals: true },
  { title: 'What 5.1 lacks', text: tour, panel: 'outline', target: '5.1' },
  { title: '5,000 lines', text: longScript(5000), panel: 'tree' },
  { title: 'Empty', text: '', panel: 'tree' },
];
