import { use } from 'react';
import { createPortal } from 'react-dom';
import { useChoice, useSwitch } from '../../../portals/shared/controls';
import { Theme, ThemeContext, ThemedPortal } from './theme';

export default function App() {
  const [mode, modeChoice] = useChoice('Overlay', ['portal', 'themed portal', 'popover']);
  const [arabic, arabicSwitch] = useSwitch('Arabic');

  return (
    <>
      <div className="toolbar">
        {modeChoice}
        {arabicSwitch}
      </div>
      <Theme name="forest" dir={arabic ? 'rtl' : 'ltr'} lang={arabic ? 'ar' : 'en'}>
        <section className="billing">
          <div className="box">
            <Receipt />
          </div>

          {mode === 'portal' &&
            createPortal(
              <div className="box overlay">
                <Receipt />
              </div>,
              document.body,
            )}
          {mode === 'themed portal' && (
            <ThemedPortal>
              <div className="box overlay">
                <Receipt />
              </div>
            </ThemedPortal>
          )}
          {mode === 'popover' && (
            <div className="box overlay" popover="manual" ref={(node) => node?.showPopover()}>
              <Receipt />
            </div>
          )}
        </section>
      </Theme>
    </>
  );
}

function Receipt() {
  const { name, lang } = use(ThemeContext);
  return (
    <>
      <h2>{lang === 'ar' ? 'تم دفع الفاتورة!' : 'Invoice paid!'}</h2>
      <span className="tag" lang="en">
        Context says {name}
      </span>
    </>
  );
}
