import { rootOf } from './box';

const UTILITY =
  /^-?((overflow|z|opacity|transform|translate|rotate|scale|skew|blur|drop-shadow|brightness|will-change|contain|mix-blend|pointer-events|animate|position|line-clamp|mask|perspective|backdrop-(blur|saturate))-|(truncate|transform|filter|blur|grayscale|drop-shadow|backdrop-blur|isolate|relative|absolute|fixed|sticky|static|hidden|invisible)$|\[)/;

/** Whether a class is named like one of the utilities that set what the engine looks at. */
export const isUtilityName = (name: string) => UTILITY.test(name.replace(/^([\w-]+:)*!?/, ''));

/** Made up by a framework, so it says nothing to the reader. */
const isGenerated = (name: string) => /[^\w-]|^_r_|^(css|sc|jsx|radix)-/.test(name);

/** A short name, like a selector, by which the author will know the element. */
export function label(element: Element) {
  const layer = element.getAttribute('data-layer');
  if (layer) return `.${layer}`;
  const id = element.getAttribute('id');
  if (id && !isGenerated(id)) return `#${id}`;
  const tag = element.localName;
  if (tag === 'html' || tag === 'body') return tag;
  const classes = [...element.classList];
  const name = classes.find((each) => !isGenerated(each) && !isUtilityName(each));
  const role = element.getAttribute('role');
  if (name) return `.${name}`;
  if (role) return `${tag}[role=${role}]`;
  if (classes[0]) return `${tag}.${classes[0]}`;
  // A positioning library's wrapper has no name but that of what it holds.
  const inner = element.querySelector(':scope>[role]:only-child')?.getAttribute('role');
  return inner ? `${tag}:has(>[role=${inner}])` : tag;
}

/** A selector that matches this element and no other in its document or shadow root. */
export function selectorOf(element: Element): string {
  const root = rootOf(element);
  const named = (prefix: string, name: string | null) => (name ? [prefix + CSS.escape(name)] : []);
  const tag = CSS.escape(element.localName);
  const classes = [...element.classList].filter((name) => !isUtilityName(name));
  const names = [
    ...named('#', element.getAttribute('id')),
    ...classes.flatMap((name) => named('.', name)),
    tag,
  ];
  const unique = names.find((name) => {
    const matches = root.querySelectorAll(name);
    return matches.length === 1 && matches[0] === element;
  });
  if (unique) return unique;
  const { parentElement, parentNode } = element;
  const step = `${tag}:nth-child(${[...(parentNode?.children ?? [element])].indexOf(element) + 1})`;
  return parentElement ? `${selectorOf(parentElement)} > ${step}` : `${step}:not(* > *)`;
}
