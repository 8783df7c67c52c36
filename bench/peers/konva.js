import Konva from 'konva';
import { boxesOf, expose, load, ORIGIN, store } from '../pages/work.ts';

const stage = new Konva.Stage({ container: document.body, width: innerWidth, height: innerHeight });
const [layer, dragLayer] = [new Konva.Layer(), new Konva.Layer()];
stage.add(layer, dragLayer);
let boxes = [];

// As Konva's documentation advises, what is dragged goes on a layer of its own.
stage.on('dragstart', ({ target }) => target.moveTo(dragLayer));
stage.on('dragend', ({ target }) => target.moveTo(layer));
stage.on('wheel', ({ evt: event }) => {
  event.preventDefault();
  if (!event.ctrlKey) return stage.move({ x: -event.deltaX, y: -event.deltaY });
  const zoom = stage.scaleX() * Math.exp(-event.deltaY / 100);
  stage.scale({ x: zoom, y: zoom });
});

expose({
  prepare: (work) => store(JSON.stringify(boxesOf(work))),
  async open() {
    const look = {
      fill: '#dbe7ff',
      stroke: '#1d2129',
      strokeWidth: 1.5,
      cornerRadius: 8,
      draggable: true,
      perfectDrawEnabled: false,
    };
    boxes = JSON.parse(await load()).map((box) => new Konva.Rect({ ...box, ...look }));
    for (const box of boxes) layer.add(box);
  },
  count: () => layer.children.length,
  setZoom: (zoom) => void stage.position(ORIGIN).scale({ x: zoom, y: zoom }),
  readCamera: () => ({ ...stage.position(), zoom: stage.scaleX() }),
  locateCanvas: () => ({ x: 0, y: 0 }),
  readX: (index) => boxes[index].getAbsolutePosition(stage).x,
  selectFirst(count) {
    const group = new Konva.Group({ draggable: true });
    layer.add(group);
    for (const box of boxes.slice(0, count)) box.draggable(false).moveTo(group);
  },
});
