import type { PluginManifest } from 'mortise/core';

/** The plug-ins that come with the demo. */
export const PLUGINS: readonly PluginManifest[] = [
  {
    id: 'demo:word-count',
    name: 'Word Count',
    version: '1.0',
    description: 'Counts the words of a text in the status line.',
    icon: 'M6 2.5l-1 11M11 2.5l-1 11M2.5 6h11.5M2 10h11.5',
    load: () => import('./word-count.js'),
  },
  {
    id: 'demo:javascript-console',
    name: 'JavaScript Console',
    version: '1.0',
    description: 'Runs JavaScript in a sandbox, away from your files.',
    icon: 'M3 4l4 4-4 4M8.5 12H13',
    load: () => import('./console/plugin.js'),
  },
];
