// Cucumber insists on a formatter. Ours work on the joined results of all lanes, so this one does nothing.
module.exports = { type: 'formatter', formatter() {} };
