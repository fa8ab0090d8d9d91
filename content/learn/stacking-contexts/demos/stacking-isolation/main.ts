import { wireSwitches } from '../../../why-overlays-break/shared/switches';

wireSwitches();

// Start with the ribbon half way under the header.
document.querySelector('.page')?.scrollTo(0, 24);
