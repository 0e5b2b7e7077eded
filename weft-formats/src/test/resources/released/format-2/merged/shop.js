'use strict';
module.exports = {
  // The window's title
  title: 'Sжжd shop',
  hint: "Sow thinly",
  story: `It bжgan with onж packжt`,
  hello: (name) => `Hжllo ${name}!`,
};
