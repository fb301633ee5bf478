import envPaths from 'env-paths';

/** Where the certificate and the gallery are kept. */
export const dataFolder = (): string =>
  process.env.LOFTLINE_DATA || envPaths('loftline', { suffix: '' }).data;
