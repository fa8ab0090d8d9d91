import { sitePath } from './paths';

export interface Hit {
  url: string;
  title: string;
  description: string;
  /** The headings under which the words stand. */
  sections: { url: string; title: string }[];
}

interface Match {
  id: string;
  score: number;
  data(): Promise<{
    url: string;
    meta: { title: string; description?: string };
    sub_results: { url: string; title: string; locations: number[] }[];
  }>;
}

interface Pagefind {
  options(options: object): Promise<void>;
  search(query: string): Promise<{ results: Match[] }>;
}

const MAX_HITS = 8;
const MAX_WORDS = 8;

/** Words of a complaint that say nothing about it. "Not" is not among them. */
const FILLER =
  /^(a|an|the|my|is|are|was|it|its|i|why|how|do|does|to|of|in|on|by|when|gets?|getting|being|keeps?|css)$/;

let loading: Promise<Pagefind> | undefined;
let attempts = 0;

async function loadPagefind(): Promise<Pagefind> {
  // A browser remembers a module that failed to load, so each try has its own URL.
  const url = sitePath(`/pagefind/pagefind.js${attempts++ ? `?try=${attempts}` : ''}`);
  const pagefind = (await import(/* turbopackIgnore: true */ url)) as Pagefind;
  await pagefind.options({
    basePath: sitePath('/pagefind/'),
    baseUrl: sitePath('/'),
    ranking: { metaWeights: { title: 8, keywords: 8, description: 2 } },
  });
  return pagefind;
}

/** Pagefind wants every word on a page. When few pages have them all, one word may be missing. */
async function match(pagefind: Pagefind, words: string[]): Promise<Match[]> {
  const find = async (some: string[]) => (await pagefind.search(some.join(' '))).results;
  const whole = await find(words);
  if (whole.length >= 3 || words.length < 2) return whole;
  const near = await Promise.all(words.map((_, index) => find(words.toSpliced(index, 1))));
  const all = [...whole, ...near.flat().sort((a, b) => b.score - a.score)];
  return all.filter(({ id }, index) => all.findIndex((each) => each.id === id) === index);
}

/** The best pages for a query. Rejects when the index cannot be loaded. */
export async function search(query: string): Promise<Hit[]> {
  const typed =
    query
      .toLowerCase()
      .replace(/n['’]t\b/g, ' not')
      .match(/[\p{L}\d][\p{L}\d-]*/gu) ?? [];
  const telling = typed.filter((word) => !FILLER.test(word));
  const words = (telling.length > 0 ? telling : typed).slice(0, MAX_WORDS);
  if (words.length === 0) return [];

  const pagefind = await (loading ??= loadPagefind()).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  const matches = (await match(pagefind, words)).slice(0, MAX_HITS);
  return (await Promise.all(matches.map((each) => each.data()))).map((page) => ({
    url: page.url,
    title: page.meta.title,
    description: page.meta.description ?? '',
    sections: page.sub_results
      .filter(({ url }) => /#(?!recap|mistakes)/.test(url))
      .sort((a, b) => b.locations.length - a.locations.length)
      .slice(0, 2),
  }));
}
