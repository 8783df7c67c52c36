// A text's frame has no other need of a canvas's painter, so this loads on demand.
export { exportPng } from 'mortise/editor';
