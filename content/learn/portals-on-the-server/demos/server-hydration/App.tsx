import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { BrowserPortal } from '../../shared/BrowserPortal';
import { Portal } from '../../shared/Portal';
import { Bench, server } from './Bench';

function Bare({ children }: { children: ReactNode }) {
  return createPortal(children, document.body);
}

function Guarded({ children }: { children: ReactNode }) {
  // Stands for: if (typeof document === 'undefined') return null;
  if (server.rendering) return null;
  return createPortal(children, document.body);
}

const portals = {
  createPortal: Bare,
  'typeof guard': Guarded,
  'Mount-safe': Portal,
  'browser()': BrowserPortal,
};

export default function App() {
  return (
    <Bench
      variants={portals}
      page={(Overlay) => (
        <main>
          <h2>Billing</h2>
          <Overlay>
            <aside className="panel">Welcome back</aside>
          </Overlay>
        </main>
      )}
    />
  );
}
