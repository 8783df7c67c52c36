// The samples load as one piece, when the first is opened.
export { fillFlowChart } from './flow-chart.js';
export { fillNetwork } from './network.js';
export { fillNestedText, fillProgram } from './texts.js';
