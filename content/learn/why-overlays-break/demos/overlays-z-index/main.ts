import { wireSwitches } from '../../shared/switches';

wireSwitches();
