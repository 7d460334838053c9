// A `require` is both lazy and at once, so the server starts without reading a megabyte of facts.

module.exports = () => require('#server-facts');
