const { configs } = require('@eslint/js');
const { browser } = require('globals');

module.exports = [{
  files: ['**/*.js'],
  languageOptions: { sourceType: 'module', globals: browser },
  rules: {
    ...configs.recommended.rules,
    eqeqeq: 'error',
    'prefer-const': 'error',
    // Users' text must stay text.
    'no-restricted-properties': ['error', ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property }))],
  },
}];
