declare module '*.css';

/** In frame code, a file's text. */
declare module '*?text' {
  const text: string;
  export default text;
}

/** Sucrase ships its parser's types apart from the parser. */
declare module 'sucrase/dist/esm/parser' {
  export * from 'sucrase/dist/types/parser/index';
}
