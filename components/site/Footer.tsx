import { sitePath } from '@/lib/site/paths';
import styles from './Footer.module.css';

export function Footer() {
  return (
    <footer className={styles.footer} data-screen-only>
      <p>Layer Lab runs in your browser. It makes no request to any other site.</p>
      <nav aria-label="More">
        <a href={sitePath('/playground/')}>Playground</a>
        <a href={sitePath('/llms.txt')}>llms.txt</a>
        <a href={sitePath('/licences.txt')}>Licences</a>
      </nav>
    </footer>
  );
}
