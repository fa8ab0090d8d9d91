import type { Metadata } from 'next';
import { absoluteUrl } from './paths';

interface PageFacts {
  title: string;
  description: string;
  path: string;
  /** A 1200 x 630 preview image, as a path from the site's root. */
  image?: string;
  /** Complaints that a person would type. The site's search ranks them highest. */
  keywords?: string[];
}

export function pageMetadata(facts: PageFacts): Metadata {
  const { title, description, path, image, keywords } = facts;
  const url = absoluteUrl(path);
  const images = image ? [{ url: absoluteUrl(image), width: 1200, height: 630, alt: title }] : [];
  return {
    title,
    description,
    keywords,
    alternates: { canonical: url },
    openGraph: { title, description, url, images, siteName: 'Layer Lab', type: 'article' },
    twitter: { card: image ? 'summary_large_image' : 'summary' },
  };
}
