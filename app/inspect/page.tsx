import styles from '@/components/inspect/Inspect.module.css';
import { LazyInspect } from '@/components/inspect/LazyInspect';
import { Page } from '@/components/site/Page';
import { pageMetadata } from '@/lib/site/metadata';
import { sitePath } from '@/lib/site/paths';

const title = 'Inspect your page';
const description = 'Paste HTML and CSS, and see why the overlay breaks and what mends it.';

export const metadata = pageMetadata({ title, description, path: '/inspect/' });

export default function InspectPage() {
  return (
    <Page title={title} lead={description} wide>
      <LazyInspect />
      <div className={styles.more}>
        <section aria-labelledby="on-any-site">
          <h2 id="on-any-site">On any site</h2>
          <p>
            Where the bug needs your app to be running, take the diagnosis to it. The same engine is
            one script, <a href={sitePath('/inspector.js')}>inspector.js</a>: run it in the page,
            then call <code>layerLab.diagnose(element)</code>.
          </p>
        </section>
        <section aria-labelledby="what-to-paste">
          <h2 id="what-to-paste">What to paste</h2>
          <ul className={styles.tips}>
            <li>The markup as it is while the overlay is open. Scripts do not run here.</li>
            <li>The styles too: nothing is loaded from the network.</li>
            <li>
              Add <code>data-open</code> to a <code>&lt;dialog&gt;</code> or a popover to have it
              opened.
            </li>
            <li>At most 2 MB and 50,000 elements. A link holds the whole page.</li>
          </ul>
        </section>
      </div>
    </Page>
  );
}
