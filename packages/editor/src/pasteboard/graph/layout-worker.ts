// The script of the worker that `run-ranking.ts` starts. Anywhere else it does nothing.
import { rank, type RankingJob } from './ranking.js';

if ('DedicatedWorkerGlobalScope' in globalThis) {
  addEventListener('message', ({ data }: MessageEvent<RankingJob>) => {
    postMessage(rank(data, (stage) => postMessage(stage)));
  });
}
