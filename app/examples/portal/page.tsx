import { Page } from '@/components/site/Page';
import BillingPage from '@/content/learn/portals-on-the-server/example/page';
import { pageMetadata } from '@/lib/site/metadata';
import { sitePath } from '@/lib/site/paths';

const title = 'A portal in Next.js';
const description =
  'A prerendered page whose portal is open on the first render, and still hydrates cleanly.';

export const metadata = pageMetadata({ title, description, path: '/examples/portal/' });

export default function PortalExample() {
  return (
    <Page title={title} lead={description}>
      <BillingPage />
      <p>
        <a href={sitePath('/learn/portals-on-the-server/#nextjs')}>Read this page’s code</a>
      </p>
    </Page>
  );
}
