const shared = {
  '@babel/core': '7.29.21',
  '@babel/preset-env': '7.29.20',
  '@babel/preset-react': '7.29.17',
  '@babel/preset-typescript': '7.29.17',
  '@testing-library/dom': '10.4.2',
  '@types/jest': '29.5.14',
  supertest: '7.1.4',
  'ts-jest': '29.4.15',
  typescript: '5.5.3',
};

const transformers = {
  '@babel/preset-flow': '7.29.17',
  '@swc/core': '1.15.41',
  '@swc/jest': '0.2.39',
  'babel-plugin-macros': '3.1.0',
};

export const installs = {
  29: { ...shared, jest: '29.7.0', 'jest-environment-jsdom': '29.7.0' },
  30: { ...shared, ...transformers, jest: '30.5.2', 'jest-environment-jsdom': '30.5.2' },
};

export const babelConfig = `module.exports = {
  presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-react', '@babel/preset-typescript'],
};`;
