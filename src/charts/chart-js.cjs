module.exports = require('../../node_modules/chart.js/auto/auto.js').default;
