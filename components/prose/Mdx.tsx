import type { MDXComponents } from 'mdx/types';
import type { ComponentProps, ReactElement } from 'react';
import { compileMdx } from '@/lib/content/mdx';
import { sitePath } from '@/lib/site/paths';
import { CodeBlock } from './CodeBlock';
import { Heading } from './Heading';
import { Prose } from './Prose';
import { Table } from './Table';

function Fenced({ children }: ComponentProps<'pre'>) {
  const { props } = children as ReactElement<{ className?: string; children: string }>;
  return <CodeBlock code={props.children} lang={props.className?.replace('language-', '')} />;
}

const ELEMENTS: MDXComponents = {
  a: ({ href = '', ...rest }: ComponentProps<'a'>) => (
    <a {...rest} href={href.startsWith('/') ? sitePath(href) : href} />
  ),
  h2: (props) => <Heading as="h2" {...props} />,
  h3: (props) => <Heading as="h3" {...props} />,
  pre: Fenced,
  table: Table,
};

async function loadTag(name: string) {
  const module = (await import(`../mdx/${name}.tsx`)) as { default: MDXComponents[string] };
  return [name, module.default] as const;
}

export async function renderMdx(source: string) {
  const { Content, headings, tags } = await compileMdx(source);
  const components = { ...ELEMENTS, ...Object.fromEntries(await Promise.all(tags.map(loadTag))) };
  const content = (
    <Prose>
      <Content components={components} />
    </Prose>
  );
  return { content, headings };
}

export async function Mdx({ source }: { source: string }) {
  return (await renderMdx(source)).content;
}
