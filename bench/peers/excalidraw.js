import { convertToExcalidrawElements, Excalidraw, restoreElements } from '@excalidraw/excalidraw';
import '@excalidraw/excalidraw/index.css';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { boxesOf, expose, load, ORIGIN, store } from '../pages/work.ts';

// It would otherwise look for its fonts on the web.
globalThis.EXCALIDRAW_ASSET_PATH = `${location.origin}/`;
const api = await new Promise((excalidrawAPI) =>
  createRoot(document.body).render(createElement(Excalidraw, { excalidrawAPI })),
);
while (api.getAppState().isLoading) await new Promise(requestAnimationFrame);

expose({
  prepare(work) {
    const look = {
      type: 'rectangle',
      backgroundColor: '#dbe7ff',
      fillStyle: 'solid',
      roughness: 0,
      roundness: { type: 3 },
    };
    return store(
      JSON.stringify(
        convertToExcalidrawElements(boxesOf(work).map((box) => ({ ...box, ...look }))),
      ),
    );
  },
  open: async () => api.updateScene({ elements: restoreElements(JSON.parse(await load()), null) }),
  count: () => api.getSceneElements().length,
  setZoom: (zoom) =>
    api.updateScene({
      appState: { scrollX: ORIGIN.x / zoom, scrollY: ORIGIN.y / zoom, zoom: { value: zoom } },
    }),
  readCamera() {
    const { scrollX, scrollY, zoom } = api.getAppState();
    return { x: scrollX * zoom.value, y: scrollY * zoom.value, zoom: zoom.value };
  },
  locateCanvas: () => ({ x: 0, y: 0 }),
  readX: (index) => api.getSceneElements()[index].x,
  selectFirst(count) {
    const ids = api
      .getSceneElements()
      .slice(0, count)
      .map(({ id }) => [id, true]);
    api.updateScene({ appState: { selectedElementIds: Object.fromEntries(ids) } });
  },
});
