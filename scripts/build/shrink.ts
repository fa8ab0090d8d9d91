import { deflateRawSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import ts from 'typescript';

/** A place in the script where a string can be read from a variable instead. */
interface Use {
  text: string;
  start: number;
  end: number;
  write: (variable: string) => string;
}

/** What a character of the table costs once deflated and in base64, measured on the inspector. */
const PACKED = 0.55;

function isKey(node: ts.Node) {
  const { parent } = node;
  if (ts.isBindingElement(parent)) return parent.propertyName === node;
  const isMember =
    ts.isPropertyAssignment(parent) ||
    (ts.isClassElement(parent) && !ts.isConstructorDeclaration(parent));
  return isMember && parent.name === node;
}

function placeAt(node: ts.Node): Use | undefined {
  const { parent, end } = node;
  const place = (text: string, write: Use['write'], start = node.getStart()) => ({
    text,
    start,
    end,
    write,
  });

  if (ts.isIdentifier(node) || ts.isStringLiteral(node)) {
    if (isKey(node))
      return node.text === '__proto__' ? undefined : place(node.text, (name) => `[${name}]`);
    if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
      const dot = parent.questionDotToken ? 0 : 1;
      return place(node.text, (name) => `[${name}]`, node.getStart() - dot);
    }
  }
  if (ts.isStringLiteralLike(node)) {
    const isDirective = ts.isExpressionStatement(parent);
    return isDirective ? undefined : place(node.text, (name) => ` ${name} `);
  }
  if (ts.isRegularExpressionLiteral(node)) {
    const [, source = '', flags] = /^\/(.*)\/(\w*)$/s.exec(node.text) ?? [];
    return place(source, (name) => ` RegExp(${name}${flags ? `,'${flags}'` : ''}) `);
  }
  if (ts.isTemplateHead(node)) return place(node.text, (name) => `\`\${${name}}\${`);
  if (ts.isTemplateMiddle(node)) return place(node.text, (name) => `}\${${name}}\${`);
  if (ts.isTemplateTail(node)) return place(node.text, (name) => `}\${${name}}\``);
  return undefined;
}

const parse = (code: string) =>
  ts.createSourceFile('script.js', code, ts.ScriptTarget.Latest, true);

/** Rewrites the bundle's outermost functions as arrows, which are shorter, at the top of its body. */
function withArrows(code: string) {
  const findBody = (node: ts.Node): ts.Block | undefined =>
    ts.isBlock(node) ? node : node.forEachChild(findBody);
  const body = findBody(parse(code));
  const functions = (body?.statements ?? ts.factory.createNodeArray())
    .filter(ts.isFunctionDeclaration)
    .filter((node) => !node.asteriskToken && !/\b(this|arguments)\b/.test(node.getText()));
  const start = body?.statements.find((node) => !/^['"]use /.test(node.getText()))?.getStart();
  if (!functions.length || start === undefined) return code;
  const arrows = functions.map(({ name, modifiers, parameters, body }) => {
    const list = parameters.map((parameter) => parameter.getText());
    return `${name?.text}=${modifiers ? 'async' : ''}(${list})=>${body?.getText()}`;
  });
  const gaps = functions.map((node, at) =>
    code.slice(functions[at - 1]?.end ?? start, node.getStart()),
  );
  return `${code.slice(0, start)}var ${arrows};${gaps.join(';')};${code.slice(functions.at(-1)?.end)}`;
}

function usesIn(code: string) {
  const uses = new Map<string, Use[]>();
  function visit(node: ts.Node) {
    // A tag function is given the raw pieces, so they must stay as they are.
    if (ts.isTaggedTemplateExpression(node)) return;
    const use = placeAt(node);
    if (use && gain(use) > 0) uses.set(use.text, [...(uses.get(use.text) ?? []), use]);
    node.forEachChild(visit);
  }
  parse(code).forEachChild(visit);
  return uses;
}

const gain = ({ start, end, write }: Use) => end - start - write('ab').trim().length;

/**
 * Shortens a minified classic script for use as a bookmarklet. Its strings and property names go
 * into one deflated table, and the code reads them from variables. Nothing is evaluated from text,
 * so it runs under a strict CSP. The script then starts a moment later, once the table is unpacked.
 */
export function shrink(minified: string) {
  const code = withArrows(minified);
  const table = [...usesIn(code)]
    .filter(([text]) => !text.includes('\0') && text.isWellFormed())
    .filter(
      ([text, uses]) => uses.reduce((sum, use) => sum + gain(use), 0) > 3.5 + text.length * PACKED,
    );
  const variable = (index: number) => `$packed${index}`;
  const edits = table
    .flatMap(([, uses], index) => uses.map((use) => ({ ...use, to: use.write(variable(index)) })))
    .sort((a, b) => a.start - b.start);
  const body =
    edits.map(({ start, to }, at) => code.slice(edits[at - 1]?.end ?? 0, start) + to).join('') +
    code.slice(edits.at(-1)?.end ?? 0);

  const packed = deflateRawSync(table.map(([text]) => text).join('\0'), { level: 9 });
  const script = `void new Response(
    new Blob([Uint8Array.from(atob('${packed.toString('base64')}'), (c) => c.charCodeAt())])
      .stream()
      .pipeThrough(new DecompressionStream('deflate-raw')),
  )
    .text()
    .then(($table) => {
      let [${table.map((_, index) => variable(index))}] = $table.split('\\0');
      (() => { ${body} })();
    });`;
  return transformSync(script, { minify: true, target: 'es2022' }).code.trim();
}
