import { Home } from '@/components/home/Home';
import { pageMetadata } from '@/lib/site/metadata';

export const metadata = pageMetadata({
  title: 'Layer Lab: why dropdowns, tooltips and modals break',
  description:
    'Why dropdowns, tooltips and modals get clipped, covered or misplaced, and how to fix them: stacking contexts, containing blocks, overflow, portals and popovers.',
  path: '/',
});

export default function HomePage() {
  return <Home />;
}
