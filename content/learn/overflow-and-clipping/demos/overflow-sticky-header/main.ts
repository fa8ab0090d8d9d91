import { wireSwitches } from '../../../why-overlays-break/shared/switches';

wireSwitches();
