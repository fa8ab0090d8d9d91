function landscape(alt: string, sky: string, sun: string, far: string, near: string, x: number) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 200" width="900" height="600">
    <rect width="300" height="200" fill="${sky}"/>
    <circle cx="${x}" cy="70" r="24" fill="${sun}"/>
    <path d="M0 150 70 80l60 55 50-35 120 65v35H0z" fill="${far}"/>
    <path d="M0 175q80-45 160-10t140-15v50H0z" fill="${near}"/>
  </svg>`;
  return { alt, src: `data:image/svg+xml,${encodeURIComponent(svg)}` };
}

export const PICTURES = [
  landscape('Ridge at dawn', '#f9c9a6', '#fff4d6', '#b0738f', '#5d4a78', 130),
  landscape('Ridge at noon', '#a8d8f5', '#fffbe0', '#5f93a8', '#2f6b55', 190),
  landscape('Ridge at night', '#1d2654', '#e8ecff', '#34437f', '#121838', 250),
];
