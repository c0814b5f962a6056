// Takes a checkout from any state to a working package: dependencies, addon, JavaScript.
const { join } = require('node:path');
const { compile, run } = require('./compile.cjs');
const { installDependencies } = require('./dependencies.cjs');
const { root } = require('./native-sources.cjs');

installDependencies();
compile().then(() => run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc')]));
