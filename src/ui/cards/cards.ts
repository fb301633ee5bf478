import type { App } from '../app.ts';
import { h } from '../dom.ts';
import { analysisCards } from './analysis-cards.ts';
import { comparisonCard } from './comparison-card.ts';
import { patchCard } from './patch-card.ts';
import { toolCards } from './tool-cards.ts';
import { tourCard } from './tour-card.ts';

/** Under the list of objects, where they cover nothing of the model. */
export const cards = (app: App): HTMLElement =>
  h(
    'div',
    { class: 'cards' },
    ...toolCards(app),
    patchCard(app),
    comparisonCard(app),
    ...analysisCards(app),
    tourCard(app),
  );
