import { Symptoms } from '@/components/home/Symptoms';
import { Page } from '@/components/site/Page';
import { sitePath } from '@/lib/site/paths';

export const metadata = { title: 'Page not found' };

export default function NotFound() {
  return (
    <Page
      title="Page not found"
      lead={
        <>
          It is not clipped or covered: there is no page at this address. Press <kbd>/</kbd> to
          search, or see <a href={sitePath('/learn/')}>all the chapters</a>.
        </>
      }
    >
      <h2 className="visually-hidden">Start from a symptom</h2>
      <Symptoms />
    </Page>
  );
}
