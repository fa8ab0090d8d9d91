import { disclose } from '../../shared/disclose';
import '../../shared/card.css';

const trigger = document.querySelector('button');
const panel = document.getElementById('details');

if (trigger && panel) disclose(trigger, panel);
