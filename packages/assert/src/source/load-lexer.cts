// CommonJS, so that the bundled lexer is evaluated on first use: its Unicode patterns take 1.5 ms to set up.
export = (): unknown => require('js-tokens');
