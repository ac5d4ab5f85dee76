/* eslint-disable @typescript-eslint/no-require-imports -- CommonJS is what is under test. */
require("./exercise.cjs")(require("knurl"), require("knurl/export"));
