// Hands cucumber scenarios that are parsed already. JavaScript, because cucumber imports it natively.
module.exports = {
  type: 'plugin',
  coordinator: ({ transform, options }) => transform('pickles:order', () => options.batch),
};
