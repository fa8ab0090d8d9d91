import { createPortal } from 'react-dom';
import { styled, ThemeProvider } from 'styled-components';
import styles from './card.module.css';

declare module 'styled-components' {
  interface DefaultTheme {
    highlight: string;
  }
}

const Card = styled.div``;

const Themed = styled.li`
  background: ${(props) => props.theme.highlight};
`;

const InCard = styled.li`
  ${Card} & {
    background: var(--matched);
  }
`;

function Samples({ title }: { title: string }) {
  return (
    <ul aria-label={title}>
      <li className={styles.label}>Module class</li>
      <li className={styles.nested}>Module .card .nested</li>
      <li className="bg-green">Tailwind utility</li>
      <li className="dark:bg-green">Tailwind dark:</li>
      <Themed>styled theme</Themed>
      <InCard>styled {'${Card} &'}</InCard>
    </ul>
  );
}

export default function App() {
  const container = document.getElementById('portal-root');
  return (
    <ThemeProvider theme={{ highlight: 'var(--matched)' }}>
      <Card className={`dark ${styles.card}`}>
        <Samples title="In place" />
        {container && createPortal(<Samples title="In a portal" />, container)}
      </Card>
    </ThemeProvider>
  );
}
