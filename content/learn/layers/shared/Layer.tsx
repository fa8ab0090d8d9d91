'use client';

import {
  use,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { LayersContext } from './LayersManager';

export interface LayerProps {
  children: ReactNode;
  /** The element that holds the layers, in place of the manager's. */
  host?: HTMLElement | null;
  /** Where to insert the layer among the host's children: 0 is the bottom. */
  index?: number;
  /** An element to append this one layer to. It overrides `host` and `index`. */
  mountNode?: HTMLElement | null;
  /** Leaves Escape and outside clicks to the layer below: for toasts and backdrops. */
  passive?: boolean;
  onMount?: () => void;
  onUnmount?: () => void;
  onEscape?: (event: KeyboardEvent) => void;
  onOutsideClick?: (event: PointerEvent) => void;
}

function createNode() {
  const node = document.createElement('div');
  node.className = 'layer';
  node.style.isolation = 'isolate'; // No z-index in this layer can reach past it.
  return node;
}

export function Layer(props: LayerProps) {
  const { host, stack } = use(LayersContext);
  // Undefined is "not given". Null is "not mounted yet", and the layer waits for it.
  const parent = [props.mountNode, props.host, host].find((given) => given !== undefined);
  const index = props.mountNode ? undefined : props.index;

  const created = useRef<HTMLElement>(null);
  const [node, setNode] = useState<HTMLElement | null>(null);

  useLayoutEffect(() => {
    if (parent === null) return;
    const element = (created.current ??= createNode());
    const target = parent ?? document.body;
    target.insertBefore(element, index === undefined ? null : (target.children[index] ?? null));
    // Children render only now, so they can measure, take focus, and stack their own layers above.
    setNode(element);
    return () => element.remove();
  }, [parent, index]);

  const latest = useEffectEvent(() => props);
  const attached = parent === null ? null : node;

  useEffect(() => {
    if (!attached) return;
    const leave = stack.add({
      node: attached,
      isPassive: () => latest().passive ?? false,
      onEscape: (event) => latest().onEscape?.(event),
      onOutsideClick: (event) => latest().onOutsideClick?.(event),
    });
    latest().onMount?.();
    return () => {
      leave();
      latest().onUnmount?.();
    };
  }, [attached, stack]);

  return node && createPortal(props.children, node);
}
