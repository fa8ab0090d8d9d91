import { useState } from 'react';
import { ImageViewer } from './ImageViewer';
import { PICTURES } from './pictures';

export default function App() {
  const [naive, setNaive] = useState(false);
  const [index, setIndex] = useState<number | null>(null);
  const close = () => setIndex(null);
  const picture = index === null ? undefined : PICTURES[index];

  return (
    <>
      <label className="toolbar">
        <input type="checkbox" onChange={(event) => setNaive(event.target.checked)} />
        Use a fixed div instead
      </label>

      <section className="card gallery">
        <h2>Site survey</h2>
        {PICTURES.map(({ src, alt }, at) => (
          <button key={alt} type="button" aria-haspopup="dialog" onClick={() => setIndex(at)}>
            <img src={src} alt={alt} />
          </button>
        ))}

        {!naive && index !== null && (
          <ImageViewer images={PICTURES} index={index} onIndexChange={setIndex} onClose={close} />
        )}
        {naive && picture && (
          <div className="naive-viewer">
            <img src={picture.src} alt={picture.alt} />
            <button onClick={close}>Close</button>
          </div>
        )}
      </section>
    </>
  );
}
