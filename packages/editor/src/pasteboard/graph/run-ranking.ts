import { UserError, withProgress } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import { announcing } from '../../base/long-work.js';
import type { Ranking, RankingJob, Stage } from './ranking.js';

/** Up to so many nodes and edges are done sooner than a worker starts. */
const MOST_AT_ONCE = 30;
/** With more, a layout without a worker stops the page for long enough to say so. */
const LONG_LAYOUT = 150;

const STAGES: Readonly<Record<Stage, readonly [fraction: number, message: string]>> = {
  0: [0.05, 'Finding the ranks'],
  1: [0.25, 'Untangling the arrows'],
  2: [0.75, 'Placing the items'],
};

/** Ranks a graph in a worker, or here if none can start. Gives `null` once cancelled or stopped. */
export async function runRanking(
  editor: Editor,
  job: RankingJob,
  stop: AbortSignal,
): Promise<Ranking | null> {
  const { app } = editor;
  const title = 'Laying out';
  const size = job.nodes.length + job.edges.length;
  if (size > MOST_AT_ONCE && typeof Worker === 'function') {
    const outcome = await withProgress(app, { title }, ({ signal, report }) =>
      rankInWorker(job, [signal, stop], (stage) => {
        const [fraction, message] = STAGES[stage];
        report({ fraction, message: app.translate(message) });
      }),
    );
    if (outcome !== 'no-worker') return outcome;
  }
  const { rank } = await import('./ranking.js');
  return announcing(editor, { title, isLong: size > LONG_LAYOUT }, () =>
    stop.aborted ? null : rank(job),
  );
}

async function rankInWorker(
  job: RankingJob,
  signals: readonly AbortSignal[],
  onStage: (stage: Stage) => void,
): Promise<Ranking | 'no-worker' | null> {
  const worker = startWorker();
  if (!worker) return 'no-worker';
  try {
    return await new Promise((resolve, reject) => {
      let hasStarted = false;
      for (const signal of signals) signal.addEventListener('abort', () => resolve(null));
      worker.onmessage = ({ data }: MessageEvent<Stage | Ranking>) => {
        hasStarted = true;
        if (typeof data === 'number') onStage(data);
        else resolve(data);
      };
      worker.onerror = (event) => {
        event.preventDefault();
        // A bundler may have left the script out, or a policy may forbid it.
        if (!hasStarted) resolve('no-worker');
        else reject(new UserError('This graph could not be laid out.', { cause: event.message }));
      };
      worker.postMessage(job);
    });
  } finally {
    worker.terminate();
  }
}

function startWorker(): Worker | null {
  try {
    // Bundlers look for exactly this form.
    return new Worker(new URL('./layout-worker.js', import.meta.url), { type: 'module' });
  } catch {
    // The script is on another origin, or the page wants a trusted URL.
    return null;
  }
}
