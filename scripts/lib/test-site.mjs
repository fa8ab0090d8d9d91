/** The build that browser tests run against: under a sub-path, and apart from `out/`. */
export const TEST_SITE = {
  folder: '.cache/test-site',
  basePath: '/docs/layers',
  origin: 'https://layers.example',
  port: Number(process.env.TEST_PORT ?? 4317),
};
