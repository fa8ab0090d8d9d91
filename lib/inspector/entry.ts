import * as engine from '../engine';

Object.assign(window, { layerLab: { ...engine } });
